namespace WaveCluster.Metocean.LongTerm.Blocks;

/// <summary>The rates, in exceedances a year, whose levels a sum will be asked for. Both ends are included.</summary>
internal readonly record struct RateRange(double Lowest, double Highest)
{
    /// <summary>A share of the lowest rate that is too small to move its level, even when every block leaves it out.</summary>
    private const double NegligibleShare = 1e-9;

    /// <summary>A block's curve ends where its sum is this small.</summary>
    public double Negligible => NegligibleShare * Lowest;

    public static RateRange OfReturnPeriods(IReadOnlyCollection<double> years) => new(1 / years.Max(), 1 / years.Min());
}
