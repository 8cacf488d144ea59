using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses;

/// <summary>Sets a joint model beside the site's own sea states, at return periods short enough for those to speak.</summary>
internal static class ModelCheck
{
    private const double Allowed = 0.1, StormSeparationHours = 48;
    private static readonly double[] ShortPeriods = [0.1, 1];

    /// <summary>A task that waits for blocks sums over its model again, which costs as much as a record of about this length.</summary>
    private const int LeastRowsToSplit = 500_000;

    public static void OfResponse(Findings findings, TaskContext context, ResponseSettings settings, Response response, Counting counting)
    {
        var site = context.Site;
        if (findings.IsReplicate || !site.Settings.HasSeaStates) return;

        var planned = new PlannedSum(Over.Record, response, settings.SecondsPerState, counting, RateRange.OfReturnPeriods(ShortPeriods));
        var isLong = site.Observations?.Rows.Length >= LeastRowsToSplit;
        using var byModel = new LongTermSum(site.Climate(Over.Model), response, counting);
        LongTermSum? byData = null;
        double ByData(double years)
        {
            // Made on first use, so that data which cannot be summed leave out this check and nothing else.
            byData ??= new LongTermSum(isLong ? planned.ClimateIn(context) : planned.WholeClimate(site), response, counting);
            return byData.LevelAt(1 / years);
        }

        try
        {
            Compare(findings, site, settings.Unit, years => byModel.LevelAt(1 / years), ByData);
        }
        finally
        {
            byData?.Dispose();
        }
    }

    public static void OfHs(Findings findings, Site site, IEnumerable<double> returnPeriods)
    {
        if (findings.IsReplicate || site.Observations is not { } observations) return;
        var (rows, model) = (site.Record.RisingRows(), site.Model);
        double ByData(double years) =>
            rows.Length - (int)Math.Round(site.Record.Years / years / observations.StatesOf(rows.Span[^1])) is var rank
            && rank >= 0 && rank < rows.Length ? observations.Record.Hs.Span[rows.Span[rank]] : double.NaN;

        Compare(findings, site, "m", model.ReturnHs, ByData);
        foreach (var years in returnPeriods.OrderDescending())
        {
            if (ReturnLevels.OrEmpty(() => model.ReturnHs(years)) is not (var value and > 0)) continue;
            var storms = observations.Storms(new StormRule(value, StormSeparationHours));
            Checks.Exceedances(findings, years, value, storms.Count, site.Record.Years, $" ({storms.Sum(storm => storm.Hours):0} hours)");
        }
    }

    private static void Compare(Findings findings, Site site, string unit, Func<double, double> byModel, Func<double, double> byData)
    {
        var source = site.Scatter is null ? "record" : "scatter diagram";
        var pairs = ShortPeriods.Where(years => !(years > site.Years / 1.9))
            .Select(years =>
                (Years: years, Model: ReturnLevels.OrEmpty(() => byModel(years)), Data: ReturnLevels.OrEmpty(() => byData(years))))
            .Where(pair => double.IsFinite(pair.Model / pair.Data)).ToList();
        if (pairs.Count == 0) return;

        findings.Table("model_against_data", () => Table.Of(pairs)
            .Number("return_period", "years", pair => pair.Years).Number("model", unit, pair => pair.Model)
            .Number("data", unit, pair => pair.Data));
        var worst = pairs.MaxBy(pair => Math.Abs(pair.Model / pair.Data - 1));
        var difference = worst.Model / worst.Data - 1;
        if (Math.Abs(difference) <= Allowed) return;
        findings.Warn(
            "model_differs_from_record",
            $"The model's {worst.Years}-year value, {worst.Model:G4}, is {100 * Math.Abs(difference):0}% "
            + $"{(difference < 0 ? "below" : "above")} "
            + $"the {source}'s own, {worst.Data:G4}.",
            $"{site.ModelSettings.Alternative}, or use a method that needs none.");
    }
}
