using MathNet.Numerics;

namespace WaveCluster.Statistics.Numerics;

public static class Interpolation
{
    /// <summary>The interval of rising <paramref name="knots"/> that holds x and the share of it below x, held at the ends.</summary>
    /// <returns>Both ends of the interval, which are the same knot beyond the ends.</returns>
    public static (int Below, int Above, double Share) Locate(ReadOnlySpan<double> knots, double x)
    {
        if (!(x > knots[0])) return (0, 0, 0);
        if (x >= knots[^1]) return (knots.Length - 1, knots.Length - 1, 0);

        var found = knots.BinarySearch(x);
        var below = found >= 0 ? found : ~found - 1;
        return (below, below + 1, (x - knots[below]) / (knots[below + 1] - knots[below]));
    }

    /// <summary>Linear between the knots and constant beyond them.</summary>
    public static double Linear(ReadOnlySpan<double> knots, ReadOnlySpan<double> values, double x)
    {
        var (below, above, share) = Locate(knots, x);
        return values[below] + share * (values[above] - values[below]);
    }

    /// <summary>
    /// The cubic through four equally spaced values, at <paramref name="share"/> of the way from the second to the third.
    /// </summary>
    public static double Cubic(ReadOnlySpan<double> values, double share)
    {
        // Lagrange's formula. These are the distances from the four points, in steps.
        var a = share + 1;
        var b = share;
        var c = share - 1;
        var d = share - 2;
        return (a * b * c * values[3] - b * c * d * values[0]) / 6 + (a * c * d * values[1] - a * b * d * values[2]) / 2;
    }

    /// <summary>Evenly spaced values, both ends included. A single value is the first.</summary>
    public static double[] Spaced(double first, double last, int count) => count == 1 ? [first] : Generate.LinearSpaced(count, first, last);
}
