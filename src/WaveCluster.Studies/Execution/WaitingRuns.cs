using System.Collections.Concurrent;
using WaveCluster.Results;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// The tasks that await blocks in this process, so that they can go on where they stopped. A waiting task holds its site in memory, so
/// only those of the last few sites are kept. Losing one costs time and nothing else. Safe to share between threads.
/// </summary>
internal sealed class WaitingRuns(TaskSpace space)
{
    private readonly DataCache bySite = new();

    /// <summary>Takes out a task's run. Null where there is none, or where it has gone further than the history.</summary>
    public TaskRun? Take(int task, BlockHistory history) =>
        AtSiteOf(task).TryRemove(task, out var run) && run.Rounds <= history.Rounds.Count ? run : null;

    public void Keep(int task, TaskRun run)
    {
        var runs = AtSiteOf(task);
        if (runs.Count < Splitting.FewTasks)
            runs[task] = run;
    }

    private ConcurrentDictionary<int, TaskRun> AtSiteOf(int task) =>
        bySite.Get(space.SiteOf(task), () => new ConcurrentDictionary<int, TaskRun>());
}
