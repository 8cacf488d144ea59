using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers.Records.Tabular;

/// <summary>The columns of a table that give its times: a date with or without a clock, or year, month, day and so on.</summary>
internal sealed class TimeColumns
{
    private const int None = -1;

    /// <summary>A larger number in a date column counts seconds or less, or has hours after yyyymmdd. Both give a time of day.</summary>
    private const double LargestDayNumber = 1e8;

    private const string Remedy =
        "Name it, as in `columns: {time: NAME}`, or state the step of a file without times: `columns: {step_hours: 3}`.";

    private readonly ColumnName[] columnNames;

    // The position of each column. Either the date has one, or the year, month and day have. The clock may hold just the hour.
    private readonly int date = None;
    private readonly int year = None;
    private readonly int month = None;
    private readonly int day = None;
    private readonly int clock = None;
    private readonly int minute = None;
    private readonly int second = None;
    private readonly TimeScale? scale;
    private readonly ClockStyle clockStyle;

    public TimeColumns(InputFile file, TableLayout layout, RecordOptions options)
    {
        columnNames = layout.ColumnNames;
        var named = ColumnName.FindAll(file, layout.Header?.Line, columnNames, options.Time);
        if (named.Length >= 3)
        {
            int At(int i) => i < named.Length ? named[i] : None;
            year = At(0);
            month = At(1);
            day = At(2);
            clock = At(3);
            minute = At(4);
            second = At(5);
        }
        else if (named.Length > 0)
        {
            date = named[0];
            clock = named.Length > 1 ? named[1] : None;
        }
        else
        {
            date = FindDate(layout.Sample);
            year = Find(None, "year", "yyyy", "yy", "yr", "y");
            month = Find(None, "month", "mm", "mo", "mon", "m");
            day = Find(None, "day", "dd", "dy", "d");
        }

        // Where a file has both, one column with the date and the time of day is preferred to separate ones.
        var isSplit = year != None && month != None && day != None;
        if (isSplit && (date == None || !HasTimeOfDay(layout.Sample)))
        {
            date = None;
        }
        else if (date != None)
        {
            year = None;
            month = None;
            day = None;
        }
        else
        {
            throw file.Fault(layout.Header?.Line, "No column gives the time.", Remedy);
        }

        scale = date == None ? null : ScaleOfDates(file, layout.Sample);
        if (named.Length <= 1 && (date == None || !HasTimeOfDay(layout.Sample)))
        {
            clock = Find(date, "hour", "hh", "hr", "h", "hours", "time", "timeofday", "hhmm", "hrmn", "hhmmss", "timeutc", "utc", "gmt");
            if (clock == None && date != None)
                clock = FindClock(layout.Sample[0]);
            minute = clock == None ? None : Find(month, "minute", "min", "mn", "mi", "mm", "minutes", "m");
            second = minute == None ? None : Find(None, "second", "sec", "ss", "seconds");
        }

        clockStyle = clock == None ? ClockStyle.Hours : StyleOf(layout.Sample.ConvertAll(row => row[clock]));
        var spelling = (columnNames[Leading].Text + " " + columnNames[Leading].Unit).ToLowerInvariant();
        StatedOrder = LayoutOf(options.DateOrder) ?? OrderIn(spelling);
        Zone = options.UtcOffsetHours is null && scale is not { HasOffset: true } ? ZoneIn(layout) : null;
        Offset = options.UtcOffsetHours is { } hours ? (int)(hours * 3600) : Zone?.Offset ?? 0;
    }

    /// <summary>How half past six is written as a number: 6.5, 630, 6.30 or 0.2708.</summary>
    private enum ClockStyle
    {
        Hours,
        Hhmm,
        HoursPointMinutes,
        ShareOfDay,
    }

    /// <summary>The first of the columns, which a message quotes.</summary>
    public int Leading => date == None ? year : date;

    /// <summary>What the user or the header says of the order of day and month.</summary>
    public DateLayout? StatedOrder { get; }

    /// <summary>What the file says of its zone, unless the user stated it.</summary>
    public StatedZone? Zone { get; }

