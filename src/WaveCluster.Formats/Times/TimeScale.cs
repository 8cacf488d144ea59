using WaveCluster.Formats.Text;

namespace WaveCluster.Formats.Times;

/// <summary>Times as a count of some unit from an origin.</summary>
/// <param name="Origin">Seconds since 1970.</param>
/// <param name="Unit">Seconds.</param>
internal sealed record TimeScale(double Origin, double Unit, string Description)
{
    private const double Day = 86_400;
    private static readonly long Earliest = TimeText.Midnight(1000, 1, 1), Latest = TimeText.Midnight(9998, 1, 1);

    /// <summary>Whether its origin states an offset other than UTC's.</summary>
    public bool HasOffset { get; private init; }

    /// <summary>Reads the CF spelling, such as "hours since 1900-01-01 00:00:00".</summary>
    /// <param name="julianBefore1582">Whether an origin before the Gregorian reform is a Julian date, as in CF's standard calendar.</param>
    public static TimeScale? Parse(string units, bool julianBefore1582 = true)
    {
        var since = units.IndexOf(" since ", StringComparison.OrdinalIgnoreCase);
        if (since < 0 || !TimeText.TryParse(units.AsSpan(since + 7).Trim().Trim(")]"), out var origin))
            return null;

        var unit = Units.SecondsIn(units[..since]) ?? Units.SecondsIn(ColumnName.WordsOf(units[..since]).LastOrDefault() ?? "");

        // The calendar repeats every 400 years, which keeps the year 1 from being taken for 2001.
        var midnight = TimeText.Midnight(origin.First + 400, origin.Second, origin.Third);
        var drift = julianBefore1582 && origin.First < 1582 ? origin.First / 100 - origin.First / 400 - 2 : 0;
        if (unit is null || midnight == TimeText.Invalid)
            return null;

        var offset = origin.Offset ?? 0;
        var start = midnight + (drift - 146_097) * Day + origin.Seconds - offset;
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
        return Math.Abs(first) switch
        {
            >= 1e17 => new TimeScale(0, 1e-9, "nanoseconds since 1970"),
            >= 1e14 => new TimeScale(0, 1e-6, "microseconds since 1970"),
            >= 1e11 => new TimeScale(0, 1e-3, "milliseconds since 1970"),
            >= 3e7 => new TimeScale(0, 1, "seconds since 1970"),
            _ when name.Has("epoch", "unix") => new TimeScale(0, 1, "seconds since 1970"),
            _ when name.Unit is not ("" or "days" or "d") && StatedZone.InName(name.Text + " " + name.Unit) is null => null,
            >= 680_000 and < 780_000 => new TimeScale(-719_529 * Day, Day, "MATLAB day numbers"),
            >= 10_000 and < 80_000 => new TimeScale(-25_569 * Day, Day, "Excel day numbers"),
            _ => null,
        };
    }

    /// <summary>Whether a number reads as yyyymmdd with any hours, minutes and seconds after it.</summary>
    public static bool IsCompactDate(string cell) => TimeText.TryParse(cell, out var time)
        && time.First is >= 1800 and < 2200 && time.Midnight(DateLayout.YearFirst) != TimeText.Invalid;

    /// <summary>Seconds since 1970, or <see cref="TimeText.Invalid"/> outside the years 1000 to 9997.</summary>
    public long SecondsAt(double count) =>
        Math.Round(Origin + count * Unit) is var seconds && seconds >= Earliest && seconds < Latest ? (long)seconds : TimeText.Invalid;

    public bool TryRead(ReadOnlySpan<char> text, out TimeText time)
    {
        time = default;
        if (!Numbers.TryParse(text, out var count) || SecondsAt(count) is not (not TimeText.Invalid and var seconds))
            return false;
        var moment = DateTime.UnixEpoch.AddSeconds(seconds);
        time = new TimeText(moment.Year, moment.Month, moment.Day, DateLayout.YearFirst, (int)moment.TimeOfDay.TotalSeconds, null);
        return true;
    }
}
