using System.Globalization;
using System.Runtime.CompilerServices;

namespace WaveCluster.Formats.Text;

/// <summary>Numbers as people and programs write them. The decimal mark is a point or a comma.</summary>
internal static class Numbers
{
    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    private static readonly string[] MissingWords =
        ["mm", "nan", "-nan", "na", "n/a", "n.a.", "<na>", "null", "none", "nil", "nd", "missing", "no data", "nodata", "\\n"];

    private static readonly string[] Errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!", "#SPILL!", "#CALC!"];

    /// <summary>True only for a finite number.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        // Up to 15 digits and their power of ten are exact, so one division rounds correctly.
        long mantissa = 0;
        int digits = 0, mark = -1;
        var negative = text.Length > 0 && text[0] == '-';
        for (var i = negative ? 1 : 0; i < text.Length; i++)
        {
            var c = text[i];
            if ((uint)(c - '0') <= 9 && digits < 15)
            {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            }
            else if (c is '.' or ',' && mark < 0)
            {
                mark = digits;
            }
            else
            {
                return TryParseUnusual(text, out value);
            }
        }

        value = (negative ? -mantissa : mantissa) / PowersOfTen[mark < 0 ? 0 : digits - mark];
        return digits > 0;
    }

    public static bool IsNumber(string text) => TryParse(text, out _);

    /// <summary>Whether a text starts with what a spreadsheet shows for a formula that failed.</summary>
    public static bool IsError(ReadOnlySpan<char> text)
    {
        if (text is not ['#', ..])
            return false;
        foreach (var error in Errors)
        {
            if (text.StartsWith(error, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    /// <summary>Whether a cell is empty, or a word, sign or error that stands for no value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        if (text.Trim("-–—*?._/").IsEmpty || IsError(text))
            return true;
        foreach (var word in MissingWords)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    private static bool TryParseUnusual(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length > 64)
            return false;

        // Of a point and a comma in one number, the first groups thousands.
        int point = text.LastIndexOf('.'), comma = text.LastIndexOf(',');
        var grouping = point < 0 || comma < 0 ? '\'' : point < comma ? '.' : ',';
        Span<char> plain = stackalloc char[64];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if ((c == grouping || c is ' ' or '\u00A0' or '\u202F' or '\'' or '’') && GroupsThousands(text, i))
                continue;
            plain[length++] = c switch { ',' => '.', '−' => '-', 'D' or 'd' => 'E', _ => c };
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    private static bool GroupsThousands(ReadOnlySpan<char> text, int at) =>
        at > 0 && char.IsAsciiDigit(text[at - 1]) && at + 3 < text.Length
        && text[(at + 1)..].IndexOfAnyExceptInRange('0', '9') is var run && (run == 3 || (run < 0 && text.Length == at + 4));
}
