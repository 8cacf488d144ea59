using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using static WaveCluster.Studies.Analyses.Lifetime.LifetimeMethod;

namespace WaveCluster.Studies.Analyses.Lifetime;

/// <summary>The sea state of the conventional answer, whose Hs is the model's for a return period of the design life.</summary>
/// <param name="Period">Its Tz; null for the model's median at that Hs.</param>
internal sealed record ConventionalSea(double Hours, double? Period);

/// <summary>The distribution of the largest value in a design life (Lee).</summary>
internal sealed record LifetimeAnalysis(double[] Lives, double? Probability, ConventionalSea Conventional) : Analysis
{
    private const int CurvePoints = 120;

    /// <summary>One design life costs about as much as so many levels of a long-term sum.</summary>
    private const int LevelsPerLife = 12;

    public override IReadOnlyList<double> Horizons => Lives;

    public override bool SumsHeadings => true;

    public override IEnumerable<Row> Rows()
    {
        Quantity[] answers = Probability is null ? [MostProbable] : [MostProbable, Quantities.DesignValue];
        return Row.AtEach(Coordinate.DesignLife, Lives, Row.Of([.. answers, ConventionalValue, ConventionalExceedance]));
    }

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var factor = context.Site.Settings.SectorFactor;
        var rates = LifetimeMaximum.RatesFor([.. Lives, Lives.Max() * factor], Probability);
        var planned = new PlannedSum(Over, Response!.Create(context), Response.SecondsPerState, Counting.Hazard, rates);
        return Task.FromResult<Estimator>((sample, findings) => EstimateAsync(planned, sample, findings));
    }

    protected override double Seconds(SiteSettings site) => LongTermFindings.Seconds(site, Over, Response!, LevelsPerLife * Lives.Length);

    private async Task EstimateAsync(PlannedSum planned, TaskContext sample, Findings findings)
    {
        var climate = await planned.ClimateAsync(sample);
        var kind = sample.Site.PeriodOver(Over);
        var longTerm = new LongTermFindings(sample, this, planned.Response);
        var points = new List<(double Life, CurvePoint Point)>();
        foreach (var life in Lives)
        {
            using var largest = new LargestInLife(climate, planned.Response, life, findings.Rule, Over);
            var atLife = findings.At(Coordinate.DesignLife, life);
            atLife.Compute(() =>
            {
                var mode = atLife.SetLevel(MostProbable, life, years => largest.In(years).MostProbable());
                longTerm.CheckResponse(atLife, largest.Sum.ContributorsAt(mode.Value, kind), kind);
                if (Probability is { } probability)
                    atLife.SetLevel(Quantities.DesignValue, life, years => largest.In(years).ExceededWith(probability));

                Compare(largest, planned, sample.Site, life, atLife);
                if (findings is { WantsTables: true, ValuesOnly: false })
                    points.AddRange(largest.Curve(CurvePoints).Select(point => (life, point)));
                LongTermFindings.CheckConvergence(atLife, largest.Sum);
            });
        }

        findings.Table(Curves, () => ColumnList.Of(points)
            .Number(Columns.DesignLife, row => row.Life)
            .Number(Columns.Value, row => row.Point.Level)
            .Number(Distribution, row => 1 - row.Point.Exceedance)
            .Number(Columns.Exceedance, row => row.Point.Exceedance)
            .Number(Density, row => row.Point.Density));
        findings.Note(LackingInConventionalSea(sample.Site) is { } lacking
            ? $"The conventional value is empty, because its one sea state has no {lacking}."
            : $"The conventional value is that of one sea state of {Conventional.Hours:0.##} h.");
        await longTerm.CheckModelAsync(findings, Counting.SeaStates, sum: null);
        longTerm.Finish(findings, Coordinate.DesignLife);
    }

    /// <summary>The comparison needs a model, which a sum over the data does not. Without one, its cells stay empty.</summary>
    private void Compare(LargestInLife largest, PlannedSum planned, Site site, double life, Findings atLife)
    {
        if (LackingInConventionalSea(site) is not null)
            return;

        // The most probable largest value of one sea state is that at which its hazard is 1.
        double ConventionalAt(double years) => planned.Response.In(SeaOf(site, years)).InverseHazard(1);
        if (double.IsNaN(Computable.OrNaN(() => ConventionalAt(life * atLife.Rule.Factor))))
            return;

        var conventional = atLife.SetLevel(ConventionalValue, life, ConventionalAt).Value;
        if (double.IsFinite(conventional))
            atLife.Set(ConventionalExceedance, largest.ProbabilityOfExceeding(conventional));
    }

    /// <summary>What the response needs that only a record's rows have. Null where Hs and the periods are enough.</summary>
    private string? LackingInConventionalSea(Site site) =>
        Response!.VariableNames.Count > 0 ? string.Join(" or ", Response.VariableNames)
        : Response is RaoSettings && site.Settings.Spectrum.FollowsRows ? "spectrum of its own"
        : null;

    private SeaState SeaOf(Site site, double years)
    {
        var model = site.Model;
        var hs = model.ReturnHs(years);
        var seconds = Conventional.Hours * Conventions.SecondsPerHour;
        return Conventional.Period is { } period
            ? site.Spectrum.SeaState(hs, period, PeriodKind.Tz, seconds)
            : model.SeaState(hs, model.Period.At(hs).FromNormal(0)) with { Seconds = seconds };
    }
}
