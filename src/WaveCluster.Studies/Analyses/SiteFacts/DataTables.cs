using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Tables that show a site's data. Each takes a pass or two over the record, and is small however long that is.</summary>
internal static class DataTables
{
    private const int SeriesPoints = 700, CloudCells = 90, MostClasses = 24, Sectors = 12, RoseClasses = 6, MostStorms = 100;
    private const double StormShare = 0.02, StormSeparationHours = 48;

    /// <summary>These two are thinned for the eye, so nothing may be computed from them, and they get no file.</summary>
    public static bool IsForPlotsAlone(Table table) => table.Name is "series" or "sea_states";

    public static void Add(Site site, Findings findings)
    {
        if (!findings.WantsTables) return;
        if (site.Scatter is { } scatter) findings.Table("scatter", () => Scatter(scatter));
        if (site.List is { } list) ReturnLevels.AddObserved(findings, list.Values, site.Years!.Value, "m");
        if (site.Observations is not { Rows.Length: > 0 } observations) return;

        var highest = Largest(observations, observations.Record.Hs.Span);
        findings.Table("series", () => Series(observations));
        findings.Table("coverage", () => Table.Of(observations.Calendar.Months)
            .Number("year", "", month => month.Year)
            .Number("month", "", month => month.Month)
            .Number("coverage", "", month => month.Coverage));
        if (highest == 0) return;

        var threshold = StormThreshold(observations, highest);
        var storms = observations.Storms(new StormRule(threshold, StormSeparationHours));
        findings.Table("storms", () => StormFindings.Table(site, Storm.Largest(storms, MostStorms)));
        ReturnLevels.AddObserved(findings, [.. storms.Select(storm => storm.PeakHs).Order()], observations.Calendar.YearsObserved, "m");
        if (observations.HasDirection) findings.Table("rose", () => Rose(observations, ClassWidth(threshold / 8)));
        if (observations.Period is not { } kind) return;

        var periods = kind == PeriodKind.Tp ? observations.Record.Tp : observations.Record.Tz;
        if (Largest(observations, periods.Span) is not (> 0 and var longest)) return;
        findings.Table("scatter", () => Scatter(Count(observations, periods.Span, highest, longest)));
        var modelled = site.ModelSettings.Kind ?? kind;
        findings.Table("sea_states", () => Table.Of(Cloud(observations, periods.Span, highest, longest))
            .Number("hs", "m", row => observations.Record.Hs.Span[row])
            .Number(NameOf(modelled), "s", row => observations.MeasuredPeriod(row, modelled)));
    }

    /// <summary>What each span under <c>exclude</c> removed.</summary>
    public static void AddExclusions(ReadingAccount account, Findings findings)
    {
        if (account.Exclusions.Count == 0) return;
        findings.Table("excluded", () => Table.Of(account.Exclusions)
            .Time("from", exclusion => exclusion.Span.First)
            .Time("to", exclusion => exclusion.Span.Last)
            .Number("sea_states", "", exclusion => exclusion.SeaStates)
            .Number("hs_max", "m", exclusion => exclusion.Highest?.Hs ?? double.NaN)
            .Text("time_of_hs_max", exclusion => exclusion.Highest is { } highest ? $"{highest.Time:s}Z" : ""));
    }

    private static string NameOf(PeriodKind kind) => kind == PeriodKind.Tp ? "tp" : "tz";

    private static double Largest(Observations observations, ReadOnlySpan<double> column)
    {
        var largest = 0.0;
        foreach (var row in observations.Rows.Span)
        {
            if (column[row] > largest) largest = column[row];
        }

        return largest;
    }

    /// <summary>The least of 0.25, 0.5, 1, 2 and so on that is above <paramref name="least"/>.</summary>
    private static double ClassWidth(double least) => Math.ScaleB(1, Math.Max(-2, Math.ILogB(least) + 1));

    /// <summary>Equal spans of time, each with its highest and mean Hs, which are empty in a gap.</summary>
    private static List<Column> Series(Observations observations)
    {
        var times = observations.Record.Times.Span;
        var hs = observations.Record.Hs.Span;
        var (first, step) = (times[0], 0.0);
        foreach (var hours in observations.Record.Hours.Span)
        {
            if (hours > step) step = hours;
        }

        // A span shorter than the step would show gaps that are not there.
        var span = Math.Max((long)Math.Ceiling(3600 * step), (times[^1] - first) / SeriesPoints + 1);
        var spans = (int)((times[^1] - first) / span) + 1;
        var (highest, sums, counts) = (new double[spans], new double[spans], new int[spans]);
        foreach (var row in observations.Rows.Span)
        {
            var at = (int)((times[row] - first) / span);
            if (hs[row] > highest[at]) highest[at] = hs[row];
            sums[at] += hs[row];
            counts[at]++;
        }

        return Table.Of(Enumerable.Range(0, spans))
            .Time("start", at => DateTime.UnixEpoch.AddSeconds(first + at * span))
            .Number("hs_max", "m", at => counts[at] > 0 ? highest[at] : double.NaN)
            .Number("hs_mean", "m", at => sums[at] / counts[at]);
    }

