using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Lifetime;

/// <summary>The sea state of the conventional answer, whose Hs is the model's for a return period of the design life.</summary>
/// <param name="Period">Its Tz; null for the model's median at that Hs.</param>
internal sealed record ConventionalSea(double Hours, double? Period);

/// <summary>The distribution of the largest value in a design life (Lee).</summary>
internal sealed record LifetimeAnalysis(double[] Lives, double? Probability, ConventionalSea Conventional) : Analysis
{
    private const int CurvePoints = 120;

    private static readonly Key<double[]> LivesKey = new("design_lives", Kinds.Years, "In years.") { Required = true };
    private static readonly Key<double> Hours = new("hours", Kinds.Between(0.01, 744), "How long the sea state lasts.") { Default = "3" };
    private static readonly Key<double> Period =
        new("period", Kinds.Between(0.5, 100), "Its zero-crossing period; by default the model's median.");

    private static readonly Key<ConventionalSea> ConventionalKey = new(
        "conventional",
        new Form<ConventionalSea>([Hours, Period], sea => new(sea.Get(Hours), sea.Optional(Period))),
        "The one sea state whose most probable largest value is set beside the result.")
    { Default = "{}" };

    public override IReadOnlyList<double> Horizons => Lives;

    public static Form<Draft> Form() => Draft.Form(
        [AnalysisKeys.ResponseKey, AnalysisKeys.OverKey, LivesKey, AnalysisKeys.Probability, ConventionalKey],
        keys => new LifetimeAnalysis(
            keys.Section.Get(LivesKey), keys.Section.Optional(AnalysisKeys.Probability), keys.Section.Get(ConventionalKey))
        {
            Response = keys.Response(),
            Over = keys.Over(),
        });

    public override IEnumerable<Row> Rows()
    {
        Row[] design = Probability is null ? [] : [new("design_value", Response!.Unit)];
        Row[] each =
        [
            new("most_probable", Response!.Unit), .. design, new("conventional_value", Response.Unit), new("conventional_exceedance"),
        ];
        return Lives.SelectMany(years => each.Select(row => row with { DesignLife = years }));
    }

    public override double Seconds(SiteSettings site) => LongTermFindings.Seconds(site, Over, Response!, 12 * Lives.Length);

    public override Estimator Prepare(TaskContext context)
    {
        var response = Response!.Create(context);
        var rates = LifetimeMaximum.RatesFor(Lives, Probability);
        var planned = new PlannedSum(Over, response, Response.SecondsPerState, Counting.Hazard, rates);
        return (sample, findings) =>
        {
            var (site, curves) = (sample.Site, new List<(double Years, double Level, double Exceedance, double Density)>());
            var climate = planned.ClimateIn(sample);
            foreach (var years in Lives)
            {
                using var largest = new LifetimeMaximum(climate, response, years);
                findings.Attempt(() => Estimate(site, response, largest, years, findings));
                if (findings is { WantsTables: true, IsReplicate: false, Failure: null })
                {
                    curves.AddRange(largest.Curve(CurvePoints).Select(point => (years, point.Level, point.Exceedance, point.Density)));
                }

                if (years == Lives[^1]) LongTermFindings.Finish(findings, sample, this, response, largest.Sum, Counting.SeaStates);
            }

            findings.Table("lifetime_maximum", () => Table.Of(curves)
                .Number("design_life", "years", point => point.Years)
                .Number("value", Response.Unit, point => point.Level)
                .Number("distribution", "", point => 1 - point.Exceedance)
                .Number("exceedance", "", point => point.Exceedance)
                .Number("density", "", point => point.Density));
        };
    }

    private void Estimate(Site site, Response response, LifetimeMaximum largest, double years, Findings findings)
    {
        var (mode, kind) = (largest.MostProbable(), site.PeriodOver(Over));
        findings.Set("most_probable", mode, designLife: years);
        LongTermFindings.CheckResponse(findings, site, Response!, response, largest.Sum.ContributorsAt(mode, kind), kind);
        if (Probability is { } probability) findings.Set("design_value", largest.ExceededWith(probability), designLife: years);

        // The comparison needs a model, which a sum over the data does not: without one its cells stay empty.
        var conventional = ReturnLevels.OrEmpty(() => response.In(SeaOf(site, years)).InverseHazard(1));
        findings.SetIfAny("conventional_value", conventional, designLife: years);
        if (double.IsFinite(conventional))
        {
            findings.Set("conventional_exceedance", largest.ProbabilityOfExceeding(conventional), designLife: years);
        }
    }

    private SeaState SeaOf(Site site, double years)
    {
        var (model, seconds) = (site.Model, Conventional.Hours * Conventions.SecondsPerHour);
        var hs = model.ReturnHs(years);
        return Conventional.Period is { } period
            ? site.Spectrum.SeaState(hs, period, PeriodKind.Tz, seconds)
            : model.SeaState(hs, model.Period.At(hs).FromNormal(0)) with { Seconds = seconds };
    }
}
