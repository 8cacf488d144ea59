using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>
/// Measures how the response moves with each further variable. In a few cells it repeats runs with one variable at each end of its range.
/// The seeds stay the same, so the luck of the waves mostly cancels.
/// </summary>
internal sealed class Probing
{
    /// <summary>Each is in another row of the lattice.</summary>
    private const int MostCells = 4;

    /// <summary>With fewer seeds than the first, an effect would be mostly noise. More than the second gain little.</summary>
    private const int LeastSeeds = 8, MostSeeds = 40;

    /// <summary>Probing takes at most one part in this many of the budget.</summary>
    private const int BudgetParts = 3;

    /// <summary>A row that carries this share of a return value is worth a probe of its own.</summary>
    private const double CarryingShare = 0.05;

    private readonly RunLog log;
    private readonly int seeds;

    private Probing(RunLog log, int seeds)
    {
        this.log = log;
        this.seeds = seeds;
    }

    /// <summary>It takes no more runs than this.</summary>
    public int MostRuns => seeds * RunsPerSeed(log.Variables);

    /// <summary>The least budget of which a part pays for probing. Null where none of the variables can be varied.</summary>
    public static int? LeastBudget(IReadOnlyList<VariableGivenHs> variables) =>
        variables.All(variable => variable.IsDirection) ? null : BudgetParts * LeastSeeds * RunsPerSeed(variables);

    /// <summary>Null where the budget cannot afford it, or there is nothing to vary.</summary>
    /// <param name="spare">The runs that the first grid can do without.</param>
    public static Probing? Within(int budget, int spare, RunLog log)
    {
        var seeds = Math.Min(MostSeeds, Math.Min(budget / BudgetParts, spare) / RunsPerSeed(log.Variables));
        return seeds >= LeastSeeds && LeastBudget(log.Variables) is not null ? new Probing(log, seeds) : null;
    }

    /// <exception cref="NotComputableException">The program gave up in a cell that carries the result.</exception>
    public async Task<VariableEffects> RunAsync(SimulatedSurface surface, Assessment assessment)
    {
        var cells = CellsOf(surface, assessment);
        await log.FillAsync(cells, seeds);

        var planned = (
            from cell in cells
            where log.Maxima.ContainsKey(cell)
            from variable in log.Variables.Index()
            where !variable.Item.IsDirection
            let range = variable.Item.Range(cell.Hs)
            from value in new[] { range.Low, range.High }
            where value != variable.Item.Associated(cell.Hs)
            select (Cell: cell, variable.Index, Value: value)).ToList();
        var orders = planned.SelectMany(each => Orders(each.Cell, each.Index, each.Value)).ToList();
        var outcomes = await log.RunAsync(orders);

        var probes = new List<Probe>();
        var failures = new List<FailedRun>();
        foreach (var ((cell, index, value), runs) in planned.Zip(orders.Zip(outcomes, (order, outcome) => (order, outcome)).Chunk(seeds)))
        {
            var failed = Array.FindIndex(runs, run => run.outcome.Failure is not null);
            if (failed >= 0)
            {
                failures.Add(Tolerated(new FailedRun(runs[failed].order, runs[failed].outcome.Failure!), assessment));
                continue;
            }

            var varied = Array.ConvertAll(runs, run => run.outcome.Largest);
            probes.Add(new Probe(cell, log.Variables[index], value, [.. log.Maxima[cell].Take(seeds)], varied));
        }

        return new VariableEffects(probes) { Failures = failures };
    }

    /// <summary>One run at the associated values, and two for each variable that is varied, in each cell.</summary>
    private static int RunsPerSeed(IReadOnlyList<VariableGivenHs> variables) =>
        MostCells * (1 + 2 * variables.Count(variable => !variable.IsDirection));

    /// <summary>
    /// The leading cell of the highest row that carries the result, and of the row that carries most. A strong wind may let far lower
    /// seas carry it too, so the next row down and the lowest are added.
    /// </summary>
    private static List<Cell> CellsOf(SimulatedSurface surface, Assessment assessment)
    {
        var rows = surface.Fits.GroupBy(fit => fit.Cell.Row).ToList();
        var shares = rows.ConvertAll(row => row.Sum(fit => assessment.ShareOf(fit.Cell)));
        var leading = shares.IndexOf(shares.Max());
        var highest = Math.Max(leading, shares.FindLastIndex(share => share >= CarryingShare));
        int[] chosen = [0, Math.Max(0, leading - 1), leading, highest];
        return [.. chosen.Distinct().Select(index => rows[index].MaxBy(fit => (assessment.ShareOf(fit.Cell), fit.Mean))!.Cell)];
    }

    private static FailedRun Tolerated(FailedRun failure, Assessment assessment) =>
        assessment.ShareOf(failure.Cell) <= Assessment.OpeningShare ? failure : throw new NotComputableException(
            $"A run with a variable at the end of its range failed at Hs {failure.Cell.Hs} m and Tp {failure.Cell.Tp} s, which carries the "
            + $"result. Mend the program, or take that variable out of 'variables'. {failure.Cause}");

    private IEnumerable<RunOrder> Orders(Cell cell, int variable, double value)
    {
        for (var number = 0; number < seeds; number++)
        {
            var order = log.OrderOf(new SimulatorRun(cell, number));
            order.Values[variable] = value;
            yield return order;
        }
    }
}
