using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace WaveCluster.Statistics.Numerics;

/// <summary>Minimisers. A function may return NaN or infinity for a point that is not allowed.</summary>
public static class Minimum
{
    private const double Forbidden = 1e100;
    private const double GoldenShare = 0.3819660112501051;

    /// <summary>The lowest point between two bounds, which may be a bound: a scan, then Brent's method round the best point.</summary>
    public static double Within(Func<double, double> function, double lower, double upper, int intervals = 24)
    {
        var step = (upper - lower) / intervals;
        var (best, least) = (lower, double.PositiveInfinity);
        for (var i = 0; i <= intervals; i++)
        {
            var x = i == intervals ? upper : lower + i * step;
            var value = Finite(function(x));
            if (value < least) (best, least) = (x, value);
        }

        return Refine(function, Math.Max(lower, best - step), best, least, Math.Min(upper, best + step));
    }

    /// <summary>The first local minimum downhill from <paramref name="start"/>, or the bound at which the slope ends.</summary>
    public static double Downhill(Func<double, double> function, double start, double step, double lower, double upper)
    {
        var (x, value) = (start, Finite(function(start)));
        if (Finite(function(Math.Min(upper, x + step))) > value) step = -step;
        for (var next = Math.Clamp(x + step, lower, upper); next != x; next = Math.Clamp(x + step, lower, upper))
        {
            var there = Finite(function(next));
            if (there >= value) break;
            (x, value) = (next, there);
        }

        return Refine(function, Math.Max(lower, x - Math.Abs(step)), x, value, Math.Min(upper, x + Math.Abs(step)));
    }

    /// <summary>A local minimum in several variables of order one, by Nelder and Mead's method, restarted until it stays put.</summary>
    /// <param name="what">Names the fit in the error.</param>
    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public static double[] Near(Func<double[], double> function, double[] start, string what)
    {
        if (start.Length == 0) return start;
        if (start.Length == 1) return [Downhill(x => function([x]), start[0], 0.05, start[0] - 20, start[0] + 20)];

        var objective = ObjectiveFunction.Value(point => Finite(function([.. point])));
        var (best, least) = (CreateVector.DenseOfArray(start), double.PositiveInfinity);
        try
        {
            for (var restart = 0; restart < 12; restart++)
            {
                best = NelderMeadSimplex.Minimum(objective, best, CreateVector.Dense(start.Length, 0.05), 1e-13, 20_000).MinimizingPoint;
                var value = Finite(function([.. best]));
                if (value < Forbidden && least - value < 1e-10) return [.. best];
                least = value;
            }
        }
        catch (MaximumIterationsException)
        {
            // Reported below, as a search that never settles is.
        }

        throw new NotComputableException($"The {what} does not converge. Try another fit, or hold a parameter.");
    }

    /// <summary>Every search passes each value of its function through here, so this is also where a search stops.</summary>
    private static double Finite(double value)
    {
        Cancellation.ThrowIfRequested();
        return double.IsFinite(value) ? value : Forbidden;
    }

    // Math.NET's golden section refuses a minimum at a bound, and takes three times as many evaluations.
    private static double Refine(Func<double, double> function, double lower, double x, double atX, double upper)
    {
        var tolerance = 1e-8 * (upper - lower);
        var (second, atSecond, third, atThird, step, olderStep) = (x, atX, x, atX, 0.0, 0.0);
        for (var count = 0; count < 100 && Math.Max(x - lower, upper - x) > 2 * tolerance; count++)
        {
            var (r, q) = ((x - second) * (atX - atThird), (x - third) * (atX - atSecond));
            var toVertex = ((x - second) * r - (x - third) * q) / (2 * (q - r));
            var longerSide = x < (lower + upper) / 2 ? upper - x : lower - x;
            var parabolic = Math.Abs(toVertex) < Math.Abs(olderStep) / 2 && x + toVertex > lower && x + toVertex < upper;
            (olderStep, step) = parabolic ? (step, toVertex) : (longerSide, GoldenShare * longerSide);

            var trial = x + (Math.Abs(step) >= tolerance ? step : Math.CopySign(tolerance, longerSide));
            var value = Finite(function(trial));
            if (value < atX)
            {
                (lower, upper) = trial < x ? (lower, x) : (x, upper);
                (third, atThird, second, atSecond, x, atX) = (second, atSecond, x, atX, trial, value);
                continue;
            }

            (lower, upper) = trial < x ? (trial, upper) : (lower, trial);
            if (value <= atSecond || second == x) (third, atThird, second, atSecond) = (second, atSecond, trial, value);
            else if (value <= atThird || third == x || third == second) (third, atThird) = (trial, value);
        }

        return x;
    }
}
