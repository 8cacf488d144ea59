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
    /// <param name="logDensity">But for a constant. Its bulk is in one piece.</param>
    public static Bulk Within(double lower, double upper, Func<double, double> logDensity)
    {
        var range = new Bulk(lower, upper);
        for (var scan = 0; scan < MostScans; scan++)
        {
            var middles = range.Middles(Cells);
            var values = Array.ConvertAll(middles, x => logDensity(x));
            var least = values.Max() - Depth;
            var first = Array.FindIndex(values, value => value >= least);
            var last = Array.FindLastIndex(values, value => value >= least);

            // The bulk ends before the next point on either side.
            range = new Bulk(first > 0 ? middles[first - 1] : range.Lower, last + 1 < Cells ? middles[last + 1] : range.Upper);
            if (last - first + 1 >= EnoughCells)
                break;
        }

        return range;
    }

    public double Width => Upper - Lower;

    /// <summary>The nodes of the midpoint rule.</summary>
    public double[] Middles(int cells)
    {
        var middles = new double[cells];
        for (var i = 0; i < cells; i++)
            middles[i] = Lower + (i + 0.5) * Width / cells;
        return middles;
    }
}
