using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// An RAO with a row for each amplitude: frequency or period, any heading and mode, and an amplitude or its real and imaginary parts.
/// </summary>
internal static class RaoColumns
{
    public static RaoPoints Read(TextTable table, RaoRequest request)
    {
        var (columnNames, rows) = table.Columns();
        var width = rows.Max(row => row.Cells.Length);
        if (columnNames.Length == 0 && width == 2)
            columnNames = [ColumnName.Of("column 1"), ColumnName.Of("column 2")];
        if (columnNames.Length < 2)
        {
            throw table.File.Fault(
                rows[0].Line, "No header says what the columns are.", "Add one, such as `period (s), amplitude, phase`.");
        }

        request.RefusePart();
        TableDoubts.CheckRows(table, rows, rows[0].Line, request);
        var abscissa = Abscissa(columnNames, rows[0].Line, request);
        var direction = Array.FindIndex(columnNames, IsDirection);
        var modes = ModeColumn(columnNames, rows);
        var values = Enumerable.Range(0, Math.Min(width, columnNames.Length))
            .Where(i => i != abscissa && i != direction && i != modes && MayHoldValues(columnNames[i]))
            .Where(i => rows.Exists(row => row[i].Length > 0 && !char.IsLetter(row[i][0])))
            .ToList();
        var mode = modes >= 0 ? KeepRowsOfMode(rows, modes, request) : KeepColumnsOfMode(values, columnNames, request);
        if (mode is null)
            TableDoubts.CheckMode(table, rows[0].Line, request);

        var amplitudes = AmplitudeColumns.Choose(columnNames, values, request);
        var amplitude = columnNames[amplitudes.Column];
        TableDoubts.CheckUnit($"{amplitude.Text} {amplitude.Unit}", request);
        TableDoubts.CheckAxis(columnNames[abscissa].Text, request);
        var points = rows.ConvertAll(row => new RaoPoint(
            row.Line,
            table.Number(row, abscissa, "frequency or period"),
            direction < 0 ? null : table.Number(row, direction, "heading"),
            amplitudes.In(table, row)));
        return new RaoPoints(points, RaoAxes.Of(columnNames[abscissa]), $"amplitudes from {amplitudes.Source}")
        {
            HeadingUnit = direction < 0 ? null : UnitOf(columnNames[direction]),
            Unit = MotionUnit.Of(amplitude.Unit),
            StatedUnit = amplitude.UnitAsWritten,
        };
    }

    /// <summary>All the table's rows by the number in its column of modes. Those that have none, as the header, are under null.</summary>
    public static ILookup<int?, Row> RowsByMode(TextTable table)
    {
        var header = table.Rows.FirstOrDefault(row => !row.IsComment && !Header.IsData(row) && row.Cells.Any(IsNameOfModes));
        var names = header is null ? [] : Header.Names(header, table.SplitsAtBlanks, table.Rows[^1].Cells.Length);
        var column = Array.FindIndex(names, IsNameOfModes);
        return table.Rows.ToLookup(row => column >= 0 && !row.IsComment ? NumberOfMode(row[column]) : null);
    }

    public static bool IsWordForDirection(string word) => word is "heading" or "headings" or "direction" or "dir" or "beta" or "hdg";

    private static bool IsDirection(ColumnName name) => Array.Exists(name.Words, IsWordForDirection) && !name.Has("phase");

    private static bool IsFrequency(ColumnName name) => name.Has("frequency", "freq") || name.Key == "f";

    private static bool IsNameOfModes(string name) => ColumnName.Of(name).Key is "mode" or "dof";

    private static bool IsRowNumber(ColumnName name) => name.Has("index", "id") || name.Key is "no" or "nr" or "n";

    private static bool IsWaveLength(ColumnName name) => name.Key is "wavelength" or "lambda" or "λ";

    private static bool MayHoldValues(ColumnName name) => name.Key.Length > 0 && !IsRowNumber(name) && !IsWaveLength(name)
        && (NamesResponse(name) || (RaoAxes.Of(name) is null && !IsFrequency(name)));

    /// <summary>A column such as <c>roll rate (rad/s)</c> is a response, although it has the unit of a frequency.</summary>
    private static bool NamesResponse(ColumnName name) =>
        (name.Has(RaoModes.Names) || AmplitudeColumns.IsAmplitude(name)) && !IsFrequency(name) && !name.Has("period", "omega");

