using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// An RAO with a row for each amplitude: frequency or period, any heading and mode, and an amplitude or its real and imaginary parts.
/// </summary>
internal static class RaoColumns
{
    public static RaoPoints Read(Table table, RaoRequest request)
    {
        var (headings, rows) = table.Columns();
        var width = rows.Max(row => row.Cells.Length);
        if (headings.Length == 0 && width == 2)
            headings = [Heading.Of("column 1"), Heading.Of("column 2")];
        if (headings.Length < 2)
        {
            throw table.File.Fault(
                rows[0].Line, "No header says what the columns are.", "Add one, such as `period (s), amplitude, phase`.");
        }

        request.RefusePart();
        TableDoubts.CheckRows(table, rows, rows[0].Line, request);
        var abscissa = Abscissa(headings, rows[0].Line, request);
        var direction = Array.FindIndex(headings, IsDirection);
        var modes = ModeColumn(headings, rows);
        var values = Enumerable.Range(0, Math.Min(width, headings.Length))
            .Where(i => i != abscissa && i != direction && i != modes && MayHoldValues(headings[i]))
            .Where(i => rows.Exists(row => row[i].Length > 0 && !char.IsLetter(row[i][0])))
            .ToList();
        var mode = modes >= 0 ? KeepRowsOfMode(rows, modes, request) : KeepColumnsOfMode(values, headings, request);
        if (mode is null)
            TableDoubts.CheckMode(table, rows[0].Line, request);

        var amplitudes = AmplitudeColumns.Choose(headings, values, request);
        var amplitude = headings[amplitudes.Column];
        TableDoubts.CheckUnit($"{amplitude.Text} {amplitude.Unit}", request);
        TableDoubts.CheckAxis(headings[abscissa].Text, request);
        var points = rows.ConvertAll(row => new RaoPoint(
            row.Line,
            table.Number(row, abscissa, "frequency or period"),
            direction < 0 ? null : table.Number(row, direction, "heading"),
            amplitudes.In(table, row)));
        return new RaoPoints(points, RaoAxes.Of(headings[abscissa]), $"amplitudes from {amplitudes.Source}")
        {
            HeadingUnit = direction < 0 ? null : UnitOf(headings[direction]),
            Unit = MotionUnit.Of(amplitude.Unit),
        };
    }

    public static bool IsWordForDirection(string word) => word is "heading" or "headings" or "direction" or "dir" or "beta" or "hdg";

    private static bool IsDirection(Heading heading) => Array.Exists(heading.Words, IsWordForDirection) && !heading.Has("phase");

    private static bool IsFrequency(Heading heading) => heading.Has("frequency", "freq") || heading.Key == "f";

    private static bool IsRowNumber(Heading heading) => heading.Has("index", "id") || heading.Key is "no" or "nr" or "n";

    private static bool IsWaveLength(Heading heading) => heading.Key is "wavelength" or "lambda" or "λ";

    private static bool MayHoldValues(Heading heading) => heading.Key.Length > 0 && !IsRowNumber(heading) && !IsWaveLength(heading)
        && (NamesResponse(heading) || (RaoAxes.Of(heading) is null && !IsFrequency(heading)));

    /// <summary>A column such as <c>roll rate (rad/s)</c> is a response, although it has the unit of a frequency.</summary>
    private static bool NamesResponse(Heading heading) =>
        (heading.Has(RaoModes.Names) || AmplitudeColumns.IsAmplitude(heading)) && !IsFrequency(heading) && !heading.Has("period", "omega");

    private static AngleUnit? UnitOf(Heading heading) =>
        heading.Unit.Length == 0 ? null : heading.Unit.StartsWith("rad", StringComparison.Ordinal) ? AngleUnit.Radians : AngleUnit.Degrees;

    /// <summary>The column of frequencies or periods. The waves' own come before those of encounter, and wave numbers last.</summary>
    private static int Abscissa(Heading[] headings, int firstLine, RaoRequest request)
    {
        var named = Enumerable.Range(0, headings.Length)
            .Where(i => !NamesResponse(headings[i]) && (RaoAxes.Of(headings[i]) is not null || IsFrequency(headings[i])))
            .OrderBy(i => TableDoubts.IsOfEncounter(headings[i].Text))
            .ThenBy(i => RaoAxes.Of(headings[i]) switch
            {
                { } axis when axis == request.Options.Axis => 0,
                null => request.Options.Axis is null ? 3 : 1,
                RaoAxis.WaveNumber => 4,
                _ => 2,
            })
            .ToList();
        if (named.Count > 0)
            return named[0];

        var first = headings[0];
        if (IsDirection(first) || IsRowNumber(first) || IsWaveLength(first) || NamesResponse(first))
        {
            throw request.File.Fault(
                firstLine,
                $"No column is named as the frequency or period. The file has {Heading.List(headings)}.",
                "Name that column, as in `period (s)` or `omega (rad/s)`.");
        }

        if (headings.Length > 2)
        {
            request.Account.Warn(
                "rao_column_assumed",
                $"{request.Name} names no column as its frequency or period, so the first, {FileBytes.Quote(first.Text)}, was taken.",
                "Name that column, as in `period (s)` or `omega (rad/s)`.");
        }

        return 0;
    }

    /// <summary>The column that gives each row's mode, by its name or under a header that says so; -1 where there is none.</summary>
    private static int ModeColumn(Heading[] headings, List<Row> rows) => Enumerable.Range(0, headings.Length).FirstOrDefault(
        i => RaoModes.NamedIn(rows[0][i]) is not null || (headings[i].Key is "mode" or "dof" && ModeIn(rows[0][i]) is not null), -1);

    private static int? ModeIn(string cell) => int.TryParse(cell, out var number) && number > 0 ? number : RaoModes.NamedIn(cell);

    private static int? KeepRowsOfMode(List<Row> rows, int column, RaoRequest request)
    {
        int ModeOf(Row row) => ModeIn(row[column])
            ?? throw request.File.Fault(row.Line, $"{FileBytes.Quote(row[column])} is not a mode.", "Write surge to yaw, or 1 to 6.");
        var mode = request.Mode([.. rows.Select(ModeOf).Distinct().Order()]);
        rows.RemoveAll(row => ModeOf(row) != mode);
        return mode;
    }

    /// <returns>Null where no mode is asked for, or the header names none.</returns>
    private static int? KeepColumnsOfMode(List<int> columns, Heading[] headings, RaoRequest request)
    {
        int? ModeOf(int column) => RaoModes.NamedIn(headings[column].Text);
        var held = columns.Select(ModeOf).OfType<int>().Distinct().Order().ToList();
        if (held.Count == 0 || request.Options.Mode is null)
            return null;

        var mode = request.Mode(held);
        columns.RemoveAll(column => ModeOf(column) != mode);
        return mode;
    }
}
