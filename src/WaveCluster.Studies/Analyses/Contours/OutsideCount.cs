using WaveCluster.Metocean.Contours;
using WaveCluster.Statistics;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Contours;

/// <summary>Counts a record's sea states outside each contour, against the number that the model expects.</summary>
internal static class OutsideCount
{
    /// <summary>Sea states come in storms, so counts scatter far more than Poisson counts do.</summary>
    private const double TooMany = 5;

    public static void Add(
        Site site, (int First, int Last)? countYears, IReadOnlyList<(double Years, Contour Curve)> contours, Findings findings)
    {
        if (contours.Count == 0) return;
        var (observations, model) = (site.Observations!, site.Model);
        var (lowest, below, outside) = (Math.Max(0, model.Hs.Quantile(1e-300)), 0, new int[contours.Count]);
        var sample = countYears is var (first, last) ? site.Record.Between(first, last) : site.Record;
        var rows = Array.FindAll(observations.Rows.ToArray(), row => sample.TimesOf(row) > 0);
        foreach (var row in rows)
        {
            Cancellation.ThrowIfRequested();
            if (observations.Record.Hs.Span[row] is var hs && hs <= lowest)
            {
                below++;
                continue;
            }

            var period = observations[row].Period(model.Period.Kind);
            for (var i = 0; i < outside.Length; i++) outside[i] += contours[i].Curve.Contains(hs, period) ? 0 : 1;
        }

        var counts = contours.Select((contour, i) =>
            (contour.Years, Outside: outside[i] + below, Expected: rows.Length * contour.Curve.ProbabilityOutside)).ToList();
        foreach (var (years, count, expected) in counts)
        {
            findings.Set("sea_states_outside", count, years);
            findings.Set("sea_states_below_location", below, years);
            findings.Set("sea_states_expected_outside", expected, years);
            if (count - below <= TooMany * expected + 10) continue;
            findings.Warn(
                "many_outside_contour",
                $"Besides {below} calm ones, {count - below} sea states lie outside the {years:0.##}-year contour, where "
                + $"{expected:0.#} are expected.",
                $"{site.ModelSettings.Alternative}, and look at the contour over the data.");
        }

        findings.Table("outside", () => Table.Of(counts)
            .Number("return_period", "years", row => row.Years)
            .Number("outside", "", row => row.Outside)
            .Number("below_location", "", _ => below)
            .Number("expected", "", row => row.Expected));
    }
}
