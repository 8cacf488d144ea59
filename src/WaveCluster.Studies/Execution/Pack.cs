using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>A unit of the first stage: the tasks within a range that need one kind of worker.</summary>
/// <param name="End">The task after the last.</param>
internal sealed record Pack(WorkerKind Kind, int Start, int End)
{
    /// <summary>The longest that a pack should take, so that progress shows and a crash loses little work.</summary>
    private const double LongestSeconds = 2;

    /// <summary>The shortest that a pack should take, so that sending and journalling it cost little beside its work.</summary>
    private const double ShortestSeconds = 0.02;

    /// <summary>Enough packs to keep many workers busy. It is fixed, because units must not depend on the number of workers.</summary>
    private const double PacksWanted = 64;

    public static List<Pack> AllOf(StudyPlan plan)
    {
        var target = Math.Clamp(plan.Seconds.Sum(seconds => (double)seconds) / PacksWanted, ShortestSeconds, LongestSeconds);
        var packs = new List<Pack>();
        for (var start = 0; start < plan.Seconds.Length;)
        {
            var end = EndOfRange(plan, start, target);
            packs.AddRange(plan.Kinds[start..end].Distinct().Order().Select(kind => new Pack(kind, start, end)));
            start = end;
        }

        // The packs of a site stay together, so that its files are read once.
        return plan.Data.Sources.Count > 1 ? packs : [.. packs.OrderBy(pack => pack.Kind)];
    }

    public IEnumerable<int> Tasks(StudyPlan plan) => Enumerable.Range(Start, End - Start).Where(task => plan.Kinds[task] == Kind);

    /// <summary>
    /// A range ends when it has the target's seconds of work. A range with tasks for several kinds of worker also ends where the next data
    /// source starts: it gives one pack for each kind, and each of those packs would have to read that source too.
    /// </summary>
    private static int EndOfRange(StudyPlan plan, int start, double target)
    {
        double seconds = plan.Seconds[start];
        var isMixed = false;
        for (var task = start + 1; task < plan.Seconds.Length; task++)
        {
            seconds += plan.Seconds[task];
            if (seconds > target || (isMixed && plan.StartsSource(task)))
                return task;
            isMixed |= plan.Kinds[task] != plan.Kinds[start];
        }

        return plan.Seconds.Length;
    }
}
