using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm.Blocks;

/// <summary>The curves of all blocks of a long-term sum, added in order. A level is found on them with no sea state at hand.</summary>
internal sealed class PartialSums
{
    /// <summary>A level is given down to this share of the lowest rate, so that rounding cannot put that rate out of range.</summary>
    private const double LeastShareSolved = 0.5;

    /// <summary>The curves are trusted further down than that, so that they cover every level that is given.</summary>
    private const double LeastShareCovered = 0.25;

    private readonly CurvePanel[][] blocks;
    private readonly RateRange rates;

    /// <summary>From here up, every block's curve is known.</summary>
    private readonly double lowestLevel;

    private PartialSums(CurvePanel[][] blocks, RateRange rates)
    {
        this.blocks = blocks;
        this.rates = rates;
        lowestLevel = blocks.Max(panels => panels[0].Lower);
    }

    /// <param name="curves">From <see cref="SeaStateBlock.Trace"/>.</param>
    /// <returns>Null where some block has no curve.</returns>
    public static PartialSums? Of(IReadOnlyList<double[]> curves, RateRange rates) =>
        curves.Any(curve => curve.Length == 0) ? null : new PartialSums([.. curves.Select(PanelsOf)], rates);

    /// <summary>The level that is exceeded so many times a year; null where the curves do not reach it.</summary>
    public double? LevelAt(double rate)
    {
        if (rate < LeastShareSolved * rates.Lowest || rate > RateAt(lowestLevel))
            return null;

        var first = blocks[0][0];
        return Roots.OfFalling(RateAt, rate, lowestLevel, (first.Upper - first.Lower) / CurvePanel.Levels, floor: lowestLevel);
    }

    /// <summary>Whether the curves give the rate and the contributors at this level to their full precision.</summary>
    public bool Covers(double level) => level >= lowestLevel && RateAt(level) >= LeastShareCovered * rates.Lowest;

    /// <summary>Below the curves' start, it gives the rate there, which is above any that was asked for.</summary>
    public double RateAt(double level)
    {
        level = Math.Max(level, lowestLevel);
        return PanelsAt(level).Sum(panel => RateOf(panel, level));
    }

    public Contributors ContributorsAt(double level, PeriodKind kind)
    {
        level = Math.Max(level, lowestLevel);
        var total = RateAt(level);
        double Mean(Traced quantity) => PanelsAt(level).Sum(panel => RateOf(panel, level) * panel.At(quantity, level)) / total;

        return new Contributors(Mean(Traced.Hs), Mean(kind == PeriodKind.Tp ? Traced.Tp : Traced.Tz), Mean(Traced.Stretched));
    }

    /// <summary>A block's sea states with a lower Hs have no share that a map at this level would show.</summary>
    public double LeastHs(int block, double level) => PanelAt(blocks[block], level) is { } panel ? panel.LeastHs : double.MaxValue;

    private static CurvePanel[] PanelsOf(double[] curve) => [.. curve.Chunk(CurvePanel.Size).Select(numbers => new CurvePanel(numbers))];

    /// <summary>Null above the curve's end.</summary>
    private static CurvePanel? PanelAt(CurvePanel[] panels, double level)
    {
        var index = Array.FindIndex(panels, panel => level <= panel.Upper);
        return index < 0 ? null : panels[index];
    }

    private IEnumerable<CurvePanel> PanelsAt(double level) => blocks.Select(panels => PanelAt(panels, level)).OfType<CurvePanel>();

    private double RateOf(CurvePanel panel, double level) => Math.Max(0, Math.Exp(panel.At(Traced.LogRate, level)) - rates.Negligible);
}
