using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>One run of a simulator: the <paramref name="Number"/>th of its cell, from 0.</summary>
public readonly record struct SimulatorRun(Cell Cell, int Number);

/// <param name="Precision">The estimated half-width of the 90% interval of the return values, as a share of them, at worst.</param>
public sealed record CampaignResult(SimulatedSurface Surface, int Runs, double Precision);

/// <summary>
/// Chooses where to run a costly simulator. It starts on a coarse grid over the sea states that occur. Each round then integrates,
/// opens the cells that carry a share of the result, and adds runs where they lower its variance most. The choice depends only on
/// the results so far.
/// </summary>
/// <param name="hours">The duration of a run.</param>
public sealed class Campaign(Climate climate, IReadOnlyList<double> returnPeriods, double hours)
{
    private const int FirstRuns = 6, LeastRound = 100;
    private const double OpeningShare = 0.01, RowTail = 1e-3, Score90 = 1.645;

    public int MostRuns { get; init; } = 2000;

    /// <summary>The campaign ends early when its <see cref="CampaignResult.Precision"/> is this or better.</summary>
    public double Precision { get; init; }

    /// <summary>Spreads all runs evenly over every cell that occurs, in place of choosing.</summary>
    public bool IsUniform { get; init; }

    /// <param name="simulate">Gives the largest response of each of some runs.</param>
    /// <exception cref="NotComputableException">The budget does not cover the first grid.</exception>
    public CampaignResult Run(Func<IReadOnlyList<SimulatorRun>, IReadOnlyList<double>> simulate) =>
        RunAsync(runs => Task.FromResult(simulate(runs))).GetAwaiter().GetResult();

    internal async Task<CampaignResult> RunAsync(Func<IReadOnlyList<SimulatorRun>, Task<IReadOnlyList<double>>> simulate)
    {
        var (maxima, used, start) = (new Dictionary<Cell, List<double>>(), 0, FirstCells());
        async Task Add(IEnumerable<Cell> cells)
        {
            var runs = cells.GroupBy(cell => cell).SelectMany(same => same.Select((cell, i) => new SimulatorRun(cell, Count(cell) + i)))
                .ToList();
            foreach (var (run, largest) in runs.Zip(await simulate(runs)))
            {
                (maxima.TryGetValue(run.Cell, out var list) ? list : maxima[run.Cell] = []).Add(largest);
            }

            used += runs.Count;
        }

        int Count(Cell cell) => maxima.GetValueOrDefault(cell)?.Count ?? 0;
        var each = IsUniform ? MostRuns / start.Count : Math.Clamp(MostRuns / 2 / start.Count, 2, FirstRuns);
        NotComputableException.ThrowIfFewer(MostRuns, 2 * start.Count, "runs allowed", "Raise 'max_runs'.");

        // One run alone first, so that a program that does not work fails once.
        await Add([start[^1]]);
        await Add(start.SelectMany(cell => Enumerable.Repeat(cell, each - Count(cell))));
        while (true)
        {
            var surface = new SimulatedSurface(maxima.Select(cell => (cell.Key, cell.Value.ToArray())));
            var (variances, unopened, precision) = Judge(surface);
            var opened = unopened.Take((MostRuns - used) / FirstRuns).SelectMany(cell => Enumerable.Repeat(cell, FirstRuns)).ToList();
            if (IsUniform || used >= MostRuns || (precision <= Precision && opened.Count == 0))
            {
                return new CampaignResult(surface, used, precision);
            }

            var more = precision <= Precision ? 0 : Math.Min(MostRuns - used - opened.Count, Math.Max(LeastRound, used / 3));
            await Add([.. opened, .. Allocate(variances, Count, more)]);
        }
    }

    /// <summary>Gives each run in turn to the cell where it lowers Σ variance/runs most.</summary>
    private static List<Cell> Allocate(Dictionary<Cell, double> variances, Func<Cell, int> count, int runs)
    {
        var (queue, chosen) = (new PriorityQueue<(Cell Cell, int Runs), double>(), new List<Cell>());
        void Offer(Cell cell, int n) => queue.Enqueue((cell, n), -variances[cell] / n / (n + 1));
        foreach (var cell in variances.Keys) Offer(cell, count(cell));
        while (chosen.Count < runs)
        {
            var (cell, n) = queue.Dequeue();
            chosen.Add(cell);
            Offer(cell, n + 1);
        }

        return chosen;
    }

