using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Looks for large responses in seas that are too low to be in a storm of Hs, as a swell at resonance is.</summary>
internal static class MissedEvents
{
    /// <summary>As many of the largest events are judged as there are observed years, but no fewer than this.</summary>
    private const int LeastJudged = 10;

    /// <summary>Storms may leave out this share of those, but none of the very largest.</summary>
    private const double AllowedShare = 0.2;

    private const int VeryLargest = 3;

    /// <param name="rule">It gives at least one storm.</param>
    public static void Check(Findings findings, Site site, Response response, StormRule rule)
    {
        if (findings.ValuesOnly)
            return;

        // A high threshold rightly leaves few storms, so only half as many events as those are expected among them.
        var observations = site.Observations!;
        var storms = observations.Storms(rule);
        var judged = Math.Min(Math.Max(LeastJudged, (int)site.Record.Years), (storms.Count + 1) / 2);

        // So many events are at least as large as the response at the peaks of so many storms, which rules out most of the record.
        var atPeaks = storms.Select(storm => response.In(observations[storm.PeakRow]).InverseHazard(1)).OrderDescending();
        if (Computable.OrNull(() => Series.OfResponseFrom(atPeaks.ElementAt(judged - 1), observations, response)) is not { } series)
            return;

        var events = series.PeakRows(rule.SeparationHours).OrderByDescending(row => series[row]).Take(judged).ToList();
        var missed = events.FindAll(row => !storms.Any(storm => storm.Rows[0] <= row && row <= storm.Rows[^1] && storm.Rows.Contains(row)));
        if (missed.Count == 0 || (missed.Count <= AllowedShare * events.Count && events.IndexOf(missed[0]) >= VeryLargest))
            return;

        var record = observations.Record;
        var largest = missed[0];
        findings.Warn(
            "storms_miss_response",
            $"The storms of Hs leave out {missed.Count} of the response's {events.Count} largest events, so the values are too low. The "
            + $"largest of those, {series[largest]:G3} on {record.TimeOf(largest):yyyy-MM-dd}, "
            + $"came in an Hs of {record.Hs.Span[largest]:G3} m.",
            "Use 'method: extremes' with this response, which finds the response's own storms.");
    }
}
