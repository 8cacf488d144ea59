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
/// <param name="returnPeriods">Years: one or more, each above 0.</param>
/// <param name="hours">The duration of a run. Above 0.</param>
public sealed class Campaign(Climate climate, IReadOnlyList<double> returnPeriods, double hours)
{
    /// <summary>A cell is opened with this many runs, or on a small budget with as few as give a scale.</summary>
    private const int FirstRuns = 6, LeastRunsInCell = 2;

    /// <summary>A round has at least this many runs, and otherwise one for each <see cref="RoundGrowth"/> so far.</summary>
    private const int LeastRound = 100;

    private const int RoundGrowth = 3;

    /// <summary>A cell with no runs is opened once it carries this share of a return value.</summary>
    private const double OpeningShare = 0.01;

    /// <summary>The first grid takes every so many rows and columns of the lattice.</summary>
    private const int CoarseRowStep = 2, CoarseColumnStep = 3;

    /// <summary>The first grid leaves out this share of a row's sea states at each end of its periods.</summary>
    private const double RowTail = 1e-3;

    /// <summary>It also leaves out the highest sea states, which come this many times in the longest return period.</summary>
    private const double RareStates = 1e-3;

    /// <summary>The half-width of a 90% interval, in standard deviations.</summary>
    private const double Score90 = 1.645;

    /// <summary>A row counts as this many columns of distance, because a response changes far more from one row to the next.</summary>
    private const int ColumnsPerRow = 6;

    /// <summary>Above 0, so that cells with no share in the result still take turns when runs are allocated.</summary>
    private const double LeastVariance = 1e-300;

    /// <summary>A level farther than this many scales above a cell's location owes its share to other cells, not to that tail.</summary>
    private const double LargestReducedLevel = 8;

    private readonly IReadOnlyList<double> returnPeriods = returnPeriods.Count > 0 && returnPeriods.All(Require.IsPositive)
        ? returnPeriods
        : throw Require.OutOfRange(nameof(returnPeriods), string.Join(", ", returnPeriods), "one or more finite numbers above 0");

    private readonly double hours = Require.Positive(hours);

    /// <summary>The budget: 1 or more.</summary>
    public int MostRuns { get; init => field = Require.AtLeast(value, 1); } = 2000;

    /// <summary>The campaign ends early when its <see cref="CampaignResult.Precision"/> is this or better. At or above 0.</summary>
    public double Precision { get; init => field = Require.NotNegative(value); }

    /// <summary>Spreads all runs evenly over every cell that occurs, in place of choosing.</summary>
    public bool IsUniform { get; init; }

    /// <param name="simulate">Gives the largest response of each of some runs.</param>
    /// <exception cref="NotComputableException">The budget does not cover the first grid.</exception>
    public CampaignResult Run(Func<IReadOnlyList<SimulatorRun>, IReadOnlyList<double>> simulate) =>
        RunAsync(runs => Task.FromResult(simulate(runs))).GetAwaiter().GetResult();

    /// <summary>The same for a caller that waits for each round of runs.</summary>
    internal async Task<CampaignResult> RunAsync(Func<IReadOnlyList<SimulatorRun>, Task<IReadOnlyList<double>>> simulate)
    {
        var maxima = new Dictionary<Cell, List<double>>();
        var used = 0;
        var start = FirstCells();
        async Task AddAsync(IEnumerable<Cell> cells)
        {
            var runs = cells.GroupBy(cell => cell).SelectMany(same => same.Select((cell, i) => new SimulatorRun(cell, Count(cell) + i)))
                .ToList();
            foreach (var (run, largest) in runs.Zip(await simulate(runs)))
            {
                maxima.TryAdd(run.Cell, []);
                maxima[run.Cell].Add(largest);
            }

            used += runs.Count;
        }

        int Count(Cell cell) => maxima.GetValueOrDefault(cell)?.Count ?? 0;

        // The first grid gets at most half of the budget.
        var each = IsUniform ? MostRuns / start.Count : Math.Clamp(MostRuns / 2 / start.Count, LeastRunsInCell, FirstRuns);
        NotComputableException.ThrowIfFewer(MostRuns, LeastRunsInCell * start.Count, "runs allowed", "Raise 'max_runs'.");

        // One run alone first, so that a program that does not work fails once.
        await AddAsync([start[^1]]);
        await AddAsync(start.SelectMany(cell => Enumerable.Repeat(cell, each - Count(cell))));
        while (true)
        {
            var surface = new SimulatedSurface(maxima.Select(cell => (cell.Key, cell.Value.ToArray())));
            var (variances, unopened, precision) = Assess(surface);
            var opened = unopened.Take((MostRuns - used) / FirstRuns).SelectMany(cell => Enumerable.Repeat(cell, FirstRuns)).ToList();
            if (IsUniform || used >= MostRuns || (precision <= Precision && opened.Count == 0))
            {
                return new CampaignResult(surface, used, precision);
            }

            var more = precision <= Precision ? 0 : Math.Min(MostRuns - used - opened.Count, Math.Max(LeastRound, used / RoundGrowth));
            await AddAsync([.. opened, .. Allocate(variances, Count, more)]);
        }
    }

