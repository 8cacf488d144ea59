using System.Text.RegularExpressions;

namespace WaveCluster.Formats.Text;

/// <summary>Units of length and time as files write them, with any factor: <c>cm</c>, <c>0.1 m</c>, <c>1/10 s</c>, <c>m/100</c>.</summary>
internal static partial class Units
{
    /// <summary>A full circle in radians, rounded up. Angles of no stated unit that all stay under it are hardly degrees.</summary>
    public const double MostRadians = 6.3;

    /// <summary>In metres or seconds. A number beyond these is no factor of a unit.</summary>
    private const double SmallestWithFactor = 1e-9, LargestWithFactor = 1e6;

    /// <summary>A size this close to one over a whole number differs from it only by rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>Null for anything but a unit of length.</summary>
    public static double? MetresIn(string unit) => SizeOf(unit, MetresInWord);

    /// <summary>Whether a word of a name or title is a unit that heights are given in. "In" is more often the preposition.</summary>
    public static bool IsOfHeight(string word) => word != "in" && MetresInWord(word) <= 1;

    /// <summary>Null for anything but a unit of time.</summary>
    public static double? SecondsIn(string unit) => SizeOf(unit, SecondsInWord);

    /// <summary>A value in some unit, in metres or seconds. Dividing keeps 227 cm at exactly 2.27 m, which multiplying does not.</summary>
    public static double Convert(double value, double size)
    {
        var parts = Math.Round(1 / size);
        return size < 1 && Math.Abs(parts * size - 1) < Rounding ? value / parts : value * size;
    }

    private static double? SizeOf(string unit, Func<string, double?> sizeOfWord)
    {
        var text = unit.Trim().TrimEnd('.').ToLowerInvariant();
        if (!text.AsSpan().ContainsAnyInRange('0', '9'))
            return sizeOfWord(text);

        var match = WithFactor().Match(text);
        double Number(string group) => Numbers.TryParse(match.Groups[group].ValueSpan, out var value) ? value : 1;
        var power = match.Groups["power"].Success ? Math.Pow(10, Number("power")) : 1;
        var size = sizeOfWord(match.Groups["word"].Value) * Number("times") * power / Number("over");
        return size is >= SmallestWithFactor and <= LargestWithFactor ? size : null;
    }

    private static double? MetresInWord(string word) => word switch
    {
        "m" or "metre" or "metres" or "meter" or "meters" => 1,
        "km" => 1000,
        "dm" or "decimetre" or "decimetres" or "decimeter" or "decimeters" => 0.1,
        "cm" or "centimetre" or "centimetres" or "centimeter" or "centimeters" => 0.01,
        "mm" or "millimetre" or "millimetres" or "millimeter" or "millimeters" => 0.001,
        "ft" or "feet" or "foot" => 0.3048,
        "in" or "inch" or "inches" => 0.0254,
        _ => null,
    };

    private static double? SecondsInWord(string word) => word switch
    {
        "week" or "weeks" => 7 * TimeSpan.SecondsPerDay,
        "d" or "day" or "days" => TimeSpan.SecondsPerDay,
        "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
        "min" or "mins" or "minute" or "minutes" => 60,
        "s" or "sec" or "secs" or "second" or "seconds" => 1,
        "ds" => 0.1,
        "cs" => 0.01,
        "ms" or "msec" or "msecs" or "millisec" or "millisecs" or "millisecond" or "milliseconds" => 1e-3,
        "us" or "µs" or "μs" or "usec" or "microsec" or "microsecond" or "microseconds" => 1e-6,
        "ns" or "nsec" or "nanosec" or "nanosecond" or "nanoseconds" => 1e-9,
        _ => null,
    };

    [GeneratedRegex(
        @"^(10(\^|\*\*)(?<power>-?\d{1,2})|(?<times>\d*[.,]?\d+(e[-+]?\d+)?)(/(?<over>\d+))?)[\s*]*(?<word>[a-z]+)$"
        + @"|^(?<word>[a-z]+)\s*/\s*(?<over>\d+)$")]
    private static partial Regex WithFactor();
}
