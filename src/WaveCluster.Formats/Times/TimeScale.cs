using WaveCluster.Formats.Text;

namespace WaveCluster.Formats.Times;

/// <summary>Times as a count of some unit from an origin.</summary>
/// <param name="Origin">Seconds since 1970.</param>
/// <param name="Unit">Seconds.</param>
internal sealed record TimeScale(double Origin, double Unit, string Description)
{
    /// <summary>A count that gives a time before the first of these years, or from the second on, is taken for a missing code.</summary>
    public const int FirstYear = 1000, EndYear = 9998;

    private const double Day = TimeSpan.SecondsPerDay;
    private const string Since = " since ";

    /// <summary>The Gregorian calendar repeats after so many years, which have so many days.</summary>
    private const int CycleYears = 400, CycleDays = 146_097;

    private const int GregorianReform = 1582;

    /// <summary>The number that each program gives to 1970-01-01.</summary>
    private const int MatlabEpochDay = 719_529, ExcelEpochDay = 25_569;

    private static readonly long Earliest = TimeText.Midnight(FirstYear, 1, 1);
    private static readonly long Latest = TimeText.Midnight(EndYear, 1, 1);

    /// <summary>Whether its origin states an offset other than UTC's.</summary>
    public bool HasOffset { get; private init; }

    /// <summary>Reads the CF spelling, such as "hours since 1900-01-01 00:00:00".</summary>
    /// <param name="julianBefore1582">Whether an origin before the Gregorian reform is a Julian date, as in CF's standard calendar.</param>
    public static TimeScale? Parse(string units, bool julianBefore1582 = true)
    {
        var since = units.IndexOf(Since, StringComparison.OrdinalIgnoreCase);
        if (since < 0 || !TimeText.TryParse(units.AsSpan(since + Since.Length).Trim().Trim(")]"), out var origin))
            return null;

        var unit = Units.SecondsIn(units[..since]) ?? Units.SecondsIn(ColumnName.WordsOf(units[..since]).LastOrDefault() ?? "");

        // Moving the origin on by one cycle, and back below, keeps the year 1 from being read as the two-digit year 2001.
        var year = origin.First;
        var midnight = TimeText.Midnight(year + CycleYears, origin.Second, origin.Third);

        // The days by which the Julian calendar is behind: it has a leap day in every century year, and not just in every fourth.
        var drift = julianBefore1582 && year < GregorianReform ? year / 100 - year / 400 - 2 : 0;
        if (unit is null || midnight == TimeText.Invalid)
            return null;

        var offset = origin.Offset ?? 0;
        var start = midnight + (drift - CycleDays) * Day + origin.Seconds - offset;
        return new TimeScale(start, unit.Value, units.Trim()) { HasOffset = offset != 0 };
    }

    /// <summary>
    /// The scale of a column of numbers, from its header or their size; null for compact dates and for counts from nowhere.
    /// </summary>
    public static TimeScale? Of(ColumnName name, List<string> sample)
    {
        if ((Parse(name.Text) ?? Parse(name.Unit)) is { } stated)
            return stated;

        var cells = sample.FindAll(Numbers.IsNumber);
        if (cells.TrueForAll(IsCompactDate) || !Numbers.TryParse(cells[0], out var first))
            return null;

        // For any date of the last two centuries, the units differ so much in size that the size tells them apart.
        return Math.Abs(first) switch
        {
            >= 1e17 => new TimeScale(0, 1e-9, "nanoseconds since 1970"),
            >= 1e14 => new TimeScale(0, 1e-6, "microseconds since 1970"),
            >= 1e11 => new TimeScale(0, 1e-3, "milliseconds since 1970"),
            >= 3e7 => new TimeScale(0, 1, "seconds since 1970"),
            _ when name.Has("epoch", "unix") => new TimeScale(0, 1, "seconds since 1970"),
            _ when name.Unit is not ("" or "days" or "d") && StatedZone.InName(name.Text + " " + name.Unit) is null => null,
            >= 680_000 and < 780_000 => new TimeScale(-MatlabEpochDay * Day, Day, "MATLAB day numbers"),
            >= 10_000 and < 80_000 => new TimeScale(-ExcelEpochDay * Day, Day, "Excel day numbers"),
            _ => null,
        };
    }

    /// <summary>Whether a number reads as yyyymmdd with any hours, minutes and seconds after it.</summary>
    public static bool IsCompactDate(string cell) => TimeText.TryParse(cell, out var time)
        && time.First is >= 1800 and < 2200 && time.Midnight(DateLayout.YearFirst) != TimeText.Invalid;

    /// <summary>Seconds since 1970, or <see cref="TimeText.Invalid"/> outside the years 1000 to 9997.</summary>
    public long SecondsAt(double count)
    {
        var seconds = Math.Round(Origin + count * Unit);
        return seconds >= Earliest && seconds < Latest ? (long)seconds : TimeText.Invalid;
    }

    public bool TryRead(ReadOnlySpan<char> text, out TimeText time)
    {
        time = default;
        var seconds = Numbers.TryParse(text, out var count) ? SecondsAt(count) : TimeText.Invalid;
        if (seconds == TimeText.Invalid)
            return false;
        var moment = DateTime.UnixEpoch.AddSeconds(seconds);
        time = new TimeText(moment.Year, moment.Month, moment.Day, DateLayout.YearFirst, (int)moment.TimeOfDay.TotalSeconds, null);
        return true;
    }
}
