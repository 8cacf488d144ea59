using WaveCluster.Metocean;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>A record thinned for a plot: equal spans of time, each with its highest and its mean Hs, which are empty in a gap.</summary>
internal static class SeriesTable
{
    private const int MostSpans = 700;

    private static readonly Quantity Start = new("start", "", Subject.Time);
    private static readonly Quantity Highest = new("hs_max", "", Subjects.Hs);
    private static readonly Quantity Mean = new("hs_mean", "", Subjects.Hs);

    private static readonly TableKind OfAllRows = KindWith(gaps: "Gap");
    private static readonly TableKind OfSelection = KindWith(gaps: "Gap, or not selected");

    public static IReadOnlyList<TableKind> Kinds { get; } = [OfAllRows, OfSelection];

    public static TableKind KindOf(bool isSelection) => isSelection ? OfSelection : OfAllRows;

    public static void Add(Observations observations, Findings findings) =>
        findings.Table(KindOf(isSelection: observations.Selection != default), () => Thin(observations));

    private static TableKind KindWith(string gaps) => new("series", "The record", [Start, Highest, Mean])
    {
        IsForPlotsAlone = true,
        Plots =
        [
            new Plot(
                "series",
                "The record",
                "Storms are at least 48 hours apart.",
                [
                    new(Mark.Area, "Highest", Start, Highest),
                    new(Mark.Line, "Mean", Start, Mean),
                    new(Mark.Backdrop, gaps, Start, Highest),
                    new(Mark.Highlights, "", Source.In(StormTables.List, StormTables.Peak), Source.In(StormTables.List, Columns.Hs)),
                ])
            {
                Kind = PlotKind.Record,
            },
        ],
    };

    private static ColumnList<int> Thin(Observations observations)
    {
        var times = observations.Record.Times.Span;
        var hs = observations.Record.Hs.Span;
        var longestStep = 0.0;
        foreach (var hours in observations.Record.Hours.Span)
            longestStep = Math.Max(longestStep, hours);

        // A span shorter than the step would show gaps that are not there.
        var first = times[0];
        var span = Math.Max((long)Math.Ceiling(Conventions.SecondsPerHour * longestStep), (times[^1] - first) / MostSpans + 1);
        var spans = (int)((times[^1] - first) / span) + 1;
        var highest = new double[spans];
        var sums = new double[spans];
        var counts = new int[spans];
        foreach (var row in observations.Rows.Span)
        {
            var at = (int)((times[row] - first) / span);
            highest[at] = Math.Max(highest[at], hs[row]);
            sums[at] += hs[row];
            counts[at]++;
        }

        return ColumnList.Of(Enumerable.Range(0, spans))
            .Time(Start, at => DateTime.UnixEpoch.AddSeconds(first + at * span))
            .Number(Highest, at => counts[at] > 0 ? highest[at] : double.NaN)
            .Number(Mean, at => sums[at] / counts[at]);
    }
}
