using MathNet.Numerics;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;
using static WaveCluster.Studies.Analyses.RandomStorm.RandomStormMethod;

namespace WaveCluster.Studies.Analyses.RandomStorm;

/// <summary>The random storm method (Yao 2014, chapter 5 and 6.5).</summary>
/// <param name="Name">The study's name for the analysis.</param>
internal sealed record RandomStormAnalysis(string Name, MostProbableSettings MostProbable, RatioSettings Ratio, double? StormsPerYear)
    : Analysis
{
    private const int LeastStorms = 10;

    /// <summary>About how many blocks the storms of a few decades make.</summary>
    private const int UsualBlocks = 5;

    /// <summary>The cost of the fits. Then, for each row of the record, that of its response, a simulation and a pooled ratio.</summary>
    private const double FitSeconds = 1e-3, ResponseSeconds = 1e-7, SimulationSeconds = 3e-9, PoolingSeconds = 2e-10;

    /// <summary>Null where everything is given.</summary>
    public StormSettings? Storms { get; init; }

    public bool NeedsResponses => MostProbable.Fit.Given is null || Ratio.Location is null || Ratio.Scale is null;

    public override bool UsesSite => Storms is not null;

    protected override WorkerKind Worker => WorkerKind.Storm;

    protected override int BlocksAt(SiteSettings site) => NeedsResponses ? UsualBlocks : 0;

    public override Subject SubjectAt(SiteSettings site) => Response is null ? UnnamedResponseOf(Name) : base.SubjectAt(site);

    public override IEnumerable<Row> Rows() =>
        [.. StormFindings.Rows(Storms), .. Row.Of(Parameters), .. AtEachReturnPeriod(Quantities.ReturnValue), .. AtEachLevel()];

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        var response = NeedsResponses ? Response!.Create(context) : null;
        var summaries = response is null ? [] : await StormSummary.OfRecordAsync(this, response, context);
        return await Prepared((sample, findings) => Estimate(response, summaries, sample, findings));
    }

    protected override double Seconds(SiteSettings site) =>
        FitSeconds + (NeedsResponses ? site.Rows * (ResponseSeconds + SimulationSeconds * (Ratio.Replicates ?? 0)) : 0);

    protected override double SecondsPerReplicate(SiteSettings site) =>
        FitSeconds + site.Rows * PoolingSeconds * StormSummary.RatiosKept(Ratio);

    /// <param name="response">Null where all parameters are given.</param>
    /// <param name="summaries">One for each storm of the whole record.</param>
    private void Estimate(Response? response, StormSummary[] summaries, TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        var storms = Storms is null ? [] : site.Record.Storms(Storms.RuleAt(site));
        if (Storms is not null)
        {
            StormFindings.CheckCount(findings, site, Storms, storms.Count, LeastStorms);
            Storms.SetThreshold(findings, Quantities.Threshold, Storms.RuleAt(site).Threshold);
            findings.Set(Quantities.Storms, storms.Count);
        }

        var drawn = response is null ? [] : storms.Select(storm => summaries[storm.Index]).ToList();
        double[] levels = [.. drawn.Select(storm => storm.MostProbable).Order()];
        var weibull = MostProbable.Fit.To(levels);
        var ratio = FitRatio(drawn);
        var rate = StormsPerYear ?? storms.Count / site.Record.Years;
        findings.Set(Quantities.StormsPerYear, rate);
        findings.Set(MostProbableLocation, weibull.Location);
        findings.Set(MostProbableScale, weibull.Scale);
        findings.Set(MostProbableShape, weibull.Shape);
        findings.Set(RatioLocation, ratio.Location);
        findings.Set(RatioScale, ratio.Scale);

        var model = new RandomStormModel(weibull, ratio, rate);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, model.ReturnValue);
            if (response is not null)
                Checks.AgainstEvents(atPeriod, level, levels, site.Record.Years);
        });
        ReturnLevels.Add(findings, ReturnLevels.Curve, this, model.ReturnValue, shortest: 1 / rate);
        if (findings.ValuesOnly || response is null)
            return;

        DescribeFit(levels, weibull, site, findings);
        var ofResponse = new ResponseStorms(Response!, response, storm => summaries[storm.Index].MostProbable);
        ofResponse.Describe(findings, sample, storms, StormTables.Largest);
        MissedEvents.Check(findings, site, response, Storms!.RuleAt(site));
        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
    }

    /// <param name="levels">The storms' most probable largest responses, rising.</param>
    private static void DescribeFit(double[] levels, Weibull fitted, Site site, Findings findings)
    {
        double ExceedanceOf(int rank) => rank / (levels.Length + 1.0);
        findings.Table(QuantileTable, () => ColumnList.Of(Enumerable.Range(1, levels.Length))
            .Number(Columns.Exceedance, ExceedanceOf)
            .Number(DataQuantile, rank => levels[^rank])
            .Number(ModelQuantile, rank => fitted.InverseSurvival(ExceedanceOf(rank))));
        ReturnLevels.AddObserved(findings, Observed, levels, site.Record.Years);
    }

    private Gumbel FitRatio(List<StormSummary> storms)
    {
        if (Ratio is { Location: { } location, Scale: { } scale })
            return new Gumbel(location, scale);

        if (Ratio.UpperTail is { } share)
        {
            var points = PlottingPoints.Of(storms.SelectMany(storm => storm.Ratios).Order().ToArray()).UpperTail(share);
            return GumbelFit.ByLeastSquares(points, Ratio.Location, Ratio.Scale);
        }

        var mean = storms.Average(storm => storm.RatioMean);
        var fittedScale = Ratio.Scale ?? StormRatio.WithMoments(mean, storms.Average(storm => storm.RatioMeanSquare)).Scale;
        return new Gumbel(Ratio.Location ?? mean - Constants.EulerMascheroni * fittedScale, fittedScale);
    }
}