    /// <summary>About the Hs that <see cref="StormShare"/> of the sea states reach.</summary>
    private static double StormThreshold(Observations observations, double highest)
    {
        const int Levels = 200;
        var hs = observations.Record.Hs.Span;
        var counts = new int[Levels + 1];
        foreach (var row in observations.Rows.Span) counts[(int)(hs[row] / highest * Levels)]++;
        var level = Levels;
        for (var above = 0; level > 1 && above < StormShare * observations.Rows.Length;) above += counts[--level];
        return highest * level / Levels;
    }

    private static List<Column> Rose(Observations observations, double width)
    {
        var hs = observations.Record.Hs.Span;
        var directions = observations.Record.Direction.Span;
        var hours = observations.Record.Hours.Span;
        var (cells, total) = (new double[Sectors * RoseClasses], 0.0);
        foreach (var row in observations.Rows.Span)
        {
            if (double.IsNaN(directions[row])) continue;
            var sector = (int)(directions[row] * Sectors / 360 + 0.5) % Sectors;
            cells[sector * RoseClasses + Math.Min(RoseClasses - 1, (int)(hs[row] / width))] += hours[row];
            total += hours[row];
        }

        return Table.Of(Enumerable.Range(0, cells.Length))
            .Number("direction", "deg", cell => cell / RoseClasses * 360 / Sectors)
            .Number("hs_from", "m", cell => cell % RoseClasses * width)
            .Number("hs_to", "m", cell => cell % RoseClasses == RoseClasses - 1 ? double.NaN : (cell % RoseClasses + 1) * width)
            .Number("share", "", cell => cells[cell] / total);
    }

    private static ScatterDiagram Count(Observations observations, ReadOnlySpan<double> periods, double highest, double longest)
    {
        static ClassInterval[] Classes(double largest, double width) =>
            [.. Enumerable.Range(0, (int)(largest / width) + 1)
                .Select(i => new ClassInterval(i * width, (i + 0.5) * width, (i + 1) * width))];
        var hs = observations.Record.Hs.Span;
        var (height, width) = (ClassWidth(highest / MostClasses), ClassWidth(longest / (1.25 * MostClasses)));
        var (rows, columns) = (Classes(highest, height), Classes(longest, width));
        var counts = Array.ConvertAll(rows, _ => new double[columns.Length]);
        foreach (var row in observations.Rows.Span)
        {
            if (periods[row] > 0) counts[(int)(hs[row] / height)][(int)(periods[row] / width)]++;
        }

        return new ScatterDiagram(rows, columns, observations.Period!.Value, counts);
    }

    private static List<Column> Scatter(ScatterDiagram scatter)
    {
        var (columns, name) = (scatter.PeriodClasses.Count, NameOf(scatter.Period));
        double Weight(int cell) => scatter.Weights[cell / columns][cell % columns];
        return Table.Of(Enumerable.Range(0, scatter.HsClasses.Count * columns).Where(cell => Weight(cell) > 0))
            .Number("hs_from", "m", cell => scatter.HsClasses[cell / columns].Lower)
            .Number("hs_to", "m", cell => scatter.HsClasses[cell / columns].Upper)
            .Number($"{name}_from", "s", cell => scatter.PeriodClasses[cell % columns].Lower)
            .Number($"{name}_to", "s", cell => scatter.PeriodClasses[cell % columns].Upper)
            .Number("weight", "", Weight);
    }

    /// <summary>One row from each cell of a fine grid, which keeps the outline of the data and every lone sea state.</summary>
    private static List<int> Cloud(Observations observations, ReadOnlySpan<double> periods, double highest, double longest)
    {
        var hs = observations.Record.Hs.Span;
        var (taken, rows) = (new bool[(CloudCells + 1) * (CloudCells + 1)], new List<int>());
        foreach (var row in observations.Rows.Span)
        {
            if (!(periods[row] > 0)) continue;
            var cell = (int)(hs[row] / highest * CloudCells) * (CloudCells + 1) + (int)(periods[row] / longest * CloudCells);
            if (!taken[cell]) rows.Add(row);
            taken[cell] = true;
        }

        return rows;
    }
}
