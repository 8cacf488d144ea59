using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Sets a joint model beside the site's own sea states, at return periods that are short enough for those to tell.</summary>
internal static class ModelCheck
{
    /// <summary>The share by which the model may differ from the data.</summary>
    private const double AllowedDifference = 0.1;

    /// <summary>The data tell a value that they exceed twice. A little less lets two years with some gaps tell the 1-year value.</summary>
    private const double LeastExceedances = 1.9;

    /// <summary>
    /// A task that waits for blocks may go on on another node, which must then sum over the model again. That costs as much as a sum over
    /// a record of about this length, so a shorter one is never split.
    /// </summary>
    private const int LeastRowsToSplit = 500_000;

    private static readonly double[] ShortPeriods = [0.1, 1];
    private static readonly Quantity ByModel = new("model", "By the model", Subject.Response);
    private static readonly Quantity ByData = new("data", "By the data", Subject.Response);

    public static TableKind Table { get; } =
        new("model_against_data", "The model against the data", [Columns.ReturnPeriod, ByModel, ByData]);

    /// <param name="byModel">The sum of the response over the model.</param>
    public static async Task OfResponseAsync(
        Findings findings, TaskContext context, LongTermSum byModel, Response response, double secondsPerState, Counting counting)
    {
        var site = context.Site;
        var periods = PeriodsTold(site);
        var planned = new PlannedSum(Over.Record, response, secondsPerState, counting, RateRange.OfReturnPeriods(ShortPeriods));
        if (periods.Count == 0 || await OwnClimateAsync(planned, context) is not { } climate)
            return;

        using var byData = new LongTermSum(climate, response, counting);
        Compare(findings, site, periods, years => byModel.LevelAt(1 / years), years => byData.LevelAt(1 / years));
    }

    /// <summary>Compares the model's Hs with a record's own at short return periods.</summary>
    public static void OfHs(Findings findings, Site site)
    {
        if (findings.ValuesOnly || site.Observations is not { } observations)
            return;

        var rising = site.Record.RisingRows();
        double ByRank(double years)
        {
            var exceeding = (int)Math.Round(site.Record.Years / years / observations.StatesOf(rising.Span[^1]));
            var rank = rising.Length - exceeding;
            return rank >= 0 && rank < rising.Length ? observations.Record.Hs.Span[rising.Span[rank]] : double.NaN;
        }

        Compare(findings, site, PeriodsTold(site), site.Model.ReturnHs, ByRank);
    }

    /// <summary>Counts a record's storms above the model's Hs for one return period.</summary>
    /// <param name="findings">Those at the return period.</param>
    public static void ExceedancesOfHs(Findings findings, Site site, Level hs)
    {
        if (findings.ValuesOnly || site.Observations is not { } observations || !(hs.Value > 0))
            return;

        var storms = observations.Storms(new StormRule(hs.Value, StormRule.UsualSeparationHours));
        Checks.Exceedances(findings, hs, storms.Count, site.Record.Years, $" ({storms.Sum(storm => storm.Hours):0} hours)");
        Checks.RecordMaximum(findings, hs, storms.Select(storm => storm.PeakHs).DefaultIfEmpty().Max(), site.Record.Years);
    }

    /// <summary>A scatter diagram has no length, and is taken to tell them all.</summary>
    private static List<double> PeriodsTold(Site site) =>
        [.. ShortPeriods.Where(years => site.Years is not { } observed || years <= observed / LeastExceedances)];

    /// <summary>Null where the data cannot be summed. That leaves out this check and nothing else.</summary>
    private static async Task<Climate?> OwnClimateAsync(PlannedSum planned, TaskContext context)
    {
        try
        {
            var isLong = context.Site.Observations?.Rows.Length >= LeastRowsToSplit;
            return isLong ? await planned.ClimateAsync(context) : planned.WholeClimate(context.Site);
        }
        catch (NotComputableException)
        {
            return null;
        }
    }

    private static void Compare(
        Findings findings, Site site, List<double> periods, Func<double, double> byModel, Func<double, double> byData)
    {
        var pairs = periods
            .Select(years => new Pair(years, Computable.OrNaN(() => byModel(years)), Computable.OrNaN(() => byData(years))))
            .Where(pair => double.IsFinite(pair.Difference))
            .ToList();
        if (pairs.Count == 0)
            return;

        findings.Table(Table, () => ColumnList.Of(pairs)
            .Number(Columns.ReturnPeriod, pair => pair.Years)
            .Number(ByModel, pair => pair.Model)
            .Number(ByData, pair => pair.Data));
        var worst = pairs.MaxBy(pair => Math.Abs(pair.Difference))!;
        if (Math.Abs(worst.Difference) <= AllowedDifference)
            return;

        var side = worst.Difference < 0 ? "below" : "above";
        var source = site is ScatterSite ? "scatter diagram" : "record";
        findings.Warn(
            "model_differs_from_record",
            $"The model's {worst.Years}-year value, {worst.Model:G4}, is {100 * Math.Abs(worst.Difference):0}% {side} "
            + $"the {source}'s own, {worst.Data:G4}.",
            $"{site.ModelSettings.Alternative}, or use a method that needs none.");
    }

    private sealed record Pair(double Years, double Model, double Data)
    {
        public double Difference => Model / Data - 1;
    }
}
