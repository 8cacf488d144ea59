using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Tables that show a site's data. Each takes a pass or two over the record, and is small however long that is.</summary>
internal static class DataTables
{
    private const int MostStorms = 100;

    /// <summary>The site's own storms are found above the Hs that about this share of its sea states reach.</summary>
    private const double StormShare = 0.02;

    /// <summary>That Hs is found on so many even levels up to the highest.</summary>
    private const int ThresholdLevels = 200;

    private static readonly Quantity Month = new("month", "Month", Subject.Number);
    private static readonly Quantity From = new("from", "From", Subject.Time);
    private static readonly Quantity To = new("to", "To", Subject.Time);
    private static readonly Quantity Removed = new("sea_states", "Sea states removed", Subject.Number, Role.Count);
    private static readonly Quantity HighestRemoved = new("hs_max", "Highest Hs removed", Subjects.Hs);
    private static readonly Quantity TimeOfHighest = new("time_of_hs_max", "Time of the highest Hs", Subject.Time);

    private static readonly TableKind Excluded = new("excluded", "What was excluded", [From, To, Removed, HighestRemoved, TimeOfHighest]);

    private static readonly TableKind Coverage = new("coverage", "Coverage by month", [Columns.Year, Month, Columns.Coverage])
    {
        Plots =
        [
            new Plot(
                "coverage",
                "Coverage by month",
                "A white month has no data. Gaps in the stormy season make return values too low.",
                [new(Mark.Tiles, "", Columns.Year, Month) { Amount = Columns.Coverage }])
            {
                Kind = PlotKind.Coverage,
            },
        ],
    };

    public static IReadOnlyList<TableKind> All { get; } =
    [
        Excluded, .. SeriesTable.Kinds, Coverage, StormTables.List, ReturnLevels.ObservedPeaks, ReturnLevels.ObservedMaxima, RoseTable.Kind,
        .. ScatterTables.Kinds,
    ];

    public static void Add(Site site, Findings findings)
    {
        if (!findings.WantsTables)
            return;

        switch (site)
        {
            case ScatterSite scatter:
                ScatterTables.AddOfDiagram(scatter.Diagram, findings);
                break;
            case ListSite list:
                var kind = list.IsOfMaxima ? ReturnLevels.ObservedMaxima : ReturnLevels.ObservedPeaks;
                ReturnLevels.AddObserved(findings, kind, list.Rising, list.Years!.Value);
                break;
            case RecordSite { Observations.Rows.IsEmpty: false } record:
                AddOfRecord(record, findings);
                break;
        }
    }

    /// <summary>What each span under <c>exclude</c> removed.</summary>
    public static void AddExclusions(ReadingAccount account, Findings findings)
    {
        if (account.Exclusions.Count == 0)
            return;

        findings.Table(Excluded, () => ColumnList.Of(account.Exclusions)
            .Time(From, exclusion => exclusion.Span.First)
            .Time(To, exclusion => exclusion.Span.Last)
            .Number(Removed, exclusion => exclusion.SeaStates)
            .Number(HighestRemoved, exclusion => exclusion.Highest?.Hs ?? double.NaN)
            .Time(TimeOfHighest, exclusion => exclusion.Highest?.Time));
    }

    /// <summary>The largest value of a column in the selected rows, or 0 where it has none.</summary>
    public static double Largest(Observations observations, ReadOnlySpan<double> column)
    {
        if (observations.HasAllRows)
            return Scan.Largest(column, floor: 0);

        var largest = 0.0;
        foreach (var row in observations.Rows.Span)
        {
            if (column[row] > largest)
                largest = column[row];
        }

        return largest;
    }

    /// <summary>The least of 0.25, 0.5, 1, 2 and so on that is above <paramref name="least"/>.</summary>
    public static double ClassWidth(double least) => Math.Max(0.25, Math.ScaleB(1, Math.ILogB(least) + 1));

    private static void AddOfRecord(RecordSite site, Findings findings)
    {
        var observations = site.Observations;
        var hasSeaStates = observations.Studied.View.HasSeaStates;
        if (hasSeaStates)
            SeriesTable.Add(observations, findings);

        findings.Table(Coverage, () => ColumnList.Of(observations.Calendar.Months)
            .Number(Columns.Year, month => month.Year)
            .Number(Month, month => month.Month)
            .Number(Columns.Coverage, month => month.Coverage));

        var highest = hasSeaStates ? Largest(observations, observations.Record.Hs.Span) : 0;
        if (highest == 0)
            return;

        var threshold = StormThreshold(observations, highest);
        var storms = observations.Storms(new StormRule(threshold, StormRule.UsualSeparationHours));
        double[] peaks = [.. storms.Select(storm => storm.PeakHs).Order()];
        findings.Table(StormTables.List, () => StormTables.Of(site, Storm.Largest(storms, MostStorms)));
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedPeaks, peaks, observations.Calendar.YearsObserved);
        if (observations.HasDirection)
            RoseTable.Add(observations, threshold, findings);
        ScatterTables.AddOfRecord(site, highest, findings);
    }

    private static double StormThreshold(Observations observations, double highest)
    {
        var hs = observations.Record.Hs.Span;
        var counts = new int[ThresholdLevels + 1];
        foreach (var row in observations.Rows.Span)
            counts[(int)(hs[row] / highest * ThresholdLevels)]++;

        var level = ThresholdLevels;
        var above = 0;
        while (level > 1 && above < StormShare * observations.Rows.Length)
        {
            level--;
            above += counts[level];
        }

        return highest * level / ThresholdLevels;
    }
}
