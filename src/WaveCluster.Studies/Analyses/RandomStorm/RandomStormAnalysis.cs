using MathNet.Numerics;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.RandomStorm;

/// <summary>The random storm method (Yao 2014, chapter 5 and 6.5).</summary>
internal sealed record RandomStormAnalysis(MostProbableSettings MostProbable, RatioSettings Ratio, double? StormsPerYear) : Analysis
{
    private const int LeastStorms = 10;

    /// <summary>Null where everything is given.</summary>
    public StormRule? Rule { get; init; }

    public bool NeedsResponses => MostProbable.Fit.Given is null || Ratio.Location is null || Ratio.Scale is null;

    public override WorkerKind Worker => WorkerKind.Storm;

    public override int Blocks => NeedsResponses ? 5 : 0;

    private string Unit => Response?.Unit ?? "";

    public override IEnumerable<Row> Rows() => RowsOf(
        [
            .. StormFindings.Rows.Skip(Rule is null ? 1 : 0), new("most_probable_location", Unit), new("most_probable_scale", Unit),
            new("most_probable_shape"), new("ratio_location"), new("ratio_scale"),
        ],
        new Row("return_value", Unit));

    public override double Seconds(SiteSettings site) => 1e-3 + (NeedsResponses ? site.Rows * (1e-7 + 3e-9 * (Ratio.Replicates ?? 0)) : 0);

    public override double SecondsPerReplicate(SiteSettings site) =>
        1e-3 + (Ratio.UpperTail is null ? 0 : site.Rows * 2e-10 * (Ratio.Replicates ?? 200));

    public override Estimator Prepare(TaskContext context)
    {
        var response = NeedsResponses ? Response!.Create(context) : null;
        var summaries = response is null ? [] : StormSummary.Of(this, response, context);
        return (sample, findings) =>
        {
            var (site, storms) = (sample.Site, Rule is null ? [] : sample.Site.Record.Storms(Rule));
            if (Rule is not null)
            {
                StormFindings.CheckCount(findings, site, Rule, storms.Count, LeastStorms);
                findings.Set("storms", storms.Count);
            }

            var drawn = response is null ? [] : storms.Select(storm => summaries[storm.Index]).ToList();
            double[] levels = [.. drawn.Select(storm => storm.MostProbable).Order()];
            var (weibull, ratio, rate) = (MostProbable.Fit.To(levels), FitRatio(drawn), StormsPerYear ?? storms.Count / site.Record.Years);
            var model = new RandomStormModel(weibull, ratio, rate);
            findings.Set("storms_per_year", rate);
            findings.Set("most_probable_location", weibull.Location);
            findings.Set("most_probable_scale", weibull.Scale);
            findings.Set("most_probable_shape", weibull.Shape);
            findings.Set("ratio_location", ratio.Location);
            findings.Set("ratio_scale", ratio.Scale);
            foreach (var years in ReturnPeriods) findings.Attempt(() => findings.Set("return_value", model.ReturnValue(years), years));
            ReturnLevels.Add(findings, this, Unit, model.ReturnValue, 1 / rate);
            if (findings.IsReplicate || response is null) return;

            Describe(site, response, storms, summaries, findings);
            findings.Table("most_probable_quantiles", () => Table.Of(Enumerable.Range(1, levels.Length))
                .Number("exceedance", "", rank => rank / (levels.Length + 1.0))
                .Number("data", Unit, rank => levels[^rank])
                .Number("model", Unit, rank => weibull.InverseSurvival(rank / (levels.Length + 1.0))));
            ReturnLevels.AddObserved(findings, levels, site.Record.Years, Unit);
            Checks.Reading(findings, Response!, sample.Cache);
            Check(levels, site, findings);
        };
    }

    private Gumbel FitRatio(List<StormSummary> storms)
    {
        if (Ratio is { Location: { } location, Scale: { } scale }) return new Gumbel(location, scale);
        if (Ratio.UpperTail is { } share)
        {
            var points = PlottingPoints.Of(storms.SelectMany(storm => storm.Ratios).Order().ToArray()).UpperTail(share);
            return GumbelFit.ByLeastSquares(points, Ratio.Location, Ratio.Scale);
        }

        var mean = storms.Average(storm => storm.RatioMean);
        var free = Gumbel.WithMoments(mean, Math.Sqrt(Math.Max(1e-12, storms.Average(storm => storm.RatioMeanSquare) - mean * mean)));
        return new Gumbel(Ratio.Location ?? mean - Constants.EulerMascheroni * (Ratio.Scale ?? free.Scale), Ratio.Scale ?? free.Scale);
    }

    private void Describe(Site site, Response response, IReadOnlyList<Storm> storms, StormSummary[] summaries, Findings findings)
    {
        var observations = site.Observations!;
        var worst = storms.OrderByDescending(storm => summaries[storm.Index].MostProbable).Take(LeastStorms).ToList();
        var stretched = worst.Average(storm => response.IsStretched(observations[storm.PeakRow]) ? 1.0 : 0);
        Checks.Response(findings, site, Response!, response, observations[worst[0].PeakRow], stretched);
        findings.Table(
            "storms", () => StormFindings.Table(site, storms).Number("most_probable", Unit, storm => summaries[storm.Index].MostProbable));
        findings.Table("largest_storm", () => StormFindings.History(site, worst[0])
            .Number(
                "most_probable",
                Unit,
                row => observations[row] is { Hs: > 0 } sea ? ReturnLevels.OrEmpty(() => response.In(sea).InverseHazard(1)) : 0));
    }

    private void Check(double[] levels, Site site, Findings findings)
    {
        Checks.Extrapolation(findings, site, ReturnPeriods);
        foreach (var years in ReturnPeriods)
        {
            var value = findings.Get("return_value", years);
            Checks.Exceedances(findings, years, value, levels.Count(level => level > value), site.Record.Years);
        }
    }
}
