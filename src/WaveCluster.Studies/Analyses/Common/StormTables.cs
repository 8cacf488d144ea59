using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The list of a record's storms, and the history of one.</summary>
internal static class StormTables
{
    public static readonly Quantity Peak = new("peak", "Time of the peak", Subject.Time);
    public static readonly Quantity MostProbable = new("most_probable", "Most probable largest response", Subject.Response);

    /// <summary>A storm's history starts so many seconds before it, and ends as many after it: one day.</summary>
    private const long Margin = 86_400;

    private static readonly Quantity Start = new("start", "Start", Subject.Time);
    private static readonly Quantity Hours = new("hours", "Time above the threshold", Subject.In("h"));

    public static TableKind List { get; } = new("storms", "Storms", [Start, Peak, Hours, Columns.Hs, Columns.Period, MostProbable]);

    public static TableKind Largest { get; } =
        new("largest_storm", "The largest storm", [Columns.Time, Columns.Hs, Columns.Period, MostProbable])
        {
            Plots =
            [
                new Plot(
                    "largest-storm",
                    "The largest storm",
                    "A lone spike would suggest a faulty measurement.",
                    [
                        new(Mark.Line, "Hs", Columns.Time, Columns.Hs),
                        new(Mark.LevelRule, "Threshold", X: null, Source.Setting(ThresholdRule.Key.Name)),
                        new(Mark.LevelRule, "Threshold", X: null, Source.Rows(Quantities.Threshold)),
                        new(Mark.Line, "Response (right axis)", Columns.Time, MostProbable) { IsOnRight = true },
                    ])
                {
                    Up = AxisStyle.FromZero,
                },
            ],
        };

    /// <summary>The same for the storms of a response, whose threshold is not one of Hs.</summary>
    public static TableKind LargestOfResponse { get; } = Largest with
    {
        Plots = [Largest.Plots[0] with { Layers = [.. Largest.Plots[0].Layers.Where(layer => layer.Mark != Mark.LevelRule)] }],
    };

    /// <summary>The list for another variable than Hs, or for its lower tail.</summary>
    private static TableKind ListOfVariable { get; } = List with { Columns = [Start, Peak, Hours, Columns.Value] };

    private static TableKind LargestOfVariable { get; } = new(Largest.Name, "The most severe storm", [Columns.Time, Columns.Value])
    {
        Plots =
        [
            Largest.Plots[0] with
            {
                Title = "The most severe storm",
                Layers =
                [
                    new(Mark.Line, "Record", Columns.Time, Columns.Value),
                    .. Largest.Plots[0].Layers.Where(layer => layer.Mark == Mark.LevelRule),
                ],
                Up = AxisStyle.Linear,
            },
        ],
    };

    /// <summary>Adds the list of the storms of the site's studied variable, and the history of the largest.</summary>
    /// <param name="storms">One or more, in order of time.</param>
    public static void Add(Findings findings, Site site, IReadOnlyList<Storm> storms)
    {
        var largest = Storm.Largest(storms, 1).Single();
        if (site.Settings.View.IsOfHighSeas)
        {
            findings.Table(List, () => Of(site, storms));
            findings.Table(Largest, () => History(site, largest));
            return;
        }

        var record = site.Observations!.Record;
        findings.Table(ListOfVariable, () => Spans(record, storms).Number(Columns.Value, storm => storm.PeakHs));
        findings.Table(LargestOfVariable, () => RowsRound(record, largest).Number(Columns.Value, row => site.Observations.Studied[row]));
    }

    /// <summary>The columns of <see cref="List"/> that need no response.</summary>
    public static ColumnList<Storm> Of(Site site, IEnumerable<Storm> storms)
    {
        var observations = site.Observations!;
        return Spans(observations.Record, storms)
            .Number(Columns.Hs, storm => storm.PeakHs)
            .Number(Columns.Period, storm => observations.MeasuredPeriod(storm.PeakRow, site.Period));
    }

    /// <summary>The columns of <see cref="Largest"/> that need no response, for the record's rows round a storm.</summary>
    public static ColumnList<int> History(Site site, Storm storm)
    {
        var observations = site.Observations!;
        var record = observations.Record;
        var history = RowsRound(record, storm)
            .Number(Columns.Hs, row => record.Hs.Span[row])
            .Number(Columns.Period, row => observations.MeasuredPeriod(row, site.Period));
        var highest = storm.Rows.MaxBy(row => record.Hs.Span[row]);
        var peak = record.TimeOf(highest);
        history.Caption = $"Hs reached {record.Hs.Span[highest]:0.0#} m on {peak:yyyy-MM-dd} at {peak:HH:mm}.";
        return history;
    }

    private static ColumnList<Storm> Spans(SeaRecord record, IEnumerable<Storm> storms) => ColumnList.Of(storms)
        .Time(Start, storm => record.TimeOf(storm.Rows[0]))
        .Time(Peak, storm => record.TimeOf(storm.PeakRow))
        .Number(Hours, storm => storm.Hours);

    private static ColumnList<int> RowsRound(SeaRecord record, Storm storm)
    {
        int FirstRowFrom(long time)
        {
            var found = record.Times.Span.BinarySearch(time);
            return found >= 0 ? found : ~found;
        }

        var first = FirstRowFrom(record.Times.Span[storm.Rows[0]] - Margin);
        var end = FirstRowFrom(record.Times.Span[storm.Rows[^1]] + Margin + 1);
        return ColumnList.Of(Enumerable.Range(first, end - first)).Time(Columns.Time, row => record.TimeOf(row));
    }
}