    private static AngleUnit? UnitOf(ColumnName name) =>
        name.Unit.Length == 0 ? null : name.Unit.StartsWith("rad", StringComparison.Ordinal) ? AngleUnit.Radians : AngleUnit.Degrees;

    /// <summary>The column of frequencies or periods. The waves' own come before those of encounter, and wave numbers last.</summary>
    private static int Abscissa(ColumnName[] columnNames, int firstLine, RaoRequest request)
    {
        var named = Enumerable.Range(0, columnNames.Length)
            .Where(i => !NamesResponse(columnNames[i]) && (RaoAxes.Of(columnNames[i]) is not null || IsFrequency(columnNames[i])))
            .OrderBy(i => TableDoubts.IsOfEncounter(columnNames[i].Text))
            .ThenBy(i => RankOf(RaoAxes.Of(columnNames[i]), request.Options.Axis))
            .ToList();
        if (named.Count > 0)
            return named[0];

        var first = columnNames[0];
        if (IsDirection(first) || IsRowNumber(first) || IsWaveLength(first) || NamesResponse(first))
        {
            throw request.File.Fault(
                firstLine,
                $"No column is named as the frequency or period. The file has {ColumnName.List(columnNames)}.",
                "Name that column, as in `period (s)` or `omega (rad/s)`.");
        }

        if (columnNames.Length > 2)
        {
            request.Account.Warn(
                "rao_column_assumed",
                $"{request.Name} names no column as its frequency or period, so the first, {Wording.Quote(first.Text)}, was taken.",
                "Name that column, as in `period (s)` or `omega (rad/s)`.");
        }

        return 0;
    }

    /// <summary>Of several columns that could be the abscissa, the one with the lowest rank is read.</summary>
    /// <param name="axis">Null for a bare "frequency". It may be in any unit, so it ranks high only if the user states one.</param>
    private static int RankOf(RaoAxis? axis, RaoAxis? stated) => axis switch
    {
        not null when axis == stated => 0,
        null when stated is not null => 1,
        RaoAxis.RadPerS or RaoAxis.Hz or RaoAxis.Period => 2,
        null => 3,
        _ => 4,
    };

    /// <summary>The column that gives each row's mode, by its name or under a header that says so; -1 where there is none.</summary>
    private static int ModeColumn(ColumnName[] columnNames, List<Row> rows) => Enumerable.Range(0, columnNames.Length).FirstOrDefault(
        i => RaoModes.NamedIn(rows[0][i]) is not null || (IsNameOfModes(columnNames[i].Text) && ModeIn(rows[0][i]) is not null), -1);

    private static int? ModeIn(string cell) => NumberOfMode(cell) ?? RaoModes.NamedIn(cell);

    /// <summary>A program that writes all its columns alike gives mode 3 as 3.0.</summary>
    private static int? NumberOfMode(string cell) =>
        Numbers.TryParse(cell, out var number) && number is >= 1 and <= int.MaxValue && double.IsInteger(number) ? (int)number : null;

    private static int? KeepRowsOfMode(List<Row> rows, int column, RaoRequest request)
    {
        int ModeOf(Row row) => ModeIn(row[column])
            ?? throw request.File.Fault(row.Line, $"{Wording.Quote(row[column])} is not a mode.", "Write surge to yaw, or 1 to 6.");
        var mode = request.Mode([.. rows.Select(ModeOf).Distinct().Order()]);
        rows.RemoveAll(row => ModeOf(row) != mode);
        return mode;
    }

    /// <returns>Null where no mode is asked for, or the header names none.</returns>
    private static int? KeepColumnsOfMode(List<int> columns, ColumnName[] columnNames, RaoRequest request)
    {
        int? ModeOf(int column) => RaoModes.NamedIn(columnNames[column].Text);
        var held = columns.Select(ModeOf).OfType<int>().Distinct().Order().ToList();
        if (held.Count == 0 || request.Options.Mode is null)
            return null;

        var mode = request.Mode(held);
        columns.RemoveAll(column => ModeOf(column) != mode);
        return mode;
    }
}
