using WaveCluster.Metocean;
using WaveCluster.Metocean.Responses;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.ShortTermResponses;

/// <summary>Lists a response in each of a site's own sea states, for the user's further work.</summary>
internal sealed record ShortTermAnalysis : SimpleAnalysis
{
    /// <summary>What a row of the table costs, besides the response.</summary>
    private const double SecondsPerRow = 1e-6;

    public override bool IsOfExtremes => false;

    public override IEnumerable<Row> Rows() => Row.Of(ShortTermMethod.SeaStates, ShortTermMethod.Largest);

    protected override double Seconds(SiteSettings site) => site.Rows * (SecondsPerRow + Response!.SecondsPerState);

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var response = Response!.Create(sample);
        var seas = SeasOf(sample.Site);
        var mostProbable = new double[seas.Length];
        for (var index = 0; index < seas.Length; index++)
        {
            Cancellation.ThrowIfRequested(index);
            mostProbable[index] = response.ActsIn(seas[index].Hs) ? MostProbableOf(response.In(seas[index])) : 0;
        }

        NotComputableException.ThrowIfFewer(seas.Length, 1, "sea states with waves", "Check the site's data.");
        var worst = Array.IndexOf(mostProbable, mostProbable.Max());
        findings.Set(ShortTermMethod.SeaStates, seas.Length);
        findings.Set(ShortTermMethod.Largest, mostProbable[worst]);
        findings.Table(ShortTermMethod.Table, () => TableOf(seas, mostProbable, response, sample));

        if (seas[worst].Hs > 0)
            ResponseChecks.InSeas(findings, sample.Site, Response, response, seas[worst], StretchedShare(seas, response));

        ResponseChecks.Reading(findings, Response, sample.Cache);
    }

    private static double MostProbableOf(ShortTerm largest) => largest.IsZero ? 0 : largest.InverseHazard(1);

    /// <summary>A record's in order of time, calms included. A scatter diagram's by rising Hs, and then period.</summary>
    private static SeaState[] SeasOf(Site site)
    {
        if (site is RecordSite)
            return Array.ConvertAll(site.Record.Observations.Rows.ToArray(), row => site.Observations![row]);

        // The list is padded with copies that have no weight.
        var states = site.Climate(Over.Scatter).At(0, 0).States;
        var classes = Enumerable.Range(0, states.Count).Where(index => states.Weight[index] > 0).Select(index => states[index]);
        return [.. classes.OrderBy(sea => sea.Hs).ThenBy(sea => sea.Tp)];
    }

    private static double StretchedShare(SeaState[] seas, Response response) =>
        response.StretchCaveat is null ? 0 : (double)seas.Count(sea => sea.Hs > 0 && response.IsStretched(sea)) / seas.Length;

    private ColumnList<int> TableOf(SeaState[] seas, double[] mostProbable, Response response, TaskContext sample)
    {
        var table = ColumnList.Of(Enumerable.Range(0, seas.Length));
        if (sample.Site.Observations is { } observations)
            table.Time(Columns.Time, index => observations.Record.TimeOf(observations.Rows.Span[index]));

        // A calm has no periods of its own.
        double InWaves(int index, double value) => seas[index].Hs > 0 ? value : double.NaN;
        table.Number(ShortTermMethod.Hours, index => seas[index].Seconds / Conventions.SecondsPerHour)
            .Number(Columns.Hs, index => seas[index].Hs)
            .Number(Columns.Tp, index => InWaves(index, seas[index].Tp))
            .Number(Columns.Tz, index => InWaves(index, seas[index].Tz));
        if (sample.Site.Observations is { HasDirection: true })
            table.Number(ShortTermMethod.Direction, index => seas[index].Direction);

        // Only an RAO has a spectrum, and so a standard deviation. Only a response with peaks has a period.
        var rao = (Response as RaoSettings)?.Gaussian(sample);
        if (rao is { Heading: { Bow: not null } heading, ReadsFurtherVariables: false })
            table.Number(ShortTermMethod.Heading, index => heading.Of(seas[index].Direction));
        if (rao is not null)
            table.Number(ShortTermMethod.Sd, index => Math.Sqrt(Math.Max(0, rao.MomentsIn(seas[index]).M0)));

        var peaks = (response as GumbelAsymptote)?.Peaks ?? response;
        double PeriodOf(int index) => mostProbable[index] > 0 ? seas[index].Seconds / peaks.In(seas[index]).Count : double.NaN;
        if (peaks.Law != Law.Gumbel)
            table.Number(ShortTermMethod.Period, PeriodOf);

        return table.Number(ShortTermMethod.MostProbable, index => mostProbable[index]);
    }
}
