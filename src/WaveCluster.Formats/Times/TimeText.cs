using System.Runtime.CompilerServices;

namespace WaveCluster.Formats.Times;

/// <summary>A date and time as written, before it is known which of its numbers is the day.</summary>
/// <param name="Order">Null where the spelling leaves it open.</param>
/// <param name="Seconds">Since midnight.</param>
/// <param name="Offset">Seconds ahead of UTC, where the text says.</param>
/// <param name="Dotted">Points stand between the numbers, which nearly always means that the day is first.</param>
internal readonly record struct TimeText(int First, int Second, int Third, DateLayout? Order, int Seconds, int? Offset, bool Dotted = false)
{
    /// <summary>Stands for a date that does not exist.</summary>
    public const long Invalid = long.MinValue;

    private const int DaysBeforeEpoch = 719_162;
    private const string Months = "jan feb mar apr may jun jul aug sep oct nov dec ";
    private const string Weekdays = "mon tue wed thu fri sat sun ";

    /// <summary>Seconds since 1970 at the start of a day, or <see cref="Invalid"/>. Two-digit years run from 1940 to 2039.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static long Midnight(int year, int month, int day)
    {
        year += year is < 0 or >= 100 ? 0 : year < 40 ? 2000 : 1900;
        return year is < 1 or > 9998 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month)
            ? Invalid
            : (new DateOnly(year, month, day).DayNumber - DaysBeforeEpoch) * 86_400L;
    }

    /// <summary>Rounds seconds since 1970.</summary>
    public static long NearestMinute(long seconds) => (long)Math.Floor((seconds + 30) / 60.0) * 60;

    public long Midnight(DateLayout order) => order switch
    {
        DateLayout.YearFirst => Third > 31 ? Invalid : Midnight(First, Second, Third),
        DateLayout.DayFirst => Midnight(Third, Second, First),
        _ => Midnight(Third, First, Second),
    };

    /// <summary>Reads a date of three parts, or its eight digits, and any time of day and offset after it.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static bool TryParse(ReadOnlySpan<char> text, out TimeText time)
    {
        // Most files write 2001-12-31 23:00:00, or the start of it, which is read here at a fraction of the cost.
        if (text.Length is 10 or 13 or 16 or 19 && text[4] == '-' && text[7] == '-' && (text.Length < 13 || text[10] is ' ' or 'T' or '-')
            && (text.Length < 16 || text[13] == ':') && (text.Length < 19 || text[16] == ':'))
        {
            var (century, year, month, day) = (Pair(text, 0), Pair(text, 2), Pair(text, 5), Pair(text, 8));
            var (hour, minute, second) = (Pair(text, 11), Pair(text, 14), Pair(text, 17));
            time = new TimeText(100 * century + year, month, day, DateLayout.YearFirst, 3600 * hour + 60 * minute + second, null);
            if ((century | year | month | day | hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60)
                return true;
        }

        return TryParseAnySpelling(text, out time);
    }

    /// <summary>Two digits; 0 past the end of the text, and -1 for anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pair(ReadOnlySpan<char> text, int at) =>
        at >= text.Length ? 0
            : char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]) ? 10 * (text[at] - '0') + text[at + 1] - '0'
            : -1;

    private static bool TryParseAnySpelling(ReadOnlySpan<char> text, out TimeText time)
    {
        time = default;
        Span<int> parts = stackalloc int[3];
        int at = 0, count = 0, monthAt = -1;
        var (yearFirst, dotted) = (false, false);
        while (count < 3)
        {
            for (; at < text.Length && text[at] is '-' or '/' or '.' or ' ' or ',' or '_' && at > 0; at++)
                dotted |= text[at] == '.';
            var start = at;
            var digits = Digits(text, ref at, 8, out var number);
            if (digits == 8 && count == 0)
            {
                (parts[0], parts[1], parts[2], count, yearFirst) = (number / 10_000, number / 100 % 100, number % 100, 3, true);
            }
            else if (digits is 1 or 2 or 4)
            {
                yearFirst |= count == 0 && digits == 4;
                parts[count++] = number;
            }
            else
            {
                while (at < text.Length && char.IsAsciiLetter(text[at]))
                    at++;
                var word = text[start..at];
                if (digits == 0 && monthAt < 0 && count < 2 && Lookup(Months, word) is > 0 and var month)
                    parts[monthAt = count++] = month;
                else if (digits > 0 || !(count == 0 ? Lookup(Weekdays, word) > 0 : word is "st" or "nd" or "rd" or "th"))
                    return false;
            }
        }

        if (!TryParseClock(text[at..], out var seconds, out var offset))
            return false;

        DateLayout? order = yearFirst ? DateLayout.YearFirst
            : monthAt == 0 ? DateLayout.MonthFirst
            : monthAt == 1 ? DateLayout.DayFirst
            : null;
        time = new TimeText(parts[0], parts[1], parts[2], order, seconds, offset, dotted);
        return true;
    }

    /// <summary>Reads a time of day such as 6, 0630, 06:30:15.5 or 6:30 PM, and any offset. No text at all is midnight.</summary>
    public static bool TryParseClock(ReadOnlySpan<char> text, out int seconds, out int? offset)
    {
        (seconds, offset) = (0, null);
        var at = 0;
        while (at < text.Length && text[at] is ' ' or 'T' or 't' or '-' or '_' or ',' or ':' or '.' or '/' or '\u00A0')
            at++;

        Span<int> parts = stackalloc int[3];
        var count = 0;
        var separator = '\0';
        while (count < 3 && Digits(text, ref at, 2, out parts[count]) > 0)
        {
            // A minus sign after 06:30 starts an offset; after 06, as in 2000-01-01-06-30, the minutes.
            if (++count < 3 && at + 1 < text.Length && text[at] is ':' or '.' or '-' or 'h' or ' ' && char.IsAsciiDigit(text[at + 1])
                && (count == 1 || text[at] == separator) && !(text[at] == '-' && text[at..].Contains(':')))
            {
                separator = text[at++];
            }
        }

        if (count == 3 && at < text.Length && text[at] is '.' or ',')
        {
            for (at++; at < text.Length && char.IsAsciiDigit(text[at]);)
                at++;
        }

        var hour = parts[0];
        if (at < text.Length && !TryParseSuffix(text[at..].Trim(), ref hour, out offset))
            return false;
        seconds = hour * 3600 + parts[1] * 60 + parts[2];
        return seconds <= 86_400 && parts[1] < 60 && parts[2] <= 60;
    }

    /// <summary>Reads Z, UTC, GMT, +01, +0100, -03:30, UTC+5.5 or AEST as seconds ahead of UTC.</summary>
    public static bool TryParseOffset(ReadOnlySpan<char> text, out int offset)
    {
        offset = 0;
        if (text.StartsWith("utc", StringComparison.OrdinalIgnoreCase) || text.StartsWith("gmt", StringComparison.OrdinalIgnoreCase))
            text = text[3..].TrimStart();
        if (text is "" or "Z" or "z")
            return true;
        if (TimeZones.OffsetOf(text) is { } named)
        {
            offset = named;
            return true;
        }

        // In +530, the hour has one digit.
        var at = 1;
        var hourDigits = text.Length == 4 && !text[1..].ContainsAnyExceptInRange('0', '9') ? 1 : 2;
        if (text[0] is not ('+' or '-' or '−') || Digits(text, ref at, hourDigits, out var hours) == 0)
            return false;
        var isFraction = at < text.Length && text[at] is '.' or ',';
        at += isFraction || (at < text.Length && text[at] == ':') ? 1 : 0;
        var digits = Digits(text, ref at, 2, out var minutes);
        minutes = isFraction ? MinutesInFraction(digits == 1 ? 10 * minutes : minutes) : minutes;
        offset = (text[0] == '+' ? 60 : -60) * (hours * 60 + minutes);
        return text[at..].Trim() is "" or "UTC" && hours <= 14 && minutes < 60;
    }

    // Zones differ by half and quarter hours, so 5.5 and 5.30 can only mean the same. Anything else gives too many minutes.
    private static int MinutesInFraction(int hundredths) => hundredths switch { 0 => 0, 50 or 30 => 30, 75 or 45 => 45, _ => 60 };

    private static bool TryParseSuffix(ReadOnlySpan<char> text, ref int hour, out int? offset)
    {
        offset = null;
        if (text is ['a' or 'A' or 'p' or 'P', 'm' or 'M', ..] && hour <= 12)
        {
            hour = hour % 12 + (text[0] is 'p' or 'P' ? 12 : 0);
            text = text[2..].TrimStart();
        }

        if (text is "" or "h")
            return true;
        var known = TryParseOffset(text, out var stated);
        offset = stated;
        return known;
    }

    private static int Digits(ReadOnlySpan<char> text, ref int at, int most, out int number)
    {
        var (value, i) = (0, at);
        for (; i < text.Length && i - at < most && char.IsAsciiDigit(text[i]); i++)
            value = value * 10 + (text[i] - '0');
        var digits = i - at;
        (number, at) = (value, i);
        return digits;
    }

    private static int Lookup(string names, ReadOnlySpan<char> word) =>
        word.Length is >= 3 and <= 9 && names.AsSpan().IndexOf(word[..3], StringComparison.OrdinalIgnoreCase) is >= 0 and var at
            ? at / 4 + 1
            : 0;
}
