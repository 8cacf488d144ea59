using System.Globalization;
using System.IO.Compression;
using SpreadCheetah;
using WaveCluster.Reporting.Basis;
using WaveCluster.Reporting.Files;
using WaveCluster.Results;
using static WaveCluster.Reporting.Workbook.SheetWriter;

namespace WaveCluster.Reporting.Workbook;

/// <summary>
/// Writes <c>results.xlsx</c>: the results, the warnings, each table and matrix, the answers in words, and where they came from. A design
/// basis has hundreds of tables, so it gets those of its report in place of them all.
/// </summary>
internal static class ResultsWorkbook
{
    public const int ExcelRows = 1_048_576;

    /// <summary>The tables may have so many cells, and the other sheets as many again. Zipped, they take about a gigabyte.</summary>
    private const int MostCells = 50_000_000;

    /// <summary>The widths of columns, in characters, by what they mostly hold.</summary>
    private const int NameWidth = 16, SentenceWidth = 28, HashWidth = 50;

    /// <summary>The name of a table's sheet keeps at least so much of its analysis's name.</summary>
    private const int LeastOfAnalysis = 8;

    /// <summary>The earliest that a zip file can state.</summary>
    private static readonly DateTimeOffset FixedTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(StudyResults results, Stream stream, int mostRows = ExcelRows, int mostCells = MostCells)
    {
        // The library has only asynchronous calls. With memory under it none of them waits.
        using var zipped = new MemoryStream();
        WriteAsync(results, zipped, mostRows, mostCells).GetAwaiter().GetResult();
        using (var archive = new ZipArchive(zipped, ZipArchiveMode.Update, leaveOpen: true))
        {
            // The same results must give the same bytes.
            foreach (var entry in archive.Entries)
                entry.LastWriteTime = FixedTime;
        }

        zipped.WriteTo(stream);
    }

    private static async Task WriteAsync(StudyResults results, Stream stream, int mostRows, int mostCells)
    {
        var header = results.Header;
        await using var book = await Spreadsheet.CreateNewAsync(stream, new SpreadCheetahOptions { DocumentProperties = null });
        var sheets = new SheetWriter(book, mostRows);
        var axes = header.Axes.Select(axis => axis.Name).ToList();
        var labels = header.Axes.Select(axis => axis.Labels.Select(Label).ToArray()).ToArray();
        DataCell[] CaseOf(int[] steps) => [.. labels.Select((axis, i) => axis[steps[i]])];
        List<string[]> about =
        [
            ["study", header.Name],
            ["id", header.Id],
            ["engine_version", header.EngineVersion],
            .. header.Project.Where(item => item.Text != "").Select(item => new[] { item.Label.ToLowerInvariant(), item.Text }),
            .. header.Inputs.Select(input => new[] { $"SHA-256 of {input.Name}", input.Sha256 }),
        ];

        var study = new StudyView(results);
        if (DesignBasis.Of(study) is { } basis)
            await new BasisSheets(basis, sheets).WriteAsync();

        var forRows = new CellBudget(mostCells);
        var forTables = new CellBudget(mostCells);
        await sheets.WriteAsync("results", [.. axes, .. ResultsCsv.ColumnsOf(results)], forRows.Fit(Rows(results, CaseOf)), NameWidth);
        await sheets.WriteAsync(
            "warnings", ["analysis", "case", "code", "message", "remedy", "at"], forRows.Fit(Remarks(results)), SentenceWidth);
        List<SweptTable> tables = header.Basis is null ? [.. SweptTable.All(results)] : [];
        foreach (var table in tables)
        {
            var sheet = await sheets.WriteAsync(SheetName(table), [.. axes, .. Heading(table)], forTables.Fit(Rows(table, CaseOf)));
            about.Add([$"sheet {sheet}", $"table {table.Name} of {table.Analysis}", Describe(table)]);
        }

        foreach (var table in tables.Where(table => table.IsMatrix))
        {
            var matrix = new MatrixSheet(study, table);
            if (matrix.Heading is not { } heading)
                continue;

            var name = $"matrix {table.Analysis} {table.Name}";
            var sheet = await sheets.WriteAsync(name, [.. axes, .. heading], forTables.Fit(matrix.Rows(CaseOf)));
            about.Add([$"sheet {sheet}", $"table {table.Name} of {table.Analysis}", $"{table.Title}, as a matrix"]);
        }

        if (study.Selection is { } selection)
            about.Add(["selection", selection]);

        var answers = new AnswerSheet(study);
        if (answers.HasRows)
            await sheets.WriteAsync("answers", [.. axes, .. answers.Heading], forRows.Fit(answers.Rows(CaseOf)), NameWidth);
        await sheets.WriteAsync("about", ["item", "value", "what it holds"], about.Select(line => Array.ConvertAll(line, Text)), HashWidth);
        await book.FinishAsync();
    }

