using WaveCluster.Metocean.LongTerm;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>The cells with which a campaign starts.</summary>
internal static class FirstGrid
{
    /// <summary>A coarse grid takes every so many rows and columns of the lattice.</summary>
    private const int CoarseRowStep = 2, CoarseColumnStep = 3;

    /// <summary>The grid leaves out this share of a row's sea states at each end of its periods.</summary>
    private const double RowTail = 1e-3;

    /// <summary>It also leaves out the highest sea states, which come this many times in the longest return period.</summary>
    private const double RareStates = 1e-3;

    /// <summary>
    /// From the median Hs up to where sea states are a thousand times rarer than the result, over the periods that occur.
    /// </summary>
    /// <returns>By rising Hs, and then by falling Tp.</returns>
    /// <exception cref="NotComputableException">The climate has only calms.</exception>
    public static List<Cell> Over(Climate climate, double longestReturnPeriod, bool isCoarse)
    {
        var states = climate.At(0, 0).States;
        var yearly = new Dictionary<Cell, double>();
        var rowStep = isCoarse ? CoarseRowStep : 1;
        var step = isCoarse ? CoarseColumnStep : 1;
        for (var i = 0; i < states.Count; i++) Cell.Deposit(yearly, states[i], states.Weight[i]);
        var rows = yearly.GroupBy(cell => cell.Key.Row).OrderByDescending(row => row.Key).ToList();
        var cells = new List<Cell>();
        var above = 0.0;
        var total = yearly.Values.Sum();
        foreach (var row in rows)
        {
            var weight = row.Sum(cell => cell.Value);
            above += weight;
            var isLast = above > total / 2;
            var isTooRare = above < RareStates / longestReturnPeriod || !(weight > 0);
            var isBetweenCoarseRows = row.Key % rowStep != 0 && cells.Count > 0 && !isLast;
            if (isTooRare || isBetweenCoarseRows) continue;

            var below = 0.0;
            var kept = new List<int>();
            foreach (var (cell, share) in row.OrderBy(cell => cell.Key.Column))
            {
                if (below + share > RowTail * weight && below < (1 - RowTail) * weight) kept.Add(cell.Column);
                below += share;
            }

            var first = step * (int)Math.Floor((double)kept[0] / step);
            cells.AddRange(Enumerable.Range(0, (kept[^1] - first + step - 1) / step + 1).Select(i => new Cell(row.Key, first + i * step)));
            if (isLast) break;
        }

        NotComputableException.ThrowIfFewer(cells.Count, 1, "sea states to simulate", "Use a wider selection or a longer return period.");
        cells.Reverse();
        return cells;
    }

    /// <summary>The same grid with each cell that may not be run lowered to the first that may, in the same order.</summary>
    public static List<Cell> Within(List<Cell> cells, RunLog log)
    {
        var allowed = cells.Select(log.HighestRunnable).Distinct().ToList();

        // One row alone would not show how the response grows with Hs.
        var isLoweredToOneRow = !allowed.SequenceEqual(cells) && allowed.TrueForAll(cell => cell.Row == allowed[0].Row);
        if (isLoweredToOneRow)
            allowed.AddRange(allowed.ConvertAll(cell => cell.Lowered(MissingCells.BaseRows)));

        return [.. allowed.OrderBy(cell => cell.Row).ThenByDescending(cell => cell.Column)];
    }
}
