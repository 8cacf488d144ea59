using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.Spectral;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records.Tabular;

/// <summary>Adds the rows of a text file or a sheet to a series.</summary>
internal sealed class TableRecordReader
{
    /// <summary>Room is made for a twentieth more rows than the file's size suggests, and a few, but never for more than this.</summary>
    private const long MostRowsExpected = 10_000_000, SpareRows = 16;

    /// <summary>Rows without times start on the first day of this year, unless the user says.</summary>
    private const int AssumedYear = 2000;

    private readonly InputFile file;
    private readonly Intake intake;
    private readonly RecordOptions options;
    private readonly TableLayout layout;
    private readonly ChosenColumn[] columns;
    private readonly LabelColumn[] labels;
    private readonly TimeColumns? times;
    private readonly SpectrumPlan? spectra;
    private readonly OpenDates openDates;
    private readonly DoubtfulLines errorCells = new();
    private readonly DoubtfulLines passedOver = new();
    private readonly DoubtfulLines shortRows = new();

    /// <summary>The column of the series that each of <see cref="columns"/> fills.</summary>
    private SeriesColumn[] targets = [];
    private int textRows;
    private bool hasTimesWithoutOffset;

    // The refusal of a broken row, held back because the last row of a file may simply be unfinished.
    private InputException? broken;

    private TableRecordReader(FileColumns inFile, TableLayout layout, ChosenColumn[] columns, SpectrumPlan? spectra, Intake intake)
    {
        file = inFile.File;
        this.intake = intake;
        this.layout = layout;
        this.columns = columns;
        this.spectra = spectra;
        options = intake.Options;
        labels = [.. LabelColumns.Choose(inFile, columns, intake)];
        times = options.StepHours is null ? new TimeColumns(file, layout, options) : null;
        openDates = new OpenDates(file);
    }

    public static FileOutcome Add(InputFile file, TableLayout layout, IColumnPlan plan, Intake intake)
    {
        if (intake.IsOfSeaStates && layout.Spectra is { IsDirectional: true })
        {
            intake.Account.Note(file, $"not read, since it holds {DirectionalFile.Content}.");
            return FileOutcome.Lacking;
        }

        var spectra = intake.IsOfSeaStates && layout.Spectra is not null ? new SpectrumPlan(file, layout, intake) : null;
        var followed = spectra ?? plan;
        var inFile = layout.ColumnsOf(file);
        var columns = followed.Choose(inFile, intake);
        if (columns.Length == 0)
            return FileOutcome.Lacking;

        new TableRecordReader(inFile, layout, columns, spectra, intake).Add(followed);
        return FileOutcome.Added;
    }

    public static InputException SecondHeader(InputFile file, int line) =>
        file.Fault(line, "A second header names other columns than the first.", "Split the file here, and list both parts under `record`.");

    private void Add(IColumnPlan plan)
    {
        var series = intake.Series;
        var account = intake.Account;
        var first = series.Count;
        series.Expect(file, ExpectedRows());
        targets = Array.ConvertAll(columns, column => series.ColumnOf(column.Variable));
        using var rows = RowReader.Open(file, options.Sheet);
        AddRows(rows, series);
        openDates.Settle(series.Times, account);
        var taken = plan.Clean(new FileRows(file, intake, first) { Remarks = layout.Remarks }, columns, labels);
        account.Note(file, $"{rows.Description}; {times?.Description ?? $"a row every {options.StepHours} h"}, {taken}.");
        if (textRows > 0)
            account.Note(file, $"rows of text skipped among or below the data: {textRows:N0}.");
        rows.Sheets.WarnOfOthers(file, account);
        WarnOfDoubts(account);
    }

    private void WarnOfDoubts(AccountBuilder account)
    {
        if (hasTimesWithoutOffset)
            times?.Zone?.WarnIfUncertain(file, account);
        errorCells.WarnOfErrorCells(file, "missing", account);
        passedOver.WarnOfRowsPassedOver(file, account);
        if (shortRows.Count > 0)
        {
            account.Warn(
                "short_rows",
                $"Rows that lack a cell were read as if it were their last: {shortRows.Describe(file)}.",
                "Write a code such as NaN in each empty cell, so that no value lands in another column.");
        }

        if (times is null && options.Start is null)
        {
            account.Warn(
                "start_assumed",
                $"The rows have no times and were taken to start on {AssumedYear}-01-01, so their months and calendar years are made up.",
                "State the first time, as in `columns: {start: 1995-07-01 00:00}`.");
        }
    }

    /// <summary>A guess from the file's size, so that the series need not grow and copy itself; 0 for a gzipped file.</summary>
    private long ExpectedRows()
    {
        using var stream = FileContent.Open(file);
        var characters = 0;
        foreach (var row in layout.Sample)
            characters += row.Text.Length + 1;
        if (!stream.CanSeek)
            return 0;

        var rows = stream.Length * layout.Sample.Count / characters;
        return Math.Min(rows + rows / 20 + SpareRows, MostRowsExpected);
    }

    [MethodImpl(HotPath.Compiled)]
    private void AddRows(RowReader rows, Series series)
    {
        var header = layout.Header?.Line ?? 0;
        var firstData = layout.Sample[0].Line;
        while (rows.Next())
        {
            var line = rows.Line;
            if (line > header && spectra is not null && spectra.IsRepeatedHeader(rows))
                continue;
            if (line > header && !rows.IsComment && (line >= firstData || !IsUnits(rows.Keep())))
                AddRow(rows, series);
        }
    }

