using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Each unit is one block of a waiting task. A node finds a task's blocks by running it up to where it asks for them.</summary>
internal sealed class BlockStage : IStage
{
    private readonly DataCache found = new();
    private readonly TaskRunner runner;
    private readonly Progress progress;
    private readonly Func<Progress, Plan> next;
    private readonly int[] starts;

    public BlockStage(TaskRunner runner, Progress progress, Func<Progress, Plan> next)
    {
        (this.runner, this.progress, this.next, starts) = (runner, progress, next, new int[progress.Waiting.Count + 1]);
        for (var i = 0; i < progress.Waiting.Count; i++) starts[i + 1] = starts[i] + progress.Waiting[i].Wanted.Count;
    }

    public byte[] Run(int unit, CancellationToken cancellation)
    {
        var index = Array.BinarySearch(starts, unit) is var at && at >= 0 ? at : ~at - 1;
        var blocks = found.Get(index, () => Replay(progress.Waiting[index]));
        return Bytes.Of(blocks.Run(unit - starts[index], cancellation));
    }

    public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation)
    {
        var all = outcomes.ToArray();
        return next(progress with
        {
            Waiting = [.. progress.Waiting.Select((task, i) => task with { History = [.. task.History, all[starts[i]..starts[i + 1]]] })],
        });
    }

    // Several units wait for this, so that one is cancelled must not stop it.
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