    /// <summary>Seconds ahead of UTC, for times that state no offset.</summary>
    public int Offset { get; }

    public string Description =>
        $"time from {string.Join(' ', Columns().Select(column => Wording.Quote(columnNames[column].Text)))}"
        + (scale is null ? "" : $" ({scale.Description})")
        + (Offset == 0 ? "" : $" (UTC{Offset / 3600.0:+0.##;-0.##}, converted to UTC)");

    public static bool IsTimeName(ColumnName columnName) =>
        columnName.Has(
            "time", "date", "datetime", "timestamp", "year", "yyyy", "yy", "yr", "epoch", "utc", "hour", "hh", "datum", "dato", "tid")
        || columnName.Key.StartsWith("yyyymmdd", StringComparison.Ordinal);

    /// <summary>The time of the current row. Where its order is null, the date is still to be settled.</summary>
    [MethodImpl(HotPath.Compiled)]
    public bool TryRead(RowReader row, out TimeText time)
    {
        time = default;
        if (date == None)
        {
            if (!TryWhole(row[year], out var y) || !TryWhole(row[month], out var m) || !TryWhole(row[day], out var d))
                return false;
            time = new TimeText(y, m, d, DateLayout.YearFirst, 0, null);
        }
        else if (scale is not null ? !scale.TryRead(row[date], out time) : !TimeText.TryParse(row[date], out time))
        {
            return false;
        }

        if (clock == None)
            return true;
        if (!TryReadClock(row, out var seconds, out var offset))
            return false;
        time = time with { Seconds = time.Seconds + seconds, Offset = offset ?? time.Offset };
        return true;
    }

    /// <summary>What the numbers in the date column count from. Null where it holds dates as text, or as yyyymmdd.</summary>
    private TimeScale? ScaleOfDates(InputFile file, List<Row> sample)
    {
        if (sample.Find(row => row[date].Length > 0) is not { } first || !Numbers.IsNumber(first[date]))
            return null;

        var found = TimeScale.Of(columnNames[date], sample.ConvertAll(row => row[date]));
        if (found is null && !TimeScale.IsCompactDate(first[date]))
            throw file.Fault(first.Line, $"{Wording.Quote(first[date])} is not a date, and nothing says what it counts from.", Remedy);
        return found;
    }

    private bool TryReadClock(RowReader row, out int seconds, out int? offset)
    {
        seconds = 0;
        offset = null;
        var text = row[clock];
        var isHhmmss = text.Length == 6 && !text.ContainsAnyExceptInRange('0', '9');
        if (isHhmmss || !Numbers.TryParse(text, out var hours))
            return !text.IsEmpty && ClockText.TryParse(text, out seconds, out offset);

        hours = clockStyle switch
        {
            ClockStyle.Hhmm => Math.Floor(hours / 100) + hours % 100 / 60,
            ClockStyle.HoursPointMinutes => Math.Floor(hours) + hours % 1 / 0.6,
            ClockStyle.ShareOfDay => 24 * hours,
            _ => hours,
        };
        var minutes = 0;
        var rest = 0.0;
        if (hours is < 0 or > 24 || (minute != None && !TryWhole(row[minute], out minutes))
            || (second != None && !Numbers.TryParse(row[second], out rest)))
        {
            return false;
        }

        seconds = (int)Math.Round(hours * 3600) + minutes * 60 + (int)rest;
        return minutes < 60 && rest is >= 0 and <= 60;
    }

    private static ClockStyle StyleOf(List<string> cells)
    {
        var numbers = cells.ConvertAll(cell => Numbers.TryParse(cell, out var value) ? value : 0);
        if (numbers.Exists(value => value is > 24 and <= 2400))
            return ClockStyle.Hhmm;

        // Two decimals under 60 are minutes, unless they are all such as quarters of an hour have.
        if (cells.TrueForAll(cell => cell is [.., '.', <= '5', _]) && cells.Exists(cell => cell[^2..] is not ("00" or "25" or "50")))
            return ClockStyle.HoursPointMinutes;
        return numbers.TrueForAll(value => value < 1) && numbers.Exists(value => value > 0) ? ClockStyle.ShareOfDay : ClockStyle.Hours;
    }

