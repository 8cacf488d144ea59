using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Adds the rows of a text file or a sheet to a series.</summary>
internal sealed class TableRecord
{
    private readonly InputFile file;
    private readonly RecordOptions options;
    private readonly AccountBuilder account;
    private readonly TableLayout layout;
    private readonly WaveColumn[] columns;
    private readonly TimeColumns? times;
    private readonly OpenDates openDates;
    private readonly string[] missingWords;
    private int textRows;

    // The refusal of a broken row, held back because the last row of a file may simply be unfinished.
    private InputException? broken;

    public TableRecord(InputFile file, RecordOptions options, AccountBuilder account)
    {
        (this.file, this.options, this.account) = (file, options, account);
        layout = TableLayout.Of(file, options);
        var meanings = new Meaning?[layout.Headings.Length];
        for (var i = 0; i < meanings.Length; i++)
            meanings[i] = Meaning.Of(layout.Headings[i]);
        columns = WaveColumns.Choose(file, layout.Header?.Line, layout.Headings, meanings, options, account);
        times = options.StepHours is null ? new TimeColumns(file, layout, options) : null;
        openDates = new OpenDates(file);
        missingWords = options.Missing?.Split(' ') ?? [];
    }

    public void AddTo(Series series)
    {
        var first = series.Count;
        series.Expect(columns, ExpectedRows());
        using var rows = RowReader.Open(file, options.Sheet);
        var above = layout.Header?.Line ?? 0;
        while (rows.Next())
        {
            if (rows.Line > above && !rows.IsComment)
                AddRow(rows, series);
        }

        openDates.Settle(series.Times, account);
        var taken = new ColumnCleaner(file, options, account).Clean(series, first, columns, goingTo: null);
        account.Note(file, $"{rows.Description}; {times?.Description ?? $"a row every {options.StepHours} h"}, {taken}.");
        if (textRows > 0)
            account.Note(file, $"rows of text skipped among or below the data: {textRows:N0}.");
    }

    private long ExpectedRows()
    {
        using var stream = FileBytes.Open(file);
        var characters = 0;
        foreach (var row in layout.Sample)
            characters += row.Text.Length + 1;
        return stream.CanSeek ? Math.Min(stream.Length * layout.Sample.Count / characters * 21 / 20 + 16, 10_000_000) : 0;
    }

    [MethodImpl(HotPath.Compiled)]
    private void AddRow(RowReader row, Series series)
    {
        if (broken is not null)
            throw broken;

        int index;
        if (times is null)
        {
            if (layout.Header is { } header && (row[0].SequenceEqual(header[0]) && row[0].Length > 0 || IsUnits(row)))
                return;
            index = series.Add(file, SteppedTime(series.Count));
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
                    row.Line, $"There is no such date as in {FileBytes.Quote(row.Keep().Text)}.", "Correct it, or `date_order`.");
            }

            index = series.Add(file, midnight + time.Seconds - (time.Offset ?? times.Offset));
        }
        else
        {
            index = series.Add(file, time.Seconds - (time.Offset ?? times.Offset));
            openDates.Add(index, row.Line, time);
        }

        if (row.Count > layout.Headings.Length)
            CheckExtraCells(row);
        foreach (var column in columns)
        {
            var cell = row[column.Index];
            series.Columns[column.Slot]![index] = Numbers.TryParse(cell, out var value) ? value : Unusual(cell, column, row.Line);
        }
    }

    private bool IsUnits(RowReader row) => row.Line < layout.Sample[0].Line && Header.IsUnits(row.Keep());

    private long SteppedTime(int row)
    {
        var start = options.Start is { } stated ? (stated - DateTime.UnixEpoch).TotalSeconds : TimeText.Midnight(2000, 1, 1);
        var time = options.StepHours > 0 ? new TimeScale(start, 3600, "").SecondsAt(row * options.StepHours.Value) : TimeText.Invalid;
        return time != TimeText.Invalid ? time
            : throw file.Fault(null, $"A step of {options.StepHours} h gives no possible times.", "Correct `step_hours` or `start`.");
    }

    // A remark at the end of a row is harmless; one more number means that the cells have shifted.
    private void CheckExtraCells(RowReader row)
    {
        if (Numbers.TryParse(row[layout.Headings.Length], out _))
            throw Header.TooManyCells(file, row.Line, row.Count, layout.Headings.Length);
    }

    private double Unusual(ReadOnlySpan<char> cell, WaveColumn column, int line)
    {
        if (Numbers.IsMissing(cell))
            return double.NaN;

        var text = cell.ToString();
        if (Array.IndexOf(missingWords, text) >= 0)
            return double.NaN;
        if (column.Quantity == Quantity.Direction && Array.IndexOf(CompassPoints, text.ToUpperInvariant()) is >= 0 and var point)
            return point * 22.5;

        var unit = column.Heading.Unit.Length > 0 ? column.Heading.Unit : column.Slot == 0 ? options.HsUnit ?? "m" : "s";
        var bare = text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? text[..^unit.Length] : text.TrimEnd('°');
        return Numbers.TryParse(bare.Trim(), out var value) ? value : throw file.Fault(
            line,
            $"{FileBytes.Quote(text)} under {FileBytes.Quote(column.Heading.Text)} is not a number.",
            "Correct it or, if it stands for no value, list it: `columns: {missing: [CODE]}`.");
    }

    private static string[] CompassPoints => "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    // A row without a time may be a repeated header, a total or a remark. If it holds a sea state, it must not be lost unseen.
    private void SkipOrRefuse(RowReader reader)
    {
        var row = reader.Keep();
        var hs = columns[0].Index;
        var isHeader = row.Cells.Length > hs && !Header.IsData(row) && TableLayout.NamesHs(row.Cells, options)
            && Array.Exists(row.Cells, cell => TimeColumns.IsTimeName(Heading.Of(cell)));
        if (isHeader && layout.Header is { } header && Array.Exists(columns, column => row[column.Index] != header[column.Index]))
        {
            throw file.Fault(
                row.Line,
                "A second header names other columns than the first.",
                "Split the file here, and list both parts under `record`.");
        }

        InputException Unreadable() => file.Fault(
            row.Line,
            $"The time of the row {FileBytes.Quote(row.Text)} cannot be read.",
            "Write it as 2001-12-31 23:00, in UTC or with an offset such as +01:00, and separate the cells as in the other rows.");
        if (Numbers.IsNumber(row[hs]) && !Header.IsSummary(row) && (Header.IsData(row) || row[times!.Leading].Any(char.IsAsciiDigit)))
            throw Unreadable();
        if (row.Cells.Length <= hs && row[0] is [>= '0' and <= '9', ..])
            broken = Unreadable();

        textRows += row.Line > layout.Sample[0].Line ? 1 : 0;
    }
}