    [MethodImpl(HotPath.Compiled)]
    private void AddRow(RowReader row, Series series)
    {
        if (broken is not null)
            throw broken;

        int index;
        if (times is null)
        {
            // The header is repeated where files were joined.
            if (layout.Header is { } header && row[0].SequenceEqual(header[0]) && row[0].Length > 0)
                return;
            index = series.Add(SteppedTime(series.Count));
        }
        else if (!times.TryRead(row, out var time))
        {
            SkipOrRefuse(row);
            return;
        }
        else if ((time.Order ?? times.StatedOrder) is { } order)
        {
            var midnight = time.Midnight(order);
            if (midnight == TimeText.Invalid)
            {
                throw file.Fault(
                    row.Line, $"There is no such date as in {Wording.Quote(row.Keep().Text)}.", "Correct it, or `date_order`.");
            }

            index = series.Add(midnight + time.Seconds - OffsetOf(time, times));
        }
        else
        {
            index = series.Add(time.Seconds - OffsetOf(time, times));
            openDates.Add(index, row.Line, time);
        }

        if (row.Count > layout.ColumnNames.Length && layout.Spectra is not { IsPaired: true })
            CheckExtraCells(row);
        else if (row.Count < layout.ColumnNames.Length && row.MayHaveShifted && spectra is null)
            shortRows.Add(row.Line, row.Keep().Text);
        foreach (var label in labels)
            label.Add(row[label.Index]);
        if (spectra is not null)
        {
            spectra.Read(row, index);
            return;
        }

        for (var i = 0; i < columns.Length; i++)
        {
            var cell = row[columns[i].Index];
            targets[i].Values[index] = Numbers.TryParse(cell, out var value) ? value : ValueOfText(cell, columns[i], row.Line);
        }
    }

    private static bool IsUnits(Row row) => UnitCodes.IsRow(row) || (Header.IsUnits(row) && !Header.IsData(row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OffsetOf(TimeText time, TimeColumns columns)
    {
        hasTimesWithoutOffset |= time.Offset is null;
        return time.Offset ?? columns.Offset;
    }

    private long SteppedTime(int row)
    {
        var start = options.Start is { } stated ? (stated - DateTime.UnixEpoch).TotalSeconds : TimeText.Midnight(AssumedYear, 1, 1);
        var hoursFromStart = new TimeScale(start, TimeSpan.SecondsPerHour, "");
        var time = options.StepHours > 0 ? hoursFromStart.SecondsAt(row * options.StepHours.Value) : TimeText.Invalid;
        return time != TimeText.Invalid ? time
            : throw file.Fault(null, $"A step of {options.StepHours} h gives no possible times.", "Correct `step_hours` or `start`.");
    }

    // A remark at the end of a row is harmless; one more number means that the cells have shifted.
    private void CheckExtraCells(RowReader row)
    {
        if (Numbers.TryParse(row[layout.ColumnNames.Length], out _))
            throw Header.TooManyCells(file, row.Line, row.Count, layout.ColumnNames.Length);
    }

    /// <summary>Reads a cell that is no plain number: a word for no value, a point of the compass, or a number with its unit.</summary>
    private double ValueOfText(ReadOnlySpan<char> cell, ChosenColumn column, int line)
    {
        var isError = Numbers.IsError(cell);
        if (!isError && Numbers.IsMissing(cell))
            return double.NaN;

        var text = cell.ToString();
        var isListed = intake.MissingCodesOf(column.Variable).Lists(text);
        if (isError && !isListed)
            errorCells.Add(line, text);
        if (isError || isListed)
            return double.NaN;

        var compassPoint = column.Variable.Kind == VariableKind.Direction ? Array.IndexOf(CompassPoints, text.ToUpperInvariant()) : -1;
        if (compassPoint >= 0)
            return compassPoint * 360.0 / CompassPoints.Length;

        var usualUnit = column.Variable == Variable.Hs ? options.HsUnit ?? "m" : column.Variable.Unit;
        var unit = column.Name.Unit.Length > 0 ? column.Name.Unit : usualUnit;
        var bare = text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? text[..^unit.Length] : text.TrimEnd('°');
        return Numbers.TryParse(bare.Trim(), out var value) ? value : throw file.Fault(
            line,
            $"{Wording.Quote(text)} under {Wording.Quote(column.Name.Text)} is not a number.",
            "Correct it or, if it stands for no value, list it: `columns: {missing: [CODE]}`.");
    }

    private static string[] CompassPoints => "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    /// <summary>
    /// Deals with a row whose time cannot be read. A repeated header, a total or a remark is skipped. A row that holds a value is
    /// refused, or at least warned of.
    /// </summary>
    private void SkipOrRefuse(RowReader reader)
    {
        var row = reader.Keep();
        var leading = columns[0].Index;
        var isHeader = row.Cells.Length > leading && !Header.IsData(row) && TopRows.NamesTime(row.Cells)
            && (intake.IsOfSeaStates ? TopRows.NamesHs(row.Cells, options) : !row.Cells.Any(Numbers.IsNumber));
        if (isHeader && layout.Header is { } header && Array.Exists(columns, column => row[column.Index] != header[column.Index]))
            throw SecondHeader(file, row.Line);

        InputException Unreadable() => file.Fault(
            row.Line,
            $"The time of the row {Wording.Quote(row.Text)} cannot be read.",
            "Write it as 2001-12-31 23:00, in UTC or with an offset such as +01:00, and separate the cells as in the other rows.");
        var holdsValue = Numbers.IsNumber(row[leading]) && !Header.IsSummary(row);
        if (holdsValue && (Header.IsData(row) || row[times!.Leading].Any(char.IsAsciiDigit)))
            throw Unreadable();
        if (row.Cells.Length <= leading && row[0] is [>= '0' and <= '9', ..])
            broken = Unreadable();

        if (holdsValue && row.Line > layout.Sample[0].Line)
            passedOver.Add(row.Line, row.Text);
        textRows += row.Line > layout.Sample[0].Line ? 1 : 0;
    }
}
