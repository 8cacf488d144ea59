using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>A unit of the first stage: those of a range of tasks that are for one kind of worker.</summary>
/// <param name="End">The task after the last.</param>
internal sealed record Pack(WorkerKind Kind, int Start, int End)
{
    private const double LongestSeconds = 2, ShortestSeconds = 0.02, PacksWanted = 64;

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
        return plan.Sources.Count > 1 ? packs : [.. packs.OrderBy(pack => pack.Kind)];
    }

    public IEnumerable<int> Tasks(StudyPlan plan) => Enumerable.Range(Start, End - Start).Where(task => plan.Kinds[task] == Kind);

    /// <summary>A range of several kinds ends with its data, because the pack of each kind would read all further files again.</summary>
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
