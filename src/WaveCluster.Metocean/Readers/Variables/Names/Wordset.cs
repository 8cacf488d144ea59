using System.Globalization;
using System.Text.RegularExpressions;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>A column's name or description, with the height or depth and the unit of speed in it set apart from its words.</summary>
/// <param name="Name">What is left, without anything in brackets.</param>
/// <param name="All">The words that are left, with those in brackets.</param>
/// <param name="Level">Metres, as in "wind_speed_10m" or "at 90 m".</param>
/// <param name="SpeedUnit">A unit that ends the name without brackets, as in "wind_knots" or "speed_m_s".</param>
internal sealed partial record Wordset(ColumnName Name, ColumnName All, double? Level, string? SpeedUnit)
{
    /// <summary>Words that make a column a statistic, a cause or an effect of a variable, and not the variable.</summary>
    private static readonly string[] WordsOfAnother =
    [
        "gust", "gusts", "gst", "max", "minimum", "highest", "lowest", "std", "sd", "stdev", "stddev", "dev", "deviation", "sigma", "rms",
        "error", "err", "uncertainty", "bias", "count", "percentile", "spread", "spreading", "spr", "fraction", "stress", "friction",
        "fric", "ustar", "shear", "veer", "stokes", "drift", "vorticity", "divergence", "curl", "turbulence", "vertical", "upward",
        "apparent", "drag", "ice", "dm",
    ];

    /// <summary>Whether it is a gust, an error, a flag or the like, which must never be taken for the variable itself.</summary>
    public bool IsOfAnother => All.Has(WordsOfAnother) || LabelColumns.IsFlag(All) || (All.Has("maximum") && !All.Has("density"))
        || All.Words.Index().Any(word => word.Item == "min" && (word.Index == 0 || !char.IsAsciiDigit(All.Words[word.Index - 1][0])));

    public static Wordset Of(string text)
    {
        var unit = SpeedUnitAtEnd().Match(text);
        var rest = unit.Success ? text[..unit.Index] : text;
        var level = LevelInMetres().Match(rest);
        if (level.Success)
            rest = $"{rest[..level.Index]} {rest[(level.Index + level.Length)..]}";

        return new Wordset(
            ColumnName.Of(rest),
            new ColumnName(rest, [.. ColumnName.WordsOf(rest)], ""),
            level.Success ? double.Parse(level.Groups["metres"].ValueSpan, CultureInfo.InvariantCulture) : null,
            unit.Success ? SpeedUnitIn(unit) : null);
    }

    /// <summary>A text without the height or depth in it.</summary>
    public static string WithoutLevel(string text) => LevelInMetres().Replace(text, " ");

    private static string SpeedUnitIn(Match match) =>
        (match.Groups["word"].Success ? match.Groups["word"].Value : $"{match.Groups["length"]}/{match.Groups["time"]}").ToLowerInvariant();

    [GeneratedRegex(
        @"(?<![0-9.,])(?<metres>[0-9]{1,4}(\.[0-9]{1,3})?)[ _-]?(m|meters?|metres?)(?![a-z/]|[ _.]s(?![a-z]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LevelInMetres();

    [GeneratedRegex(
        @"[ _,](in[ _])?((?<word>knots?|kts?|kn|mph|kph|mps)|(?<length>m|cm|mm|km|ft)[ _/]?(per[ _])?(?<time>s|sec|h|hr)(-1)?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpeedUnitAtEnd();
}
