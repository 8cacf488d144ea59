using System.Globalization;
using System.Runtime.CompilerServices;

namespace WaveCluster.Formats.Text;

/// <summary>Numbers as people and programs write them. The decimal mark is a point or a comma.</summary>
internal static class Numbers
{
    /// <summary>A double holds a whole number of so many digits, and its power of ten, exactly.</summary>
    private const int MostExactDigits = 15;

    /// <summary>Characters. No program writes a longer number.</summary>
    private const int LongestNumber = 64;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    private static readonly string[] MissingWords =
        ["mm", "nan", "-nan", "na", "n/a", "n.a.", "<na>", "null", "none", "nil", "nd", "missing", "no data", "nodata", "\\n"];

    private static readonly string[] Errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!", "#SPILL!", "#CALC!"];

    /// <summary>True only for a finite number.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        // A plain number is its digits over a power of ten. Both are exact, so the one division rounds correctly.
        long mantissa = 0;
        var digits = 0;
        var mark = -1;
        var negative = text.Length > 0 && text[0] == '-';
        for (var i = negative ? 1 : 0; i < text.Length; i++)
        {
            var c = text[i];
            if ((uint)(c - '0') <= 9 && digits < MostExactDigits)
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

    /// <summary>NaN for anything but a finite number.</summary>
    public static double ParseOrNaN(string text) => TryParse(text, out var value) ? value : double.NaN;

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

    /// <summary>Reads exponents, Fortran's D for E, long numbers, and marks that group thousands.</summary>
    private static bool TryParseUnusual(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        if (text.Length > LongestNumber)
            return false;

        // Of a point and a comma in one number, the first groups thousands.
        var point = text.LastIndexOf('.');
        var comma = text.LastIndexOf(',');
        var grouping = point < 0 || comma < 0 ? '\'' : point < comma ? '.' : ',';
        Span<char> plain = stackalloc char[LongestNumber];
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

    /// <summary>Whether a mark has a digit before it and exactly three after it.</summary>
    private static bool GroupsThousands(ReadOnlySpan<char> text, int at)
    {
        var after = text[(at + 1)..];
        var firstOther = after.IndexOfAnyExceptInRange('0', '9');
        var digitsAfter = firstOther < 0 ? after.Length : firstOther;
        return at > 0 && char.IsAsciiDigit(text[at - 1]) && digitsAfter == 3;
    }
}
