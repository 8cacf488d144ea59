using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Results;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The tables that set methods side by side: value against return period.</summary>
internal static class ReturnLevels
{
    private const int MostObserved = 300;

    /// <summary>A curve reaches this return period even where none so long is asked for.</summary>
    private const double LongestInAnyTable = 1000;

    /// <summary>Enough for the longest return period that a study may ask for.</summary>
    private const int Decades = 10;

    private static readonly double[] StepsInDecade = [1, 2, 5];
    private static readonly Quantity[] Pair = [Columns.ReturnPeriod, Columns.Value];
    private static readonly Layer Estimate = new(Mark.Line, "Estimate", Columns.ReturnPeriod, Columns.Value);

    public static TableKind Curve { get; } = CurveWith();

    public static TableKind CurveOnGumbelPaper { get; } = Curve with
    {
        Plots =
        [
            new Plot(
                "gumbel-paper",
                "The long-term distribution on Gumbel paper",
                "F is the distribution of a year's largest value. A Gumbel distribution would be a straight line.",
                [Estimate with { Label = "Long-term distribution" }])
            {
                Kind = PlotKind.GumbelPaper,
            },
        ],
    };

    public static TableKind ObservedPeaks { get; } = Observed(Mark.Points, "Storm peaks");

    public static TableKind ObservedMaxima { get; } = Observed(Mark.OpenPoints, "Annual maxima");

    /// <param name="further">Layers to draw over the curve.</param>
    public static TableKind CurveWith(params Layer[] further) => new("return_levels", "Return levels", Pair)
    {
        Plots = [new Plot("return-levels", "Return levels", "", [Estimate, .. further]) { Kind = PlotKind.ReturnLevels }],
    };

    /// <param name="label">What the observed values are.</param>
    public static TableKind Observed(Mark mark, string label) => new("observed", label, Pair)
    {
        Plots = [new Plot("observed", label, "", [new(mark, label, Columns.ReturnPeriod, Columns.Value)]) { Kind = PlotKind.Extremes }],
    };

    /// <summary>
    /// Adds the curve of an answer, and reads the return periods of the analysis's levels off it. Like the answer's rows, both follow the
    /// site's rule for sectors.
    /// </summary>
    /// <param name="levelAt">Gives the value for a return period in years.</param>
    /// <param name="shortest">Only longer return periods have a value.</param>
    /// <param name="band">Where the method has an interval of its own.</param>
    public static void Add(
        Findings findings, TableKind kind, Analysis analysis, Func<double, double> levelAt, double shortest = 0, Band? band = null)
    {
        Bounded PointAt(double years)
        {
            var lengthened = years * findings.Rule.Factor;
            var value = lengthened > shortest ? Computable.OrNaN(() => levelAt(lengthened)) : double.NaN;
            var point = band is null || double.IsNaN(value) ? new Bounded(value) : band.Around(value, lengthened);
            return findings.Rule.CapOnCurve(years, point);
        }

        findings.Table(
            kind,
            () => ColumnList.Of(Periods(analysis.ReturnPeriods))
                .Number(Columns.ReturnPeriod, years => years)
                .Estimate(Columns.Value, PointAt),
            banded: Columns.Value);
        LevelPeriods.Set(findings, analysis.Levels, levelAt, shortest, band);
    }

    /// <summary>Adds the largest values seen, each at the return period that its rank gives it.</summary>
    /// <param name="rising">Storm peaks or annual maxima.</param>
    public static void AddObserved(Findings findings, TableKind kind, double[] rising, double years) => findings.Table(
        kind,
        () => ColumnList.Of(Enumerable.Range(1, Math.Min(rising.Length, MostObserved)))
            .Number(Columns.ReturnPeriod, rank => years * (rising.Length + 1) / rising.Length / rank)
            .Number(Columns.Value, rank => rising[^rank]));

    /// <summary>The rates of an analysis's own return periods and of its curve.</summary>
    public static RateRange Rates(Analysis analysis, Site site)
    {
        var longest = Math.Max(LongestInAnyTable, analysis.ReturnPeriods.Max()) * site.Settings.SectorFactor;
        var shortest = Math.Min(1, analysis.ReturnPeriods.Min());
        return new RateRange(1 / longest, 1 / shortest);
    }

    private static IEnumerable<double> Periods(IReadOnlyList<double> asked)
    {
        var longest = Math.Max(LongestInAnyTable, asked.DefaultIfEmpty().Max());
        var round = Enumerable.Range(0, Decades).SelectMany(_ => StepsInDecade, (decade, step) => step * Math.Pow(10, decade));
        return round.TakeWhile(years => years <= longest).Union(asked).Order();
    }
}
