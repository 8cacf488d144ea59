namespace WaveCluster.Metocean.Fatigue;

/// <summary>Where a mean year's damage comes from.</summary>
/// <param name="headings">How many the structure has in each sea state.</param>
internal sealed class DamageBreakdown(SeaClasses classes, int headings)
{
    public SeaClasses Classes => classes;

    public double[] ByCell { get; } = new double[classes.Count];

    /// <summary>The last is that of waves with no direction.</summary>
    public double[] BySector { get; } = new double[Exposure.Sectors + 1];

    public double[] SecondsBySector { get; } = new double[Exposure.Sectors + 1];

    public double[] ByHeading { get; } = new double[headings];

    public RangeDistribution Ranges { get; } = new();

    /// <summary>All its numbers. Those of two breakdowns add up to those of both.</summary>
    public IEnumerable<double[]> Sums => [ByCell, BySector, SecondsBySector, ByHeading, .. Ranges.Sums];

    /// <summary>Adds one sea state at one heading, which lasts so long in a year and does so much damage.</summary>
    public void AddHeading(int heading, in StressRanges ranges, double seconds, double damage)
    {
        ByHeading[heading] += damage;
        Ranges.Add(ranges, seconds);
    }

    /// <param name="damage">In each second of one sea state.</param>
    public void Add(ReadOnlySpan<Portion> portions, double damage)
    {
        foreach (var portion in portions)
        {
            ByCell[portion.Cell] += portion.Seconds * damage;
            BySector[portion.Sector] += portion.Seconds * damage;
            SecondsBySector[portion.Sector] += portion.Seconds;
        }
    }
}
