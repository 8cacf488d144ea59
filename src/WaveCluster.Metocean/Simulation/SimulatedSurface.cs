using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Simulation;

/// <summary>The Gumbel distribution of one cell's runs.</summary>
public sealed record CellFit(Cell Cell, int Runs, double Mean, double Scale)
{
    public double Location => Mean - Constants.EulerMascheroni * Scale;
}

/// <summary>Gumbel distributions fitted to the runs of some cells, and a smooth surface through them.</summary>
public sealed class SimulatedSurface
{
    /// <summary>A few runs say little of a scale, so a cell borrows that of its neighbours with the weight of so many runs.</summary>
    private const double BorrowedRuns = 20;

    /// <summary>A cell's neighbours are those within this many rows and columns: a factor 1.6 in Hs and 1.26 in Tp.</summary>
    private const int NearRows = 2, NearColumns = 4;

    /// <summary>The table divides each step of the lattice into this many.</summary>
    private const int TableSteps = 4;

    private readonly int? extrapolatedToRow;

    /// <param name="maxima">The largest response of each run, for cells with two or more.</param>
    public SimulatedSurface(IEnumerable<(Cell Cell, double[] Maxima)> maxima)
        : this(maxima, extrapolatedToRow: null)
    {
    }

    /// <param name="extrapolatedToRow">
    /// Set where some cells could not be run. The table then has <see cref="MissingCells"/> too, up to this row. Otherwise it is
    /// constant beyond the ends of its rows.
    /// </param>
    internal SimulatedSurface(IEnumerable<(Cell Cell, double[] Maxima)> maxima, int? extrapolatedToRow)
    {
        this.extrapolatedToRow = extrapolatedToRow;
        var own = maxima.OrderBy(each => (each.Cell.Row, each.Cell.Column)).Select(each => Fit(each.Cell, each.Maxima)).ToList();
        Fits = own.ConvertAll(fit => Borrow(fit, own));
    }

    /// <summary>By rising Hs and then Tp.</summary>
    public IReadOnlyList<CellFit> Fits { get; }

    /// <summary>The fits of new runs, as many as before, drawn from these fits: one replicate of a parametric bootstrap.</summary>
    public SimulatedSurface Redrawn(KeyedRandom random)
    {
        double[] Draw(CellFit fit) =>
            [.. Enumerable.Range(0, fit.Runs).Select(_ => fit.Location - fit.Scale * Math.Log(random.NextExponential()))];
        return new SimulatedSurface(Fits.Select(fit => (fit.Cell, Draw(fit))), extrapolatedToRow);
    }

    /// <summary>
    /// Location and scale on a grid fine enough to be bilinear. Splines run through the cube roots of the fits, which are nearly
    /// straight for a response that grows as a power of Hs, and are defined where it is 0 or negative.
    /// </summary>
    public ParameterTable Table()
    {
        static double[] Steps(int first, int last) =>
            [.. Enumerable.Range(0, (last - first) * TableSteps + 1).Select(i => first + (double)i / TableSteps)];
        var fits = extrapolatedToRow is { } highestRow ? new MissingCells(Fits).AddedUpTo(highestRow) : Fits;
        var rows = fits.GroupBy(fit => fit.Cell.Row).Select(row => row.ToList()).ToList();
        var heights = Array.ConvertAll(Steps(fits[0].Cell.Row, fits[^1].Cell.Row), Cell.HsAt);
        var columns = Steps(Fits.Min(fit => fit.Cell.Column), Fits.Max(fit => fit.Cell.Column));
        double[] Surface(Func<CellFit, double> parameter)
        {
            var alongTp = rows.ConvertAll(row => CubeRootAlong(row, parameter));
            double[] knots = [.. rows.Select(row => Math.Cbrt(row[0].Cell.Hs))];
            var alongHs = Array.ConvertAll(columns, column => Spline(knots, [.. alongTp.Select(curve => curve(column))]));
            return [.. heights.SelectMany(_ => alongHs, (hs, curve) => Math.Pow(curve(Math.Cbrt(hs)), 3))];
        }

        var scales = Array.ConvertAll(Surface(fit => fit.Scale), scale => Math.Max(scale, 0));
        double[] locations = [.. Surface(fit => fit.Mean).Zip(scales, (mean, scale) => mean - Constants.EulerMascheroni * scale)];
        return new ParameterTable(heights, Array.ConvertAll(columns, Cell.TpAt), [locations, scales]);
    }

    /// <summary>The cube root of a parameter by column, through the fits of one row, and constant beyond its ends.</summary>
    internal static Func<double, double> CubeRootAlong(IReadOnlyList<CellFit> row, Func<CellFit, double> parameter) =>
        Spline([.. row.Select(fit => (double)fit.Cell.Column)], [.. row.Select(fit => Math.Cbrt(parameter(fit)))]);

    private static Func<double, double> Spline(double[] x, double[] y)
    {
        if (x.Length == 1) return _ => y[0];
        var spline = CubicSpline.InterpolateNaturalSorted(x, y);
        return at => spline.Interpolate(Math.Clamp(at, x[0], x[^1]));
    }

    // L-moments are unbiased, however few the runs.
    private static CellFit Fit(Cell cell, double[] maxima)
    {
        double[] sorted = [.. maxima.Order()];
        return new CellFit(
            cell, sorted.Length, sorted.Average(), sorted[^1] > sorted[0] ? GumbelFit.To(sorted, FitMethod.LMoments).Scale : 0);
    }

    private static CellFit Borrow(CellFit fit, List<CellFit> all)
    {
        var near = all.FindAll(each =>
            Math.Abs(each.Cell.Row - fit.Cell.Row) <= NearRows && Math.Abs(each.Cell.Column - fit.Cell.Column) <= NearColumns);

        // What is borrowed is the ratio of scale to mean, which means nothing where a mean is within a standard deviation of 0.
        if (!near.TrueForAll(each => each.Mean > each.Scale / Gumbel.ScalePerDeviation)) return fit;
        var pooled = fit.Mean * near.Sum(each => each.Runs * each.Scale / each.Mean) / near.Sum(each => each.Runs);
        return fit with { Scale = double.Lerp(fit.Scale, pooled, BorrowedRuns / (BorrowedRuns + fit.Runs)) };
    }
}
