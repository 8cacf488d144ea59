using WaveCluster.Results;
using WaveCluster.Results.Storage;
using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Each unit runs some tasks as far as they can go.</summary>
/// <param name="before">What the earlier stages gave.</param>
/// <param name="tasksOf">The tasks of a unit.</param>
/// <param name="next">Plans what follows this stage.</param>
internal sealed class TaskStage(
    TaskRunner runner, Progress before, Func<int, IEnumerable<(int Task, BlockHistory History)>> tasksOf, Func<Progress, Plan> next)
    : IStage
{
    /// <summary>After so many tasks a unit looks whether the results grow too fast, before its own fill the memory.</summary>
    private const int EarlyLook = 64;

    public byte[] Run(int unit, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        var reader = runner.NewReader();
        var results = new List<TaskResult>();
        var waiting = new List<WaitingTask>();
        foreach (var (task, history) in tasksOf(unit))
        {
            cancellation.ThrowIfCancellationRequested();
            var state = runner.Advance(reader, task, history, cancellation);
            if (state.Wanted is { } blocks)
            {
                waiting.Add(new WaitingTask(task, new UnitGroup(blocks.Kind, blocks.Count, blocks.Needs), blocks.Keys, history));
                continue;
            }

            results.Add(state.Result!);
            if (results.Count == EarlyLook)
                ResultSize.CheckPace(runner.Plan, results);
        }

        ResultSize.CheckPace(runner.Plan, results);
        return new ChunkedBytes(ProgressOf(results, waiting).ToChunks()).ToArray();
    }

    public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        var reader = runner.NewReader();
        Progress OfUnit(UnitOutcome outcome, int unit) => outcome.Failure is { } cause
            ? ProgressOf([.. tasksOf(unit).Select(each => runner.Fail(reader, each.Task, cause))], [])
            : Bytes.Read(outcome.Partial, Progress.Read);

        return next(Progress.Join([before with { Waiting = [] }, .. outcomes.Select(OfUnit)]));
    }

    private static Progress ProgressOf(List<TaskResult> results, List<WaitingTask> waiting) => new(
        Finished: results.Count == 0 ? [] : [ChunkWriter.Write(results)],
        Failed: [.. results.Where(result => result.Failure is not null).Select(result => result.Task)],
        waiting);
}
