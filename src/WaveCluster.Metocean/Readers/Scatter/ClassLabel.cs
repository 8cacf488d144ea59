using System.Text.RegularExpressions;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>The label of a class: a range, or a centre as a range of no width. The open end of "&lt; 1" or "14+" is NaN.</summary>
internal readonly partial record struct ClassLabel(double Lower, double Upper, string Unit = "")
{
    /// <summary>Characters. A longer cell is a remark, and is not worth matching.</summary>
    private const int LongestLabel = 60;

    public bool IsCentre => Lower == Upper;

    /// <summary>The centre, or just inside the one limit of an open class. It serves to put labels in order.</summary>
    public double Middle =>
        double.IsNaN(Lower) ? Math.BitDecrement(Upper) : double.IsNaN(Upper) ? Math.BitIncrement(Lower) : (Lower + Upper) / 2;

    public static ClassLabel? Parse(string cell)
    {
        if (Numbers.TryParse(cell, out var centre))
            return centre >= 0 ? new ClassLabel(centre, centre) : null;
        if (cell.Length > LongestLabel)
            return null;

        // What follows a bar is the class's share of the whole.
        var text = cell.Split('|')[0].Trim();
        var match = Interval().Match(text) is { Success: true } interval ? interval : Range().Match(text);
        if (!match.Success)
            return null;

        double Number(string group) => Numbers.ParseOrNaN(match.Groups[group].Value);
        var a = Number("a");
        var b = Number("b");
        var unit = match.Groups["unit"].Value;
        if (double.IsNaN(a))
            return null;
        if (match.Groups["below"].Success)
            return new ClassLabel(double.NaN, a, unit);
        if (match.Groups["above"].Success)
            return new ClassLabel(a, double.NaN, unit);
        return double.IsNaN(b) ? new ClassLabel(a, a, unit) : new ClassLabel(Math.Min(a, b), Math.Max(a, b), unit);
    }

    /// <summary>The notation of pandas, such as "(1.0, 1.5]".</summary>
    [GeneratedRegex(@"^[\[(\]]\s*(?<a>\d+(\.\d*)?)\s*,\s*(?<b>\d+(\.\d*)?)\s*[\])\[]\s*(?<unit>m|cm|ft|s)?$")]
    private static partial Regex Interval();

    [GeneratedRegex(
        @"^[\[(\]]?\s*((hs|tp|tz)\s*=?\s*)?((?<below><=?|≤|under|below)|(?<above>>=?|≥|over|above))?\s*(?<a>\d*[.,]?\d+)\s*(m|s)?"
        + @"(\s*(-|–|—|to|\.\.|;|,\s|_|<=?\s*[a-z]\w*\s*<=?)\s*(?<b>\d*[.,]?\d+))?"
        + @"\s*[\])\[]?\s*(?<unit>m|cm|ft|s|sec)?\s*(?<above>\+|-)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