    private static bool TryWhole(ReadOnlySpan<char> text, out int whole)
    {
        var parsed = Numbers.TryParse(text, out var value);
        whole = (int)value;
        return parsed && whole == value && whole is >= 0 and < 10_000;
    }

    // A column of dates, whatever its name and in UTC if there is a choice; or else one of numbers that is named as a time.
    private int FindDate(List<Row> sample)
    {
        var found = None;
        var best = 0;
        for (var i = 0; i < columnNames.Length; i++)
        {
            var column = i;
            var columnName = columnNames[i];
            var named = IsTimeName(columnName) && !columnName.Has("year", "yyyy", "yy", "yr", "hour", "hh");
            var dates = sample.Exists(row => (named || !Numbers.IsNumber(row[column])) && TimeText.TryParse(row[column], out _));
            var isUtc = dates && (columnName.Has("utc", "gmt") || columnName.Unit is "utc" or "gmt");

            // Each sign outweighs all those after it.
            var score = (dates ? 4 : 0) + (named ? 2 : 0) + (isUtc ? 1 : 0);
            if (score > best)
            {
                found = i;
                best = score;
            }
        }

        return found;
    }

    // Whatever its name: the column after the date if it has a colon, or else the only one that holds a time of day.
    private int FindClock(Row row)
    {
        if (date + 1 < columnNames.Length && row[date + 1].Contains(':'))
            return date + 1;
        var clocks = Enumerable.Range(0, columnNames.Length)
            .Where(i => row[i].Contains(':') && ClockText.TryParse(row[i], out _, out _));
        return clocks.ToList() is [var only] ? only : None;
    }

    private bool HasTimeOfDay(List<Row> sample) => sample.Exists(row =>
        TimeText.TryParse(row[date], out var time)
            ? time.Seconds != 0
            : Numbers.TryParse(row[date], out var count) && (count > LargestDayNumber || count % 1 != 0));

    private int Find(int except, params ReadOnlySpan<string> keys)
    {
        for (var i = 0; i < columnNames.Length; i++)
        {
            // A column named H is a height if it has any other unit than that of a clock.
            var name = columnNames[i];
            if (i != except && keys.Contains(name.Key) && (name.Key != "h" || name.Unit is "" or "h" or "utc"))
                return i;
        }

        return None;
    }

    private static DateLayout? LayoutOf(DateOrder? stated) => stated switch
    {
        null => null,
        DateOrder.DayFirst => DateLayout.DayFirst,
        DateOrder.YearFirst => DateLayout.YearFirst,
        _ => DateLayout.MonthFirst,
    };

    /// <summary>The order that a name such as "date (dd/mm/yyyy)" spells out, if any.</summary>
    private static DateLayout? OrderIn(string spelling)
    {
        int At(string part) => spelling.IndexOf(part, StringComparison.Ordinal);
        var yearAt = At("yy");
        var monthAt = At("mm");
        var dayAt = At("dd");
        if (yearAt < 0 || monthAt < 0 || dayAt < 0)
            return null;
        if (yearAt < monthAt)
            return DateLayout.YearFirst;
        return dayAt < monthAt ? DateLayout.DayFirst : DateLayout.MonthFirst;
    }

    /// <summary>The zone in the names of the time columns, or else in a column of zones or in the text above the data.</summary>
    private StatedZone? ZoneIn(TableLayout layout)
    {
        var names = Columns().Select(column => $"{columnNames[column].Text} {columnNames[column].Unit}".Trim());
        if (StatedZone.InName(string.Join(' ', names)) is { } named)
            return named;

        var column = Array.FindIndex(columnNames, columnName => columnName.Key is "timezone" or "tzcd" or "utcoffset");
        var zones = column < 0 ? [] : layout.Sample.Select(row => $"time zone {row[column]}");
        return StatedZone.InRemarks(zones.Concat(layout.Remarks));
    }

    /// <summary>The positions of the columns that the time is read from.</summary>
    public IEnumerable<int> Columns() => new[] { date, year, month, day, clock, minute, second }.Where(column => column != None);
}
