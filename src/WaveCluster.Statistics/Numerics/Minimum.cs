using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace WaveCluster.Statistics.Numerics;

/// <summary>Minimisers. A function may return NaN or infinity for a point that is not allowed.</summary>
public static class Minimum
{
    /// <summary>Stands for the value at a point that is not allowed: above any real value, yet safe to do arithmetic with.</summary>
    private const double Forbidden = 1e100;

    /// <summary>(3 − √5)/2: how far a golden-section step goes into the longer side of the bracket.</summary>
    private const double GoldenShare = 0.3819660112501051;

    /// <summary>A minimum is flat, so it can be placed only to about the square root of a double's precision.</summary>
    private const double BrentTolerance = 1e-8;

    private const int MostBrentSteps = 100;

    /// <summary>For variables of order one: the first step of a search, and the farthest that a search in one variable goes.</summary>
    private const double FirstStep = 0.05, FarthestMove = 20;

    /// <summary>Nelder and Mead's search ends when the values at the corners of its simplex agree to this share.</summary>
    private const double SimplexTolerance = 1e-13;

    /// <summary>A simplex can collapse short of the minimum, so the search is restarted until a restart gains less than this.</summary>
    private const double LeastGain = 1e-10;

    private const int MostSimplexSteps = 20_000, MostRestarts = 12;

    /// <summary>The lowest point between two bounds, which may be a bound: a scan, then Brent's method round the best point.</summary>
    public static double Within(Func<double, double> function, double lower, double upper, int intervals = 24)
    {
        var step = (upper - lower) / intervals;
        var best = new Point(lower, double.PositiveInfinity);
        for (var i = 0; i <= intervals; i++)
        {
            var point = Evaluate(function, i == intervals ? upper : lower + i * step);
            if (point.Value < best.Value) best = point;
        }

        return Refine(function, Math.Max(lower, best.X - step), best, Math.Min(upper, best.X + step));
    }

    /// <summary>The first local minimum downhill from <paramref name="start"/>, or the bound at which the slope ends.</summary>
    public static double Downhill(Func<double, double> function, double start, double step, double lower, double upper)
    {
        var best = Evaluate(function, start);
        if (Evaluate(function, Math.Min(upper, start + step)).Value > best.Value) step = -step;
        for (var x = Math.Clamp(start + step, lower, upper); x != best.X; x = Math.Clamp(best.X + step, lower, upper))
        {
            var next = Evaluate(function, x);
            if (next.Value >= best.Value) break;
            best = next;
        }

        return Refine(function, Math.Max(lower, best.X - Math.Abs(step)), best, Math.Min(upper, best.X + Math.Abs(step)));
    }

    /// <summary>A local minimum in several variables of order one, by Nelder and Mead's method, restarted until it stays put.</summary>
    /// <param name="what">Names the fit in the error.</param>
    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public static double[] Near(Func<double[], double> function, double[] start, string what)
    {
        if (start.Length == 0) return start;
        if (start.Length == 1) return [Downhill(x => function([x]), start[0], FirstStep, start[0] - FarthestMove, start[0] + FarthestMove)];

        var objective = ObjectiveFunction.Value(point => Finite(function([.. point])));
        var best = CreateVector.DenseOfArray(start);
        var least = double.PositiveInfinity;
        try
        {
            for (var restart = 0; restart < MostRestarts; restart++)
            {
                var firstSteps = CreateVector.Dense(start.Length, FirstStep);
                best = NelderMeadSimplex.Minimum(objective, best, firstSteps, SimplexTolerance, MostSimplexSteps).MinimizingPoint;
                var value = Finite(function([.. best]));
                if (value < Forbidden && least - value < LeastGain) return [.. best];
                least = value;
            }
        }
        catch (MaximumIterationsException)
        {
            // The exception below reports this, as it does too many restarts.
        }

        throw new NotComputableException($"The {what} does not converge. Try another fit, or hold a parameter.");
    }

    /// <summary>Replaces a value that is not finite. Every value of every search passes here, so it also checks for cancellation.</summary>
    private static double Finite(double value)
    {
        Cancellation.ThrowIfRequested();
        return double.IsFinite(value) ? value : Forbidden;
    }

    /// <summary>
    /// Brent's method: a step to the vertex of the parabola through the three lowest points where that is safe, and otherwise a golden
    /// section. Math.NET's golden section refuses a minimum at a bound, and takes three times as many evaluations.
    /// </summary>
    private static double Refine(Func<double, double> function, double lower, Point best, double upper)
    {
        var tolerance = BrentTolerance * (upper - lower);
        var second = best;
        var third = best;
        var step = 0.0;
        var olderStep = 0.0;
        for (var count = 0; count < MostBrentSteps && Math.Max(best.X - lower, upper - best.X) > 2 * tolerance; count++)
        {
            var toVertex = StepToVertex(best, second, third);
            var longerSide = best.X < (lower + upper) / 2 ? upper - best.X : lower - best.X;
            var isParabolic = Math.Abs(toVertex) < Math.Abs(olderStep) / 2 && best.X + toVertex > lower && best.X + toVertex < upper;
            olderStep = isParabolic ? step : longerSide;
            step = isParabolic ? toVertex : GoldenShare * longerSide;

            var trial = Evaluate(function, best.X + (Math.Abs(step) >= tolerance ? step : Math.CopySign(tolerance, longerSide)));
            if (trial.Value < best.Value)
            {
                if (trial.X < best.X) upper = best.X;
                else lower = best.X;
                third = second;
                second = best;
                best = trial;
                continue;
            }

            if (trial.X < best.X) lower = trial.X;
            else upper = trial.X;
            if (trial.Value <= second.Value || second.X == best.X)
            {
                third = second;
                second = trial;
            }
            else if (trial.Value <= third.Value || third.X == best.X || third.X == second.X)
            {
                third = trial;
            }
        }

        return best.X;
    }

    /// <summary>From the first of three points to the vertex of the parabola through them; not finite where they are in line.</summary>
    private static double StepToVertex(Point best, Point second, Point third)
    {
        var r = (best.X - second.X) * (best.Value - third.Value);
        var q = (best.X - third.X) * (best.Value - second.Value);
        return ((best.X - second.X) * r - (best.X - third.X) * q) / (2 * (q - r));
    }

    private static Point Evaluate(Func<double, double> function, double x) => new(x, Finite(function(x)));

    private readonly record struct Point(double X, double Value);
}