    private static CellFit Nearest(SimulatedSurface surface, Cell cell) =>
        surface.Fits.MinBy(fit => ColumnsPerRow * Math.Abs(fit.Cell.Row - cell.Row) + Math.Abs(fit.Cell.Column - cell.Column))!;

    /// <summary>The relative variance of a return level that comes from a cell with this share of it, if the cell had one run.</summary>
    private static double RelativeVarianceOfOneRun(CellFit fit, double share, double level)
    {
        // The polynomial is the sampling variance of a Gumbel quantile by L-moments, z scales above the location (Phien 1987).
        var z = fit.Scale > 0 ? Math.Clamp((level - fit.Location) / fit.Scale, 0, LargestReducedLevel) : 0;
        return level == 0 ? 0 : Math.Pow(share * fit.Scale / level, 2) * (1.11 + 0.46 * z + 0.80 * z * z);
    }

    /// <summary>Gives each run in turn to the cell where it lowers Σ variance/runs most.</summary>
    private static List<Cell> Allocate(Dictionary<Cell, double> variances, Func<Cell, int> count, int runs)
    {
        var queue = new PriorityQueue<(Cell Cell, int Runs), double>();
        var chosen = new List<Cell>();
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
        var states = climate.At(0, 0).States;
        var yearly = new Dictionary<Cell, double>();
        var rowStep = IsUniform ? 1 : CoarseRowStep;
        var step = IsUniform ? 1 : CoarseColumnStep;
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
            var isTooRare = above < RareStates / returnPeriods.Max() || !(weight > 0);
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

        cells.Reverse();
        return cells;
    }

    /// <returns>
    /// For each fitted cell, the relative variance that a single run there leaves in the return values; the cells with no runs that
    /// carry a share of one, the largest first; and the precision.
    /// </returns>
    private (Dictionary<Cell, double> Variances, List<Cell> Unopened, double Precision) Assess(SimulatedSurface surface)
    {
        using var sum = new LongTermSum(climate, new TableResponse(Law.Gumbel, surface.Table(), hours), Counting.SeaStates);
        var variances = surface.Fits.ToDictionary(fit => fit.Cell, _ => LeastVariance);
        var unopened = new Dictionary<Cell, double>();
        var worst = 0.0;
        foreach (var years in returnPeriods)
        {
            var level = sum.LevelAt(1 / years);
            var shares = new Dictionary<Cell, double>();
            var variance = 0.0;
            sum.VisitShares(level, (sea, share) => Cell.Deposit(shares, sea, share));
            foreach (var (cell, share) in shares.Where(cell => cell.Value > OpeningShare && !variances.ContainsKey(cell.Key)))
            {
                unopened[cell] = Math.Max(share, unopened.GetValueOrDefault(cell));
            }

            foreach (var near in shares.GroupBy(cell => Nearest(surface, cell.Key)))
            {
                var fit = near.Key;
                var ofOneRun = RelativeVarianceOfOneRun(fit, share: near.Sum(cell => cell.Value), level);
                variances[fit.Cell] += ofOneRun;
                variance += ofOneRun / fit.Runs;
            }

            worst = Math.Max(worst, Score90 * Math.Sqrt(variance));
        }

        return (variances, [.. unopened.OrderByDescending(cell => cell.Value).Select(cell => cell.Key)], worst);
    }
}
