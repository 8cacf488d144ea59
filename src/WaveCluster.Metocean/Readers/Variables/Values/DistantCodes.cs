using WaveCluster.Metocean.Readers.Records.Cleaning;

namespace WaveCluster.Metocean.Readers.Variables.Values;

/// <summary>
/// Finds the missing codes of a column that may hold any value. A number such as 99 or -999 is a code where it stands far apart from
/// the column's other values, and is real where it lies among them.
/// </summary>
internal static class DistantCodes
{
    /// <summary>A number that is closer than this share of itself to a real value is real, as 999 is beside 1003 hPa.</summary>
    private const double LeastShareApart = 0.05;

    /// <summary>Chance may put one value far out in a tail, but hardly the same value so many times.</summary>
    private const int LeastRepeats = 3;

    /// <summary>A repeated number is a code if no value is within so many mean absolute deviations of it.</summary>
    private const double DeviationsApart = 2;

    /// <summary>Larger numbers are fill values of floating-point formats, such as 1e20 and 9.97e36.</summary>
    private const double LeastFill = 1e19;

    /// <summary>Of either sign, and in 32 bits, since a NetCDF file may hold them so. They are in rising order.</summary>
    private static readonly float[] Codes =
    [
        9.99f, 9.999f, 99, 99.9f, 99.99f, 99.999f, 999, 999.9f, 999.99f, 999.999f, 8888, 9999, 9999.9f, 9999.99f, 32_766, 32_767, 32_768,
        65_535, 99_999, 99_999.9f, 999_999, 9_999_999,
    ];

    /// <summary>Puts NaN in place of the codes.</summary>
    /// <returns>Those that it found, in rising order.</returns>
    public static List<float> Remove(Span<double> values)
    {
        var counts = new SortedDictionary<float, int>();
        foreach (ref var value in values)
        {
            if (double.IsFinite(value) && (Math.Abs(value) >= LeastFill || MissingCodes.IsDeleted(value)))
                value = double.NaN;
            else if (MayBeCode(value))
                counts[(float)value] = counts.GetValueOrDefault((float)value) + 1;
        }

        var found = new List<float>();
        if (counts.Count == 0)
            return found;

        var others = OthersIn(values);
        found.AddRange(counts.Where(code => StandsApart(code.Key, code.Value, others)).Select(code => code.Key));
        foreach (ref var value in values)
            value = found.Contains((float)value) ? double.NaN : value;

        return found;
    }

    private static bool MayBeCode(double value) => Array.BinarySearch(Codes, (float)Math.Abs(value)) >= 0;

    private static List<double> OthersIn(ReadOnlySpan<double> values)
    {
        var others = new List<double>();
        foreach (var value in values)
        {
            if (double.IsFinite(value) && !MayBeCode(value))
                others.Add(value);
        }

        return others;
    }

    private static bool StandsApart(double code, int repeats, List<double> others)
    {
        if (others.Count == 0)
            return true;

        var gap = others.Min(value => Math.Abs(value - code));
        if (gap <= LeastShareApart * Math.Abs(code))
            return false;

        var mean = others.Average();
        var deviation = others.Average(value => Math.Abs(value - mean));
        return gap > others.Max() - others.Min() || (repeats >= LeastRepeats && gap > DeviationsApart * deviation);
    }
}
