using WaveCluster.Metocean.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Ways in which the selected rows of a record may misrepresent its sea.</summary>
internal static class RecordChecks
{
    private const double Noticeable = 0.01;

    public static void Add(Observations observations, Findings findings)
    {
        if (observations.ShareInNoSector > Noticeable)
        {
            findings.Warn(
                "directions_missing",
                $"{100 * observations.ShareInNoSector:0}% of the sea states have no direction and lie in no sector, so its rates are "
                + "too low.",
                "Use only the years that have directions.");
        }

        double byRow = 0, byTime = 0, hours = 0;
        var record = observations.Record;
        foreach (var row in observations.Rows.Span)
        {
            var (hs, step) = (record.Hs.Span[row], record.Hours.Span[row]);
            (byRow, byTime, hours) = (byRow + hs / observations.Rows.Length, byTime + hs * step, hours + step);
        }

        if (!(Math.Abs(byRow * hours / byTime - 1) > 2 * Noticeable)) return;
        findings.Warn(
            "step_biases_fit",
            $"The record's step changes with the sea: its rows have a mean Hs of {byRow:G3} m, and its hours {byTime / hours:G3} m. "
            + "A joint model and the site's means count each row once.",
            "Thin the record to one step, or use methods that sum over the record or its storms.");
    }
}