    /// <summary>A step that is a number becomes one, unless that would change how it reads, as with <c>007</c>.</summary>
    private static DataCell Label(string label)
    {
        var isNumber = double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);
        var hasLeadingZero = label is ['0', >= '0' and <= '9', ..];
        return isNumber && !hasLeadingZero ? Number(number) : Text(label);
    }

    /// <summary>A long name is cut at its end, so the analysis gives way to the table.</summary>
    private static string SheetName(SweptTable table)
    {
        var room = Math.Max(LeastOfAnalysis, LongestName - 1 - table.Name.Length);
        return $"{string.Concat(table.Analysis.EnumerateRunes().Take(room))} {table.Name}";
    }

    /// <summary>A column's name has its unit, where that is the same in all cases.</summary>
    private static IEnumerable<string> Heading(SweptTable table) => table.Columns.Select((name, i) =>
    {
        var units =
            from part in table.Parts()
            let column = part.Columns[i]
            where column is not null
            select part.Task.Description.UnitOf(column.Quantity);
        return units.Distinct().ToList() is [var unit] ? Phrases.Heading(name, unit) : name;
    });

    /// <summary>A table's title, with each period and duration that its cases have.</summary>
    private static string Describe(SweptTable table)
    {
        var phrases =
            from part in table.Parts()
            let quantities = part.Columns.OfType<Column>().Select(column => column.Quantity)
            from phrase in new[] { Phrases.Period(part.Task.Description, quantities), Phrases.SeaStates(part.Task.Description) }
            select phrase;
        return Phrases.List([table.Title, .. phrases.Distinct()]);
    }

    private static IEnumerable<DataCell[]> Rows(StudyResults results, Func<int[], DataCell[]> caseOf) =>
        from steps in results.Cases
        let start = caseOf(steps)
        let end = Array.ConvertAll(new LocationColumns(results.Header).Of(steps), Number)
        from analysis in results.Header.Analyses.Index()
        let task = results.Of(analysis.Index, steps)
        from row in task.Rows.Index()
        select (DataCell[])
        [
            .. start,
            Text(analysis.Item),
            Text(row.Item.Quantity.Name),
            Number(row.Item.ReturnPeriod),
            Number(row.Item.DesignLife),
            Number(task.Values[row.Index]),
            Number(task.LowerAt(row.Index)),
            Number(task.UpperAt(row.Index)),
            Text(task.Description.UnitOf(row.Item.Quantity)),
            .. results.FurtherCoordinates.Select(coordinate => Number(row.Item.Place[coordinate])),
            .. end,
        ];

    private static IEnumerable<DataCell[]> Rows(SweptTable table, Func<int[], DataCell[]> caseOf)
    {
        static DataCell CellOf(Column? column, int row) => column switch
        {
            null => default,
            { Texts.Length: > 0 } => Text(column.Texts[row]),
            _ => Number(column.Numbers[row]),
        };

        return
            from part in table.Parts()
            let start = caseOf(part.Steps)
            from row in Enumerable.Range(0, part.Length)
            select (DataCell[])[.. start, .. part.Columns.Select(column => CellOf(column, row))];
    }

    private static IEnumerable<DataCell[]> Remarks(StudyResults results)
    {
        static string PlaceOf(PlacedRemark placed, TaskResult task) =>
            Phrases.List([placed.Quantity, .. placed.Place.Positions.Select(position => Phrases.Of(position, task.Description))]);

        return
            from task in results.Tasks
            from alike in task.Remarks.OrderBy(placed => placed.Remark.Kind).GroupBy(placed => placed.Remark)
            select (DataCell[])
            [
                Text(results.AnalysisOf(task)),
                Text(string.Join(", ", results.CaseOf(task))),
                Text(alike.Key.Code),
                Text(alike.Key.Message),
                Text(alike.Key.Remedy),
                Text(string.Join("; ", alike.Select(placed => PlaceOf(placed, task)))),
            ];
    }
}
