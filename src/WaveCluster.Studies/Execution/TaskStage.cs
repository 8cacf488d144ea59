using WaveCluster.Statistics;
using WaveCluster.Studies.Results;
using WaveCluster.Work;
using History = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<WaveCluster.Work.UnitOutcome>>;

namespace WaveCluster.Studies.Execution;

/// <summary>Each unit runs some tasks as far as they can go.</summary>
internal sealed class TaskStage(
    TaskRunner runner, Progress before, Func<int, IEnumerable<(int Task, History History)>> tasksOf, Func<Progress, Plan> next) : IStage
{
    public byte[] Run(int unit, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        var (reader, results, waiting) = (runner.NewReader(), new List<TaskResult>(), new List<WaitingTask>());
        foreach (var (task, history) in tasksOf(unit))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                results.Add(runner.Run(reader, task, history, cancellation));
            }
            catch (BlocksWantedException wanted)
            {
                var blocks = wanted.Blocks;
                waiting.Add(new WaitingTask(task, new UnitGroup(blocks.Kind, blocks.Count, blocks.Needs), blocks.Keys, history));
            }
        }

        ResultSize.CheckPace(runner.Plan, results);
        return Bytes.Write(Of(results, waiting).Write);
    }

    public Plan Combine(IReadOnlyList<UnitOutcome> outcomes, CancellationToken cancellation)
    {
        using var watch = Cancellation.Watch(cancellation);
        var reader = runner.NewReader();
        var parts = outcomes.Select((outcome, unit) => outcome.Failure is { } cause
            ? Of([.. tasksOf(unit).Select(each => runner.Fail(reader, each.Task, cause))], [])
            : Bytes.Read(outcome.Partial, Progress.Read));
        return next(Progress.Join([before with { Waiting = [] }, .. parts]));
    }

    private static Progress Of(List<TaskResult> results, List<WaitingTask> waiting) => new(
        results.Count == 0 ? [] : [ResultCodec.Write(results)],
        [.. results.Where(result => result.Failure is not null).Select(result => result.Task)],
        waiting);
}
