using WaveCluster.Metocean.LongTerm;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>One run of a simulator: the <paramref name="Number"/>th of its cell, from 0.</summary>
public readonly record struct SimulatorRun(Cell Cell, int Number);

/// <param name="Precision">The estimated half-width of the 90% interval of the return values, as a share of them, at worst.</param>
public sealed record CampaignResult(SimulatedSurface Surface, int Runs, double Precision)
{
    /// <summary>A run of each cell in which the program gave up, with the largest share of a return value that it carries.</summary>
    internal IReadOnlyList<(FailedRun Run, double Share)> Failures { get; init; } = [];

    /// <summary>See <see cref="Assessment.ShareBeyondLimits"/>.</summary>
    internal double ShareBeyondLimits { get; init; }

    /// <summary>None where every run had the associated values.</summary>
    internal VariableEffects Effects { get; init; } = VariableEffects.None;
}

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

    /// <summary>The failed cells may carry this share of a return value together, which moves it by a few tenths of a per cent.</summary>
    private const double MostFailedShare = 0.01;

    /// <summary>Where they carry this much, more runs elsewhere will not change that, so the campaign ends at once.</summary>
    private const double HopelessFailedShare = 0.25;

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

    /// <summary>No run is made outside these. Null for none.</summary>
    internal SeaLimits? Limits { get; init; }

    /// <summary>What each run gets beside Hs and Tp.</summary>
    internal IReadOnlyList<VariableGivenHs> Variables { get; init; } = [];

    /// <summary>Whether the climate's sea states have their own values of the <see cref="Variables"/>, so that varying them pays.</summary>
    internal bool HasOwnValues { get; init; }

    /// <param name="simulate">Gives the largest response of each of some runs.</param>
    /// <exception cref="NotComputableException">The budget does not cover the first grid.</exception>
    public CampaignResult Run(Func<IReadOnlyList<SimulatorRun>, IReadOnlyList<double>> simulate)
    {
        IReadOnlyList<RunOutcome> OutcomesOf(IReadOnlyList<RunOrder> orders) =>
            [.. simulate([.. orders.Select(order => order.Run)]).Select(largest => new RunOutcome(largest))];
        return RunAsync(orders => Task.FromResult(OutcomesOf(orders))).GetAwaiter().GetResult();
    }

    /// <summary>The same for a caller that waits for each round of runs, and whose runs may fail.</summary>
    /// <exception cref="NotComputableException">Also where the program gives up in sea states that carry the result.</exception>
    internal async Task<CampaignResult> RunAsync(Simulate simulate)
    {
        var log = new RunLog(simulate, Limits, Variables);
        var wanted = FirstGrid.Over(climate, returnPeriods.Max(), isCoarse: !IsUniform);
        var start = FirstGrid.Within(wanted, log);
        var leastForGrid = LeastRunsInCell * start.Count;
        NotComputableException.ThrowIfFewer(MostRuns, leastForGrid, "runs allowed", "Raise 'max_runs'.");

        // An adaptive campaign's first grid gets at most half of the budget.
        var probing = HasOwnValues ? Probing.Within(MostRuns, MostRuns - leastForGrid, log) : null;
        var available = MostRuns - (probing?.MostRuns ?? 0);
        var each = IsUniform ? available / start.Count : Math.Clamp(MostRuns / 2 / start.Count, LeastRunsInCell, FirstRuns);
        await RunFirstGridAsync(log, start, each);

        var highestRow = wanted.Max(cell => cell.Row);
        var effects = VariableEffects.None;
        if (probing is not null)
        {
            var first = SurfaceOf(log, highestRow);
            effects = await probing.RunAsync(first, Assess(first, effects, log));
        }

        while (true)
        {
            var surface = SurfaceOf(log, highestRow);
            var assessment = Assess(surface, effects, log);
            var left = MostRuns - log.Used;
            var opened = assessment.Unopened.Take(left / FirstRuns).SelectMany(cell => Enumerable.Repeat(cell, FirstRuns)).ToList();
            var isPrecise = assessment.Precision <= Precision;
            if (IsUniform || left <= 0 || (isPrecise && opened.Count == 0))
                return Finish(surface, effects, assessment, log);

            var more = isPrecise ? 0 : Math.Min(left - opened.Count, Math.Max(LeastRound, log.Used / RoundGrowth));
            await log.AddAsync([.. opened, .. assessment.Allocate(more)]);
        }
    }

    /// <summary>
    /// Starts with one run in a mild sea, and if that fails one in another, so that a program that does not work fails only twice. Each
    /// cell then gets one run before the rest, so that one in which the program gives up costs no more.
    /// </summary>
    private static async Task RunFirstGridAsync(RunLog log, List<Cell> cells, int runsEach)
    {
        var lowestRow = cells.FindAll(cell => cell.Row == cells[0].Row);
        await log.FillAsync([lowestRow[lowestRow.Count / 2]], runs: 1);
        if (log.Maxima.Count == 0)
            await log.FillAsync([cells[cells.Count / 2]], runs: 1);

        RequireAnyRun(log);
        await log.FillAsync(cells, runs: 1);
        await log.FillAsync(cells, runsEach);
    }

    private static void RequireAnyRun(RunLog log)
    {
        if (log.Maxima.Count == 0)
            throw new NotComputableException(log.Failures.Values.First().Cause);
    }

    private static SimulatedSurface SurfaceOf(RunLog log, int highestRow)
    {
        RequireAnyRun(log);
        var lacksCells = log.Limits is not null || log.Failures.Count > 0;
        return new SimulatedSurface(log.Maxima.Select(cell => (cell.Key, cell.Value.ToArray())), lacksCells ? highestRow : null);
    }

    private static void RequireFailedShareUnder(double most, Assessment assessment, RunLog log)
    {
        if (assessment.FailedShare <= most)
            return;

        var worst = log.Failures.Values.MaxBy(failure => assessment.ShareOf(failure.Cell))!;
        throw new NotComputableException(
            $"The sea states in which runs failed carry {100 * assessment.FailedShare:0}% of the result, most of all Hs {worst.Cell.Hs} m "
            + $"and Tp {worst.Cell.Tp} s. Mend the program, or if such seas cannot occur, keep its runs out of them with 'steepness_limit' "
            + $"or 'max_hs'. {worst.Cause}");
    }

    private static CampaignResult Finish(SimulatedSurface surface, VariableEffects effects, Assessment assessment, RunLog log)
    {
        RequireFailedShareUnder(MostFailedShare, assessment, log);
        var failures = log.Failures.Values.Concat(effects.Failures).OrderBy(failure => (failure.Cell.Row, failure.Cell.Column));
        return new CampaignResult(surface, log.Used, assessment.Precision)
        {
            Failures = [.. failures.Select(failure => (failure, assessment.ShareOf(failure.Cell)))],
            ShareBeyondLimits = assessment.ShareBeyondLimits,
            Effects = effects,
        };
    }

    private Assessment Assess(SimulatedSurface surface, VariableEffects effects, RunLog log)
    {
        using var sum = new LongTermSum(climate, effects.ResponseOn(surface, surface.Table(), hours), Counting.SeaStates);
        var assessment = new Assessment(surface, log, sum, returnPeriods);
        RequireFailedShareUnder(HopelessFailedShare, assessment, log);
        return assessment;
    }
}
