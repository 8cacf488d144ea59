using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Each unit is one block of a waiting task.</summary>
internal sealed class BlockStage : IStage
{
    private readonly TaskRunner runner;
    private readonly Progress progress;
    private readonly Func<Progress, Plan> next;

    /// <summary>The blocks of the last few tasks, which all their units on this node share.</summary>
    private readonly DataCache blocksByTask = new();

    private readonly List<(WaitingTask Task, int Block)> units = [];

    /// <summary>For each waiting task, the unit of each of its blocks. Blocks with the same key share one.</summary>
    private readonly int[][] unitsOfTasks;

    /// <param name="next">Plans what follows this stage.</param>
    public BlockStage(TaskRunner runner, Progress progress, Func<Progress, Plan> next)
    {
        this.runner = runner;
        this.progress = progress;
        this.next = next;

        var unitsByKey = new Dictionary<ContentHash, int>();
        int UnitOf(WaitingTask task, int block)
        {
            if (task.KeyOf(block) is { } key && !unitsByKey.TryAdd(key, units.Count))
                return unitsByKey[key];

            units.Add((task, block));
            return units.Count - 1;
        }

        int[] UnitsOf(WaitingTask task) => [.. Enumerable.Range(0, task.Wanted.Count).Select(block => UnitOf(task, block))];
        unitsOfTasks = [.. progress.Waiting.Select(UnitsOf)];
    }

    public IEnumerable<UnitGroup> Units => units.CountBy(unit => unit.Task).Select(own => own.Key.Wanted with { Count = own.Value });

    public ContentHash? KeyOf(int unit) => units[unit].Task.KeyOf(units[unit].Block);

    public byte[] Run(int unit, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        var (task, block) = units[unit];
        var blocks = blocksByTask.Get(task.Task, () => runner.BlocksOf(task.Task, task.History, cancellation));
        return blocks.Run(block, cancellation);
    }

    public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation)
    {
        WaitingTask Answered(WaitingTask task, int[] own) =>
            task with { History = task.History.With(Array.ConvertAll(own, unit => outcomes[unit])) };
        return next(progress with { Waiting = [.. progress.Waiting.Zip(unitsOfTasks, Answered)] });
    }
}
