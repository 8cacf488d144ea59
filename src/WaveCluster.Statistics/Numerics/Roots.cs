using MathNet.Numerics.RootFinding;

namespace WaveCluster.Statistics.Numerics;

public static class Roots
{
    private const int MostSteps = 300;

    /// <summary>The root of a function that changes sign between two bounds, or null where it does not.</summary>
    public static double? Between(Func<double, double> function, double lower, double upper, double accuracy = 1e-12)
    {
        Cancellation.ThrowIfRequested();
        var (atLower, atUpper) = (function(lower), function(upper));
        if (!(atLower * atUpper <= 0)) return null;
        if (Brent.TryFindRoot(function, lower, upper, accuracy, 100, out var root)) return root;

        // Brent's method also wants a small residual, which a steep function never gives.
        for (var step = 0; step < MostSteps && upper - lower > accuracy; step++)
        {
            var middle = (lower + upper) / 2;
            (lower, upper) = function(middle) * atLower > 0 ? (middle, upper) : (lower, middle);
        }

        return (lower + upper) / 2;
    }

    /// <summary>
    /// The level at which a falling, positive function equals <paramref name="target"/>. Exceedance curves are nearly straight on a
    /// logarithmic scale, so a guarded secant method there takes about six evaluations and needs no bracket.
    /// </summary>
    /// <param name="step">Roughly the distance over which the function falls by a factor e.</param>
    /// <param name="floor">The answer where the function is below the target even there.</param>
    /// <param name="tolerance">The last correction, as a share of the level.</param>
    public static double OfFalling(
        Func<double, double> function, double target, double guess, double step, double floor = double.NegativeInfinity,
        double tolerance = 1e-9)
    {
        var (below, above) = (double.NegativeInfinity, double.PositiveInfinity);
        var (x, lastX, lastGap, reach) = (Math.Max(guess, floor), double.NaN, double.NaN, 4 * step);
        for (var count = 0; count < MostSteps; count++)
        {
            Cancellation.ThrowIfRequested();
            var gap = Math.Log(Math.Clamp(function(x) / target, 1e-300, 1e300));
            if (double.IsNaN(gap)) break;
            if (gap == 0 || (gap < 0 && x <= floor)) return x;
            (below, above) = gap > 0 ? (x, above) : (below, x);

            var next = count == 0 ? x + gap * step : x - gap * (x - lastX) / (gap - lastGap);
            var enough = tolerance * Math.Max(Math.Abs(x), 1e-6 * step);
            if (count > 0 && Math.Abs(gap) < 1e-3 && Math.Abs(next - x) <= enough) return next;
            if (above - below <= enough) return (below + above) / 2;

            var inside = next > below && next < above;
            if (double.IsFinite(above - below))
            {
                if (!inside || (count > 8 && count % 2 == 0)) next = (below + above) / 2;
            }
            else if (!inside || Math.Abs(next - x) > reach)
            {
                next = x + Math.Sign(gap) * reach;
                reach *= 3;
            }

            (lastX, lastGap, x) = (x, gap, Math.Max(next, floor));
        }

        throw new NotComputableException($"No level is exceeded as often as {target:G4}. Check the response and the return period.");
    }
}
