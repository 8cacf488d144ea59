namespace WaveCluster.Formats.Times;

/// <summary>Reads times of day and offsets from UTC, as people and programs write them.</summary>
internal static class ClockText
{
    /// <summary>No zone is further from UTC.</summary>
    private const int MostOffsetHours = 14;

    /// <summary>Reads a time of day such as 6, 0630, 06:30:15.5 or 6:30 PM, and any offset. No text at all is midnight.</summary>
    /// <param name="seconds">Since midnight. 24:00 and a leap second are allowed.</param>
    /// <param name="offset">Seconds ahead of UTC, where the text says.</param>
    public static bool TryParse(ReadOnlySpan<char> text, out int seconds, out int? offset)
    {
        seconds = 0;
        offset = null;
        var at = 0;
        while (at < text.Length && text[at] is ' ' or 'T' or 't' or '-' or '_' or ',' or ':' or '.' or '/' or '\u00A0')
            at++;

        // Hours, minutes and seconds.
        Span<int> parts = stackalloc int[3];
        var count = 0;
        var separator = '\0';
        while (count < parts.Length && ReadDigits(text, ref at, most: 2, out parts[count]) > 0)
        {
            count++;
            if (count < parts.Length && StartsWithSeparator(text[at..]) && (count == 1 || text[at] == separator))
                separator = text[at++];
        }

        var hasFractionOfSecond = count == parts.Length && at < text.Length && text[at] is '.' or ',';
        if (hasFractionOfSecond)
        {
            at++;
            while (at < text.Length && char.IsAsciiDigit(text[at]))
                at++;
        }

        var hour = parts[0];
        if (at < text.Length && !TryParseSuffix(text[at..].Trim(), ref hour, out offset))
            return false;
        seconds = hour * 3600 + parts[1] * 60 + parts[2];
        return seconds <= TimeSpan.SecondsPerDay && parts[1] < 60 && parts[2] <= 60;
    }

    /// <summary>Reads Z, UTC, GMT, +01, +0100, -03:30, UTC+5.5 or AEST as seconds ahead of UTC.</summary>
    public static bool TryParseOffset(ReadOnlySpan<char> text, out int offset)
    {
        offset = 0;
        if (text.StartsWith("utc", StringComparison.OrdinalIgnoreCase) || text.StartsWith("gmt", StringComparison.OrdinalIgnoreCase))
            text = text["utc".Length..].TrimStart();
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
        if (text[0] is not ('+' or '-' or '−') || ReadDigits(text, ref at, hourDigits, out var hours) == 0)
            return false;

        var isFraction = at < text.Length && text[at] is '.' or ',';
        if (isFraction || text[at..] is [':', ..])
            at++;
        var digits = ReadDigits(text, ref at, most: 2, out var minutes);
        if (isFraction)
            minutes = MinutesInFraction(hundredths: digits == 1 ? 10 * minutes : minutes);
        offset = (text[0] == '+' ? 60 : -60) * (hours * 60 + minutes);
        return text[at..].Trim() is "" or "UTC" && hours <= MostOffsetHours && minutes < 60;
    }

    /// <summary>Reads a number of at most so many digits, and moves past it.</summary>
    /// <returns>How many digits it has.</returns>
    public static int ReadDigits(ReadOnlySpan<char> text, ref int at, int most, out int number)
    {
        var value = 0;
        var end = at;
        for (; end < text.Length && end - at < most && char.IsAsciiDigit(text[end]); end++)
            value = value * 10 + (text[end] - '0');
        var digits = end - at;
        number = value;
        at = end;
        return digits;
    }

    /// <summary>A minus sign starts an offset where a colon follows, as in 06-03:00. In 2000-01-01-06-30 it starts the minutes.</summary>
    private static bool StartsWithSeparator(ReadOnlySpan<char> rest) =>
        rest is [':' or '.' or '-' or 'h' or ' ', >= '0' and <= '9', ..] && !(rest[0] == '-' && rest.Contains(':'));

    /// <summary>
    /// Zones differ by half and quarter hours, so 5.5 and 5.30 can only mean the same. Any other fraction gives 60, which is refused.
    /// </summary>
    private static int MinutesInFraction(int hundredths) => hundredths switch { 0 => 0, 50 or 30 => 30, 75 or 45 => 45, _ => 60 };

    /// <summary>Reads what follows the digits: AM or PM, and an offset.</summary>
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
        var isKnown = TryParseOffset(text, out var stated);
        offset = stated;
        return isKnown;
    }
}
