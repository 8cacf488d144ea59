namespace WaveCluster.Metocean.Contours.Direct;

/// <summary>Unit vectors that are spread over a circle or a sphere. Both senses of every axis are among them, exactly.</summary>
internal static class UnitVectors
{
    /// <summary>At equal angles, from the first axis towards the second.</summary>
    /// <param name="count">A multiple of 4.</param>
    public static double[][] OnCircle(int count) =>
        [.. Enumerable.Range(0, count).Select(step => new[] { double.CosPi(2.0 * step / count), double.SinPi(2.0 * step / count) })];

    /// <summary>Towards each point whose coordinates are whole numbers, with sizes that add up to <paramref name="steps"/>.</summary>
    /// <param name="steps">So many lead from one axis to the next.</param>
    public static double[][] OnSphere(int dimensions, int steps) => [.. Lattice(dimensions, steps).Select(Normalised)];

    public static double[] Normalised(double[] vector)
    {
        var length = Math.Sqrt(Dot(vector, vector));
        return Array.ConvertAll(vector, component => component / length);
    }

    public static double Dot(double[] one, double[] other)
    {
        var sum = 0.0;
        for (var i = 0; i < one.Length; i++)
            sum += one[i] * other[i];

        return sum;
    }

    private static IEnumerable<double[]> Lattice(int dimensions, int steps)
    {
        if (dimensions == 1)
            return steps == 0 ? [[0]] : [[steps], [-steps]];

        return
            from first in Enumerable.Range(-steps, 2 * steps + 1)
            from rest in Lattice(dimensions - 1, steps - Math.Abs(first))
            select (double[])[first, .. rest];
    }
}
