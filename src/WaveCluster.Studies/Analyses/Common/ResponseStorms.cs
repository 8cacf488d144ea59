using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Studies.Responses;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The checks and tables of a method that has the most probable largest response of each storm.</summary>
internal sealed record ResponseStorms(ResponseSettings Settings, Response Response, Func<Storm, double> MostProbableOf)
{
    /// <summary>The response is judged in so many of the storms in which it is largest.</summary>
    private const int StormsJudged = 10;

    /// <param name="storms">One or more, in order of time.</param>
    /// <param name="largest">The kind of table for the history of the largest.</param>
    public void Describe(Findings findings, TaskContext context, IReadOnlyList<Storm> storms, TableKind largest)
    {
        var site = context.Site;
        var observations = site.Observations!;
        double MostProbableIn(int row) =>
            Response.ActsIn(observations[row].Hs) ? Computable.OrNaN(() => Response.In(observations[row]).InverseHazard(1)) : 0;

        var worst = storms.OrderByDescending(MostProbableOf).Take(StormsJudged).ToList();
        var stretched = worst.Average(storm => Response.IsStretched(observations[storm.PeakRow]) ? 1.0 : 0);
        ResponseChecks.InSeas(findings, site, Settings, Response, observations[worst[0].PeakRow], stretched);
        findings.Table(StormTables.List, () => StormTables.Of(site, storms).Number(StormTables.MostProbable, MostProbableOf));
        findings.Table(largest, () => StormTables.History(site, worst[0]).Number(StormTables.MostProbable, MostProbableIn));
        ResponseChecks.Reading(findings, Settings, context.Cache);
    }
}
