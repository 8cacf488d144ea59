using WaveCluster.Metocean.Windows;
using WaveCluster.Statistics;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>The waits of some rows for a window of one duration, in hours. Each figure is NaN where the rows do not show it.</summary>
internal sealed class WaitFigures(double hours, WaitTally tally, RecordClock clock)
{
    private readonly KaplanMeier? distribution = tally.Distribution();

    /// <summary>The window's duration.</summary>
    public double Hours => hours;

    public WaitTally Tally => tally;

    public bool IsKnown => distribution is not null;

    public double WindowProbability => ShareWithin(0);

    public double Mean => clock.HoursOf(distribution?.Mean ?? double.NaN);

    /// <summary>The longest that any wait was seen to last.</summary>
    public double Longest => clock.HoursOf(distribution?.Longest ?? double.NaN);

    /// <summary>The share of the waits that outlast <see cref="Longest"/>.</summary>
    public double ShareBeyond => distribution?.ShareBeyond ?? double.NaN;

    /// <param name="percent">From 0 to 100.</param>
    public double AtPercentile(double percent) => clock.HoursOf(distribution?.Percentile(percent) ?? double.NaN);

    /// <summary>The share of the waits that last no longer than this.</summary>
    public double ShareWithin(double waitHours) => distribution?.ShareEndedBy((int)Math.Round(waitHours / clock.HoursOf(1))) ?? double.NaN;
}
