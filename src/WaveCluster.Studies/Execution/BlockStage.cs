using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Each unit is one block of a waiting task. A node finds a task's blocks by running it up to where it asks for them.</summary>
internal sealed class BlockStage : IStage
{
    private readonly DataCache found = new();
    private readonly List<(int Waiter, int Block)> units = [];
    private readonly int[][] unitsOfWaiter;
    private readonly TaskRunner runner;
    private readonly Progress progress;
    private readonly Func<Progress, Plan> next;

    public BlockStage(TaskRunner runner, Progress progress, Func<Progress, Plan> next)
    {
        (this.runner, this.progress, this.next) = (runner, progress, next);
        var byKey = new Dictionary<ContentHash, int>();
        int UnitOf(int waiter, int block)
        {
            if (KeyOf(waiter, block) is { } key && !byKey.TryAdd(key, units.Count)) return byKey[key];
            units.Add((waiter, block));
            return units.Count - 1;
        }

        unitsOfWaiter =
        [
            .. progress.Waiting.Select((task, waiter) =>
                Enumerable.Range(0, task.Wanted.Count).Select(block => UnitOf(waiter, block)).ToArray()),
        ];
    }

    public IEnumerable<UnitGroup> Units =>
        units.CountBy(unit => unit.Waiter).Select(own => progress.Waiting[own.Key].Wanted with { Count = own.Value });

    public ContentHash? KeyOf(int unit) => KeyOf(units[unit].Waiter, units[unit].Block);

    public byte[] Run(int unit, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        var (waiter, block) = units[unit];
        return found.Get(waiter, () => Replay(progress.Waiting[waiter])).Run(block, cancellation);
    }

    public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation) => next(progress with
    {
        Waiting =
        [
            .. progress.Waiting.Zip(
                unitsOfWaiter, (task, own) => task with { History = [.. task.History, Array.ConvertAll(own, unit => outcomes[unit])] }),
        ],
    });

    private ContentHash? KeyOf(int waiter, int block) => progress.Waiting[waiter].Keys is { Count: > 0 } keys ? keys[block] : null;

    /// <summary>
    /// The units of a task share the blocks that this gives, so those must not hold the token of the unit that came first.
    /// The replay itself stops with that unit, and the next one then does it again.
    /// </summary>
    private Blocks Replay(WaitingTask task)
    {
        try
        {
            var result = runner.Run(runner.NewReader(), task.Task, task.History, CancellationToken.None);
            throw new InvalidOperationException(result.Failure ?? "The task did not ask for its blocks again.");
        }
        catch (BlocksWantedException wanted)
        {
            return wanted.Blocks;
        }
    }
}
