using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>How a period that is neither Tp nor Tz becomes one of them, by the ratios of a JONSWAP spectrum with gamma 3.3.</summary>
internal sealed record PeriodConversion(double Factor, string Description)
{
    private const double EnergyOverPeakPeriod = 0.903;
    private const double ZeroCrossingOverMeanPeriod = 0.932;
    private const double MeanOverPeakPeriod = 0.834;

    /// <summary>Null for a quantity that needs none.</summary>
    public static PeriodConversion? Of(Quantity quantity) => quantity switch
    {
        Quantity.EnergyPeriod => new(1 / EnergyOverPeakPeriod, $"the energy period, divided by {EnergyOverPeakPeriod}"),
        Quantity.MeanPeriod => new(ZeroCrossingOverMeanPeriod, $"the mean period Tm01, times {ZeroCrossingOverMeanPeriod}"),
        _ => null,
    };

    /// <summary>For a period that must become a Tp, as that of a wind sea or a swell must. Null for a Tp.</summary>
    public static PeriodConversion? ToPeakPeriod(Quantity quantity) => quantity == Quantity.MeanPeriod
        ? new(1 / MeanOverPeakPeriod, $"the mean period Tm01, divided by {MeanOverPeakPeriod}")
        : Of(quantity);

    public void Warn(AccountBuilder account) => account.Warn(
        "period_converted",
        $"The period is {Description}, which holds for a JONSWAP spectrum with gamma 3.3.",
        "Use a file with Tp or Tz where the period matters.");
}
