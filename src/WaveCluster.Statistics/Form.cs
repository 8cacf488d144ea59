using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>
/// FORM, the first-order reliability method, for a quantity that is a smooth function of independent standard normal variables.
/// </summary>
public static class Form
{
    private const int MostSteps = 500;

    /// <summary>A search that has not ended after this many steps is likely to be oscillating, so it goes on with half steps.</summary>
    private const int UndampedSteps = 20;

    /// <summary>The search ends when no coordinate would move by this much.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>A step that leaves the region where the quantity is defined is halved, but not below this share of itself.</summary>
    private const double ShortestShare = 1e-6;

    /// <summary>About the cube root of a double's precision, where a central difference is most accurate.</summary>
    private const double DifferenceStep = 1e-5;

    /// <summary>Gives the reliability index of the search's next point.</summary>
    /// <param name="projection">The present point's distance from the origin along the gradient.</param>
    /// <param name="value">The quantity at the present point.</param>
    /// <param name="slope">The length of the gradient there.</param>
    private delegate double NextIndex(double projection, double value, double slope);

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
        Search(quantity, start, (projection, here, slope) => projection + (value - here) / slope);

    private static DesignPoint Search(Func<double[], double> quantity, double[] point, NextIndex nextIndex)
    {
        for (var count = 0; count < MostSteps; count++)
        {
            var gradient = Gradient(quantity, point);
            var slope = Math.Sqrt(gradient.Sum(component => component * component));
            var direction = Array.ConvertAll(gradient, component => component / slope);
            var index = nextIndex(point.Zip(direction, (a, b) => a * b).Sum(), quantity(point), slope);
            if (!double.IsFinite(index + direction.Sum())) break;

            var move = point.Zip(direction, (from, component) => index * component - from).ToArray();
            var distance = move.Max(Math.Abs);
            if (distance < Tolerance) return new DesignPoint(quantity(point), index, direction);

            // No coordinate moves by more than one standard deviation in a step.
            var share = Math.Min(count < UndampedSteps ? 1 : 0.5, 1 / distance);
            double[] Moved() => [.. point.Zip(move, (from, by) => from + share * by)];
            while (share > ShortestShare && !double.IsFinite(quantity(Moved()))) share /= 2;
            point = Moved();
        }

        throw new NotComputableException("The FORM search does not converge. Choose a value or probability nearer the data.");
    }

    private static double[] Gradient(Func<double[], double> quantity, double[] point)
    {
        double Shifted(int axis, double by) => quantity([.. point.Select((x, i) => i == axis ? x + by : x)]);
        double Derivative(int axis) => (Shifted(axis, DifferenceStep) - Shifted(axis, -DifferenceStep)) / (2 * DifferenceStep);
        return [.. Enumerable.Range(0, point.Length).Select(Derivative)];
    }
}
