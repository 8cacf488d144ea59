using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Statistics;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Analyses;

/// <summary>The tables that set methods side by side: value against return period.</summary>
internal static class ReturnLevels
{
    private const int MostObserved = 300;
    private const double LongestInAnyTable = 1000;

    /// <param name="levelAt">Gives the value for a return period in years.</param>
    /// <param name="shortest">Only longer return periods have a value.</param>
    public static void Add(Findings findings, Analysis analysis, string unit, Func<double, double> levelAt, double shortest = 0) =>
        findings.Table(
        "return_levels",
        () => Table.Of(Periods(analysis.ReturnPeriods))
            .Number("return_period", "years", years => years)
            .Number("value", unit, years => years > shortest ? OrEmpty(() => levelAt(years)) : double.NaN),
        "value");

    /// <summary>The largest values seen, each at the return period that its rank gives it.</summary>
    /// <param name="rising">Storm peaks or annual maxima.</param>
    public static void AddObserved(Findings findings, double[] rising, double years, string unit) => findings.Table(
        "observed",
        () => Table.Of(Enumerable.Range(1, Math.Min(rising.Length, MostObserved)))
            .Number("return_period", "years", rank => years * (rising.Length + 1) / rising.Length / rank)
            .Number("value", unit, rank => rising[^rank]));

    /// <summary>The rates of an analysis's own return periods and of its table.</summary>
    public static RateRange Rates(Analysis analysis) => new(
        1 / Math.Max(LongestInAnyTable, analysis.ReturnPeriods.Max()), 1 / Math.Min(1, analysis.ReturnPeriods.Min()));

    public static double OrEmpty(Func<double> value)
    {
        try
        {
            return value();
        }
        catch (NotComputableException)
        {
            return double.NaN;
        }
    }

    private static IEnumerable<double> Periods(IReadOnlyList<double> asked) =>
        Enumerable.Range(0, 10).SelectMany(decade => (double[])[1, 2, 5], (decade, step) => step * Math.Pow(10, decade))
            .TakeWhile(years => years <= Math.Max(LongestInAnyTable, asked.DefaultIfEmpty().Max())).Union(asked).Order();
}