    /// <summary>
    /// From the median Hs up to where sea states are a thousand times rarer than the result, over the periods that occur.
    /// </summary>
    private List<Cell> FirstCells()
    {
        var (states, yearly) = (climate.At(0, 0).States, new Dictionary<Cell, double>());
        var (rowStep, step) = IsUniform ? (1, 1) : (2, 3);
        for (var i = 0; i < states.Count; i++) Cell.Deposit(yearly, states[i], states.Weight[i]);
        var rows = yearly.GroupBy(cell => cell.Key.Row).OrderByDescending(row => row.Key).ToList();
        var (cells, above, total) = (new List<Cell>(), 0.0, yearly.Values.Sum());
        foreach (var row in rows)
        {
            var weight = row.Sum(cell => cell.Value);
            above += weight;
            var isLast = above > total / 2;
            if (above < 1e-3 / returnPeriods.Max() || !(weight > 0) || (row.Key % rowStep != 0 && cells.Count > 0 && !isLast)) continue;

            var (below, kept) = (0.0, new List<int>());
            foreach (var (cell, share) in row.OrderBy(cell => cell.Key.Column))
            {
                if (below + share > RowTail * weight && below < (1 - RowTail) * weight) kept.Add(cell.Column);
                below += share;
            }

            var first = step * (int)Math.Floor((double)kept[0] / step);
            cells.AddRange(Enumerable.Range(0, (kept[^1] - first + step - 1) / step + 1).Select(i => new Cell(row.Key, first + i * step)));
            if (isLast) break;
        }

        cells.Reverse();
        return cells;
    }

    /// <returns>
    /// For each fitted cell, the relative variance that a single run there leaves in the return values; the cells with no runs that
    /// carry a share of one, the largest first; and the precision.
    /// </returns>
    private (Dictionary<Cell, double> Variances, List<Cell> Unopened, double Precision) Judge(SimulatedSurface surface)
    {
        using var sum = new LongTermSum(climate, new TableResponse(Law.Gumbel, surface.Table(), hours), Counting.SeaStates);
        var (variances, unopened, worst) = (surface.Fits.ToDictionary(fit => fit.Cell, _ => 1e-300), new Dictionary<Cell, double>(), 0.0);
        foreach (var years in returnPeriods)
        {
            var (level, shares, variance) = (sum.LevelAt(1 / years), new Dictionary<Cell, double>(), 0.0);
            sum.VisitShares(level, (sea, share) => Cell.Deposit(shares, sea, share));
            foreach (var (cell, share) in shares.Where(cell => cell.Value > OpeningShare && !variances.ContainsKey(cell.Key)))
            {
                unopened[cell] = Math.Max(share, unopened.GetValueOrDefault(cell));
            }

            foreach (
                var near in shares.GroupBy(cell =>
                    surface.Fits.MinBy(fit => 6 * Math.Abs(fit.Cell.Row - cell.Key.Row) + Math.Abs(fit.Cell.Column - cell.Key.Column))!))
            {
                // The sampling variance of a Gumbel quantile by L-moments, z scales above the location (Phien 1987).
                var (fit, share) = (near.Key, near.Sum(cell => cell.Value));
                var z = fit.Scale > 0 ? Math.Clamp((level - fit.Location) / fit.Scale, 0, 8) : 0;
                var ofOneRun = level == 0 ? 0 : Math.Pow(share * fit.Scale / level, 2) * (1.11 + 0.46 * z + 0.80 * z * z);
                variances[fit.Cell] += ofOneRun;
                variance += ofOneRun / fit.Runs;
            }

            worst = Math.Max(worst, Score90 * Math.Sqrt(variance));
        }

        return (variances, [.. unopened.OrderByDescending(cell => cell.Value).Select(cell => cell.Key)], worst);
    }
}
