using MathNet.Numerics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>
/// Estimates the cells that could not be run from lower seas of the same Tp. That keeps a resonance where it is, which holding a row
/// constant beyond its steepest cell would not.
/// </summary>
internal sealed class MissingCells
{
    /// <summary>The growth is measured over so many rows of the lattice, a factor 1.6 in Hs. One row would leave it too noisy.</summary>
    public const int BaseRows = 2;

    /// <summary>No response is taken to fall with Hs, or to grow faster than its fourth power.</summary>
    private const double LeastExponent = 0, MostExponent = 4;

    /// <summary>For a parameter whose growth the runs do not show.</summary>
    private const double UsualExponent = 1;

    /// <summary>The growth of the scale beside the mean is measured over so many rows under the highest.</summary>
    private const int RowsForScale = 4;

    /// <summary>By rising Hs.</summary>
    private readonly List<FittedRow> rows;

    private readonly IReadOnlyList<CellFit> fits;

    /// <summary>How much larger the scale's exponent is than the mean's. One cell's scale is too noisy to have its own.</summary>
    private readonly double exponentOfRatio;

    /// <param name="fits">One or more, by rising Hs and then Tp.</param>
    public MissingCells(IReadOnlyList<CellFit> fits)
    {
        this.fits = fits;
        rows = [.. fits.GroupBy(fit => fit.Cell.Row).Select(row => new FittedRow([.. row]))];
        exponentOfRatio = ExponentOfRatio(fits);
    }

    /// <summary>The fits, with estimates beyond the ends of their rows and in the rows above them, by rising Hs and then Tp.</summary>
    public List<CellFit> AddedUpTo(int highestRow)
    {
        var higher = Enumerable.Range(rows[^1].Row + 1, Math.Max(0, highestRow - rows[^1].Row));
        var estimates =
            from column in fits.Select(fit => fit.Cell.Column).Distinct()
            let reaching = rows.FindAll(each => each.Reaches(column))
            from row in rows.Select(each => each.Row).Concat(higher)
            where row > reaching[0].Row && !reaching.Exists(each => each.Row == row)
            select Estimate(new Cell(row, column), reaching);
        return [.. fits.Concat(estimates).OrderBy(fit => (fit.Cell.Row, fit.Cell.Column))];
    }

    private static double ExponentOfRatio(IReadOnlyList<CellFit> fits)
    {
        var upper = fits.Where(fit => fit.Cell.Row >= fits[^1].Cell.Row - RowsForScale && fit is { Mean: > 0, Scale: > 0 }).ToList();
        if (upper.Count == 0 || upper[0].Cell.Row == upper[^1].Cell.Row)
            return 0;

        // Each cell stands once for each of its runs.
        var runs = upper.SelectMany(fit => Enumerable.Repeat(fit, fit.Runs)).ToList();
        return Fit.Line([.. runs.Select(fit => Math.Log(fit.Cell.Hs))], [.. runs.Select(fit => Math.Log(fit.Scale / fit.Mean))]).B;
    }

    /// <summary>Linear in the cube roots, as the table is.</summary>
    private static CellFit Between(Cell cell, CellFit lower, CellFit upper)
    {
        var share = (Math.Cbrt(cell.Hs) - Math.Cbrt(lower.Cell.Hs)) / (Math.Cbrt(upper.Cell.Hs) - Math.Cbrt(lower.Cell.Hs));
        double Blend(double low, double high) => Math.Pow(double.Lerp(Math.Cbrt(low), Math.Cbrt(high), share), 3);
        return new CellFit(cell, Runs: 0, Blend(lower.Mean, upper.Mean), Blend(lower.Scale, upper.Scale));
    }

    /// <param name="reaching">The rows that reach the cell's Tp, of which the first is under it.</param>
    private CellFit Estimate(Cell cell, List<FittedRow> reaching)
    {
        var under = reaching.FindLast(each => each.Row < cell.Row)!;
        if (reaching.Find(each => each.Row > cell.Row) is { } over)
            return Between(cell, under.At(cell.Column), over.At(cell.Column));

        var lower = reaching.FindLast(each => each.Row <= under.Row - BaseRows) ?? reaching[0];
        return Above(cell, lower.At(cell.Column), under.At(cell.Column));
    }

    /// <summary>A positive mean goes on as a power of Hs, and any other as a straight line. The two fits may be the same one.</summary>
    private CellFit Above(Cell cell, CellFit lower, CellFit upper)
    {
        double Growth(double exponent) => Math.Pow(cell.Hs / upper.Cell.Hs, Math.Clamp(exponent, LeastExponent, MostExponent));
        var isOneRow = lower.Cell == upper.Cell;
        if (lower.Mean > 0 && upper.Mean > 0)
        {
            var exponent = isOneRow ? UsualExponent : Math.Log(upper.Mean / lower.Mean) / Math.Log(upper.Cell.Hs / lower.Cell.Hs);
            return new CellFit(cell, Runs: 0, upper.Mean * Growth(exponent), upper.Scale * Growth(exponent + exponentOfRatio));
        }

        var slope = isOneRow ? 0 : Math.Max(0, upper.Mean - lower.Mean) / (upper.Cell.Hs - lower.Cell.Hs);
        return new CellFit(cell, Runs: 0, upper.Mean + slope * (cell.Hs - upper.Cell.Hs), upper.Scale * Growth(UsualExponent));
    }

    /// <param name="fits">Those of one row, by rising Tp.</param>
    private sealed class FittedRow(CellFit[] fits)
    {
        private readonly Func<double, double> mean = SimulatedSurface.CubeRootAlong(fits, fit => fit.Mean);
        private readonly Func<double, double> scale = SimulatedSurface.CubeRootAlong(fits, fit => fit.Scale);

        public int Row => fits[0].Cell.Row;

        public bool Reaches(int column) => fits[0].Cell.Column <= column && column <= fits[^1].Cell.Column;

        public CellFit At(int column) =>
            new(new Cell(Row, column), Runs: 0, Math.Pow(mean(column), 3), Math.Max(0, Math.Pow(scale(column), 3)));
    }
}
