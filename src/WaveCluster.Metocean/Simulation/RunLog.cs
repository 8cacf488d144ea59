namespace WaveCluster.Metocean.Simulation;

/// <summary>One run that is wanted.</summary>
/// <param name="Values">One for each of the campaign's further variables.</param>
internal sealed record RunOrder(SimulatorRun Run, double[] Values);

/// <summary>What a run gave: its largest response, or why the program gave none.</summary>
internal readonly record struct RunOutcome(double Largest, string? Failure = null);

/// <summary>A run in which the program gave up.</summary>
internal sealed record FailedRun(RunOrder Order, string Cause)
{
    public Cell Cell => Order.Run.Cell;
}

/// <summary>Gives one outcome for each of a round of runs.</summary>
internal delegate Task<IReadOnlyList<RunOutcome>> Simulate(IReadOnlyList<RunOrder> orders);

/// <summary>Makes a campaign's runs and keeps what they gave. Every run passes through here, and none outside the limits does.</summary>
/// <param name="limits">Null for none.</param>
internal sealed class RunLog(Simulate simulate, SeaLimits? limits, IReadOnlyList<VariableGivenHs> variables)
{
    private readonly Dictionary<Cell, List<double>> maxima = [];
    private readonly Dictionary<Cell, FailedRun> failures = [];

    public SeaLimits? Limits => limits;

    public IReadOnlyList<VariableGivenHs> Variables => variables;

    /// <summary>How many runs have been made, those that failed included.</summary>
    public int Used { get; private set; }

    /// <summary>The largest response of each run at the associated values, by cell and in the order of the runs' numbers.</summary>
    public IReadOnlyDictionary<Cell, List<double>> Maxima => maxima;

    /// <summary>The first failure of each cell that had one. Such a cell has no maxima, since those that are left are biased.</summary>
    public IReadOnlyDictionary<Cell, FailedRun> Failures => failures;

    public int RunsIn(Cell cell) => maxima.GetValueOrDefault(cell)?.Count ?? 0;

    /// <summary>The cell itself, or the first under it that is within the limits and has not failed.</summary>
    public Cell HighestRunnable(Cell cell)
    {
        while (failures.ContainsKey(cell) || limits?.Allows(cell) == false)
            cell = cell.Lowered(1);
        return cell;
    }

    /// <summary>A run with the further variables at their associated values.</summary>
    public RunOrder OrderOf(SimulatorRun run) => new(run, [.. variables.Select(variable => variable.Associated(run.Cell.Hs))]);

    /// <summary>Brings each of some cells that has not failed up to a number of runs, in one round.</summary>
    public Task FillAsync(IEnumerable<Cell> cells, int runs) => AddAsync(
        cells.Where(cell => !failures.ContainsKey(cell)).SelectMany(cell => Enumerable.Repeat(cell, Math.Max(0, runs - RunsIn(cell)))));

    /// <summary>One round, with a further run for each time that a cell is listed.</summary>
    public async Task AddAsync(IEnumerable<Cell> cells)
    {
        var orders = cells.GroupBy(cell => cell)
            .SelectMany(same => same.Select((cell, i) => OrderOf(new SimulatorRun(cell, RunsIn(cell) + i))))
            .ToList();
        foreach (var (order, outcome) in orders.Zip(await RunAsync(orders)))
        {
            var cell = order.Run.Cell;
            if (outcome.Failure is { } cause)
                failures.TryAdd(cell, new FailedRun(order, cause));

            maxima.TryAdd(cell, []);
            maxima[cell].Add(outcome.Largest);
        }

        foreach (var cell in failures.Keys)
            maxima.Remove(cell);
    }

    /// <summary>One round of runs that are counted, but whose outcomes are the caller's to keep.</summary>
    public async Task<IReadOnlyList<RunOutcome>> RunAsync(IReadOnlyList<RunOrder> orders)
    {
        if (orders.FirstOrDefault(order => limits?.Allows(order.Run.Cell) == false) is { } outside)
            throw new InvalidOperationException($"A run was planned outside the limits, at {outside.Run.Cell}.");

        Used += orders.Count;
        return orders.Count == 0 ? [] : await simulate(orders);
    }
}
