using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>The most likely point, in standard normal space, at which a quantity reaches <paramref name="Value"/>.</summary>
/// <param name="Index">The reliability index: the point's distance from the origin, negative below the median.</param>
/// <param name="Direction">The unit gradient there. Its squares are the variables' shares of the uncertainty.</param>
public sealed record DesignPoint(double Value, double Index, IReadOnlyList<double> Direction)
{
    /// <summary>The first-order probability that the value is exceeded.</summary>
    public double Probability => StandardNormal.Survival(Index);

    public double[] Coordinates => [.. Direction.Select(component => Index * component)];
}

/// <summary>
/// The first-order reliability method, for a quantity that is a smooth function of independent standard normal variables.
/// </summary>
public static class Form
{
    /// <summary>The value that is exceeded with <paramref name="probability"/>.</summary>
    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public static DesignPoint ValueOf(Func<double[], double> quantity, double[] start, double probability)
    {
        var index = StandardNormal.InverseSurvival(probability);
        return Search(quantity, start, (_, _, _) => index);
    }

    /// <summary>The probability that <paramref name="value"/> is exceeded, by Rackwitz and Fiessler's iteration.</summary>
    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public static DesignPoint ProbabilityOf(Func<double[], double> quantity, double[] start, double value) =>
        Search(quantity, start, (along, here, slope) => along + (value - here) / slope);

    private static DesignPoint Search(Func<double[], double> quantity, double[] point, Func<double, double, double, double> nextIndex)
    {
        for (var count = 0; count < 500; count++)
        {
            var gradient = Gradient(quantity, point);
            var slope = Math.Sqrt(gradient.Sum(component => component * component));
            var direction = Array.ConvertAll(gradient, component => component / slope);
            var index = nextIndex(point.Zip(direction, (a, b) => a * b).Sum(), quantity(point), slope);
            if (!double.IsFinite(index + direction.Sum())) break;

            var move = point.Zip(direction, (from, component) => index * component - from).ToArray();
            var distance = move.Max(Math.Abs);
            if (distance < 1e-7) return new DesignPoint(quantity(point), index, direction);

            // Short steps damp oscillation and stay where the quantity is defined.
            var share = Math.Min(count < 20 ? 1 : 0.5, 1 / distance);
            double[] Moved() => [.. point.Zip(move, (from, by) => from + share * by)];
            while (share > 1e-6 && !double.IsFinite(quantity(Moved()))) share /= 2;
            point = Moved();
        }

        throw new NotComputableException("The FORM search does not converge. Choose a value or probability nearer the data.");
    }

    private static double[] Gradient(Func<double[], double> quantity, double[] point)
    {
        const double Step = 1e-5;
        double Shifted(int axis, double by) => quantity([.. point.Select((x, i) => i == axis ? x + by : x)]);
        return [.. point.Select((_, axis) => (Shifted(axis, Step) - Shifted(axis, -Step)) / (2 * Step))];
    }
}
