using System.Globalization;
using System.IO.Compression;
using SpreadCheetah;
using WaveCluster.Studies.Results;
using static WaveCluster.Studies.Workbook.SheetWriter;

namespace WaveCluster.Studies.Workbook;

/// <summary>Writes <c>results.xlsx</c>: the results, the warnings, each table, and last where they came from.</summary>
internal static class ResultsWorkbook
{
    public const int ExcelRows = 1_048_576;

    public static void Write(StudyResults results, Stream stream, int mostRows = ExcelRows)
    {
        // The library is asynchronous alone. With memory under it no call waits, and the zipped bytes are few.
        using var zipped = new MemoryStream();
        WriteAsync(results, zipped, mostRows).GetAwaiter().GetResult();
        using (var archive = new ZipArchive(zipped, ZipArchiveMode.Update, leaveOpen: true))
        {
            // The same results must give the same bytes.
            foreach (var entry in archive.Entries) entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        }

        zipped.WriteTo(stream);
    }

    private static async Task WriteAsync(StudyResults results, Stream stream, int mostRows)
    {
        var header = results.Header;
        await using var book = await Spreadsheet.CreateNewAsync(stream, new SpreadCheetahOptions { DocumentProperties = null });
        var (sheets, axes) = (new SheetWriter(book, mostRows), header.Axes.Select(axis => axis.Name).ToList());
        var labels = header.Axes.Select(axis => axis.Labels.Select(Label).ToArray()).ToArray();
        List<string[]> about =
        [
            ["study", header.Name], ["id", header.Id], ["engine_version", header.EngineVersion],
            .. header.Inputs.Select(input => new[] { $"SHA-256 of {input.Name}", input.Sha256 }),
        ];

        await sheets.WriteAsync("results", [.. axes, .. ResultsCsv.Columns], Rows(results, labels), width: 16);
        await sheets.WriteAsync("warnings", ["analysis", "case", "code", "message", "remedy"], Warnings(results), width: 28);
        foreach (var table in SweptTable.All(results))
        {
            // A long name is cut at its end, so the analysis gives way to the table.
            var name = $"{string.Concat(table.Analysis.EnumerateRunes().Take(Math.Max(8, 30 - table.Name.Length)))} {table.Name}";
            var sheet = await sheets.WriteAsync(name, [.. axes, .. Heading(table)], Rows(table, labels));
            about.Add([$"sheet {sheet}", $"table {table.Name} of {table.Analysis}"]);
        }

        await sheets.WriteAsync("about", ["item", "value"], about.Select(line => Array.ConvertAll(line, Text)), width: 50);
        await book.FinishAsync();
    }

    /// <summary>A step that is a number becomes one, unless that would change how it reads, as with <c>007</c>.</summary>
    private static DataCell Label(string label) =>
        double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            && label is not ['0', >= '0' and <= '9', ..]
            ? Number(number)
            : Text(label);

    private static IEnumerable<string> Heading(SweptTable table) => table.Columns.Select((name, i) =>
        table.Parts().Select(part => part.Columns[i]?.Unit).OfType<string>().Distinct().ToList() is [not "" and var unit]
            ? $"{name} ({unit})"
            : name);

    private static IEnumerable<DataCell[]> Rows(StudyResults results, DataCell[][] labels)
    {
        var (at, cells) = (labels.Length, new DataCell[labels.Length + ResultsCsv.Columns.Count]);
        foreach (var steps in results.Cases)
        {
            for (var axis = 0; axis < at; axis++) cells[axis] = labels[axis][steps[axis]];
            for (var analysis = 0; analysis < results.Header.Analyses.Count; analysis++)
            {
                var task = results.Of(analysis, steps);
                cells[at] = Text(results.Header.Analyses[analysis]);
                for (var i = 0; i < task.Rows.Length; i++)
                {
                    var row = task.Rows[i];
                    (cells[at + 1], cells[at + 2], cells[at + 3]) = (Text(row.Quantity), Number(row.ReturnPeriod), Number(row.DesignLife));
                    (cells[at + 4], cells[at + 5], cells[at + 6]) =
                        (Number(task.Values[i]), Number(task.LowerAt(i)), Number(task.UpperAt(i)));
                    cells[at + 7] = Text(row.Unit);
                    yield return cells;
                }
            }
        }
    }

    private static IEnumerable<DataCell[]> Rows(SweptTable table, DataCell[][] labels)
    {
        var cells = new DataCell[labels.Length + table.Columns.Count];
        foreach (var (steps, length, columns) in table.Parts())
        {
            for (var axis = 0; axis < labels.Length; axis++) cells[axis] = labels[axis][steps[axis]];
            for (var row = 0; row < length; row++)
            {
                for (var i = 0; i < columns.Length; i++)
                {
                    cells[labels.Length + i] = columns[i] is not { } column ? default
                        : column.Texts.Length > 0 ? Text(column.Texts[row]) : Number(column.Numbers[row]);
                }

                yield return cells;
            }
        }
    }

    private static IEnumerable<DataCell[]> Warnings(StudyResults results)
    {
        foreach (var task in results.Tasks.Where(task => task.Failure is not null || task.Caveats.Count > 0))
        {
            var (analysis, steps) = results.Describe(task);
            var place = string.Join(", ", steps.Select(step => $"{step.Axis} = {step.Label}"));
            if (task.Failure is { } cause) yield return [Text(analysis), Text(place), Text(StudyResults.FailureCode), Text(cause)];
            foreach (var caveat in task.Caveats)
            {
                yield return [Text(analysis), Text(place), Text(caveat.Code), Text(caveat.Message), Text(caveat.Remedy)];
            }
        }
    }
}
