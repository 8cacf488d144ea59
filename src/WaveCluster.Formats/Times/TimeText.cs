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

    /// <summary>The <see cref="DateOnly.DayNumber"/> of 1970-01-01.</summary>
    private const int DaysBeforeEpoch = 719_162;

    /// <summary>Two-digit years from this one on are of the 1900s. Hindcasts go back to 1940.</summary>
    private const int FirstTwoDigitYear = 40;

    /// <summary>The letters in "sep", and in "september" or "wednesday".</summary>
    private const int ShortName = 3, LongestName = 9;

    private const string Months = "jan feb mar apr may jun jul aug sep oct nov dec ";
    private const string Weekdays = "mon tue wed thu fri sat sun ";

    /// <summary>Seconds since 1970 at the start of a day, or <see cref="Invalid"/>. Two-digit years run from 1940 to 2039.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static long Midnight(int year, int month, int day)
    {
        if (year is >= 0 and < 100)
            year += year < FirstTwoDigitYear ? 2000 : 1900;
        return year is < 1 or > 9998 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month)
            ? Invalid
            : (new DateOnly(year, month, day).DayNumber - DaysBeforeEpoch) * TimeSpan.SecondsPerDay;
    }

    /// <summary>Rounds seconds since 1970.</summary>
    public static long NearestMinute(long seconds) => (long)Math.Floor((seconds + 30) / 60.0) * 60;

    /// <summary>The same for this date, with its numbers taken in some order.</summary>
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
            var century = TwoDigits(text, 0);
            var year = TwoDigits(text, 2);
            var month = TwoDigits(text, 5);
            var day = TwoDigits(text, 8);
            var hour = TwoDigits(text, 11);
            var minute = TwoDigits(text, 14);
            var second = TwoDigits(text, 17);
            time = new TimeText(100 * century + year, month, day, DateLayout.YearFirst, 3600 * hour + 60 * minute + second, null);

            // The bits of all the numbers together are negative if any of them is.
            if ((century | year | month | day | hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60)
                return true;
        }

        return TryParseAnySpelling(text, out time);
    }

    /// <summary>The number that two digits make; 0 past the end of the text, and -1 for anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TwoDigits(ReadOnlySpan<char> text, int at)
    {
        if (at >= text.Length)
            return 0;
        return char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]) ? 10 * (text[at] - '0') + text[at + 1] - '0' : -1;
    }

    private static bool TryParseAnySpelling(ReadOnlySpan<char> text, out TimeText time)
    {
        time = default;
        Span<int> parts = stackalloc int[3];
        var at = 0;
        var count = 0;
        var monthAt = -1;
        var yearFirst = false;
        var dotted = false;
        while (count < 3)
        {
            for (; at < text.Length && text[at] is '-' or '/' or '.' or ' ' or ',' or '_' && at > 0; at++)
                dotted |= text[at] == '.';
            var start = at;
            var digits = ClockText.ReadDigits(text, ref at, most: 8, out var number);
            if (digits == 8 && count == 0)
            {
                parts[0] = number / 10_000;
                parts[1] = number / 100 % 100;
                parts[2] = number % 100;
                count = 3;
                yearFirst = true;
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
                if (digits > 0)
                    return false;

                // A word is the month, a weekday before the date, or the ending of "1st".
                var month = monthAt < 0 && count < 2 ? Lookup(Months, word) : 0;
                var isHarmless = count == 0 ? Lookup(Weekdays, word) > 0 : word is "st" or "nd" or "rd" or "th";
                if (month > 0)
                {
                    monthAt = count;
                    parts[count++] = month;
                }
                else if (!isHarmless)
                {
                    return false;
                }
            }
        }

        if (!ClockText.TryParse(text[at..], out var seconds, out var offset))
            return false;

        DateLayout? order = monthAt switch
        {
            _ when yearFirst => DateLayout.YearFirst,
            0 => DateLayout.MonthFirst,
            1 => DateLayout.DayFirst,
            _ => null,
        };
        time = new TimeText(parts[0], parts[1], parts[2], order, seconds, offset, dotted);
        return true;
    }

    /// <summary>The place from 1 of a month or weekday in its list, by the first three letters of its name; else 0.</summary>
    private static int Lookup(string names, ReadOnlySpan<char> word)
    {
        if (word.Length is < ShortName or > LongestName)
            return 0;
        var at = names.AsSpan().IndexOf(word[..ShortName], StringComparison.OrdinalIgnoreCase);
        return at < 0 ? 0 : at / (ShortName + 1) + 1;
    }
}
