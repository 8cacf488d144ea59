using System.Runtime.CompilerServices;

namespace WaveCluster.Statistics.Posteriors;

/// <summary>The range that holds nearly all of a density, so that a grid over it wastes no points.</summary>
internal readonly record struct Bulk(double Lower, double Upper)
{
    /// <summary>The range ends where the density has fallen to e⁻¹² of its top, which leaves out about one part in a million.</summary>
    private const double Depth = 12;

    /// <summary>The range is scanned in so many cells, and is narrow enough once the bulk fills <see cref="EnoughCells"/>.</summary>
    private const int Cells = 16, EnoughCells = 10;

    private const int MostScans = 30;

    /// <summary>Narrows a range that holds the bulk, by scanning it again and again.</summary>
    /// <param name="logDensities">But for a constant, at points that fill whole vectors. The density's bulk is in one piece.</param>
    public static Bulk Within(double lower, double upper, Func<double[], double[]> logDensities)
    {
        var range = new Bulk(lower, upper);
        for (var scan = 0; scan < MostScans; scan++)
        {
            var middles = range.Middles(Cells);
            var values = logDensities(middles);
            var (first, last) = NearTop(values);

            // The bulk ends before the next point on either side.
            range = new Bulk(first > 0 ? middles[first - 1] : range.Lower, last + 1 < Cells ? middles[last + 1] : range.Upper);
            if (last - first + 1 >= EnoughCells)
                break;
        }

        return range;
    }

    public double Width => Upper - Lower;

    /// <summary>The nodes of the midpoint rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Middles(int cells)
    {
        var middles = new double[cells];
        for (var i = 0; i < cells; i++)
            middles[i] = Lower + (i + 0.5) * Width / cells;
        return middles;
    }

    /// <summary>The first and the last of the values that are within <see cref="Depth"/> of the largest. NaN is none of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int First, int Last) NearTop(double[] values)
    {
        var top = double.NegativeInfinity;
        foreach (var value in values)
            top = value > top ? value : top;

        var first = -1;
        var last = -1;
        for (var i = 0; i < values.Length; i++)
        {
            if (!(values[i] >= top - Depth))
                continue;

            first = first < 0 ? i : first;
            last = i;
        }

        return (first, last);
    }
}
