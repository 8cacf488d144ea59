using MathNet.Numerics.RootFinding;

namespace WaveCluster.Statistics.Numerics;

public static class Roots
{
    private const int MostSteps = 300, MostBrentSteps = 100;

    /// <summary>A function's ratio to its target is held between this and its inverse, so that the logarithm is finite.</summary>
    private const double LeastRatio = 1e-300, LargestRatio = 1e300;

    /// <summary>Until the root is bracketed, a move is at most this many steps, and the limit grows each time that it is met.</summary>
    private const double FirstLongestMove = 4, LongestMoveGrowth = 3;

    /// <summary>A tolerance that is a share of the level means nothing at 0, so a level counts as at least this many steps.</summary>
    private const double LeastLevelInSteps = 1e-6;

    /// <summary>A short secant step shows convergence only where the function is also within this share of its target.</summary>
    private const double NearTarget = 1e-3;

    /// <summary>A smooth curve needs fewer secant steps than this. After so many, every second step halves the bracket.</summary>
    private const int StepsBeforeBisection = 8;

    /// <summary>The root of a function that changes sign between two bounds, or null where it does not.</summary>
    public static double? Between(Func<double, double> function, double lower, double upper, double accuracy = 1e-12)
    {
        Cancellation.ThrowIfRequested();
        var atLower = function(lower);
        var atUpper = function(upper);
        if (!(atLower * atUpper <= 0)) return null;
        if (Brent.TryFindRoot(function, lower, upper, accuracy, MostBrentSteps, out var root)) return root;

        // Math.NET's root finders also want a small residual, which a steep function never gives. This needs only a narrow bracket.
        for (var step = 0; step < MostSteps && upper - lower > accuracy; step++)
        {
            var middle = (lower + upper) / 2;
            if (function(middle) * atLower > 0) lower = middle;
            else upper = middle;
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
        // The root lies between these two. The gap is the logarithm of the function over its target.
        var below = double.NegativeInfinity;
        var above = double.PositiveInfinity;
        var x = Math.Max(guess, floor);
        var lastX = double.NaN;
        var lastGap = double.NaN;
        var longestMove = FirstLongestMove * step;
        for (var count = 0; count < MostSteps; count++)
        {
            Cancellation.ThrowIfRequested();
            var gap = Math.Log(Math.Clamp(function(x) / target, LeastRatio, LargestRatio));
            if (double.IsNaN(gap)) break;
            if (gap == 0 || (gap < 0 && x <= floor)) return x;
            if (gap > 0) below = x;
            else above = x;

            var next = count == 0 ? x + gap * step : x - gap * (x - lastX) / (gap - lastGap);
            var enough = tolerance * Math.Max(Math.Abs(x), LeastLevelInSteps * step);
            if (count > 0 && Math.Abs(gap) < NearTarget && Math.Abs(next - x) <= enough) return next;
            if (above - below <= enough) return (below + above) / 2;

            var inside = next > below && next < above;
            if (double.IsFinite(above - below))
            {
                if (!inside || (count > StepsBeforeBisection && count % 2 == 0)) next = (below + above) / 2;
            }
            else if (!inside || Math.Abs(next - x) > longestMove)
            {
                next = x + Math.Sign(gap) * longestMove;
                longestMove *= LongestMoveGrowth;
            }

            lastX = x;
            lastGap = gap;
            x = Math.Max(next, floor);
        }

        throw new NotComputableException($"No level is exceeded as often as {target:G4}. Check the response and the return period.");
    }
}
