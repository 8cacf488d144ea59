using WaveCluster.Studies.Results;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// Cuts a study into stages, by its settings alone. First all tasks run, in packs. Those that ask for blocks wait; the next stage
/// runs the blocks, and the one after runs those tasks again, until none waits.
/// </summary>
internal sealed class Schedule
{
    /// <summary>With no more tasks than this, they alone cannot keep a cluster busy, so all their blocks become units.</summary>
    private const int FewTasks = 64;

    private const double LongestUnit = 10, LongestPack = 2, ShortestPack = 0.02, PacksWanted = 64;

    private readonly StudyPlan plan;
    private readonly TaskRunner runner;
    private readonly ResultsHeader header;
    private readonly List<(WorkerKind Kind, int Start, int End)> packs = [];

    public Schedule(StudyPlan plan, string id, StudyEngine engine)
    {
        (this.plan, header) = (plan, ResultsHeader.Of(plan, id, engine.Version));
        var splitAbove = plan.Seconds.Length <= FewTasks ? 0 : LongestUnit;
        runner = new TaskRunner(plan, engine.Simulators, splitAbove);
        var target = Math.Clamp(plan.Seconds.Sum(seconds => (double)seconds) / PacksWanted, ShortestPack, LongestPack);
        var reader = plan.File.NewReader();
        for (var start = 0; start < plan.Seconds.Length; start = packs[^1].End)
        {
            var (end, seconds) = (start + 1, (double)plan.Seconds[start]);
            while (end < plan.Seconds.Length && (seconds += plan.Seconds[end]) <= target) end++;
            packs.Add((reader.Task(end - 1, plan.UsesModel).Analysis?.Worker ?? WorkerKind.SeaState, start, end));
        }

        packs = [.. packs.OrderBy(pack => plan.Sources.Count > 1 ? 0 : pack.Kind)];
        LaterUnits = (int)Math.Min(int.MaxValue / 2, splitAbove == 0 || plan.Seconds.Max() > splitAbove ? plan.Blocks : 0);
    }

    private enum Step : byte
    {
        Start,
        Blocks,
        Resume,
    }

    public int FirstUnits => packs.Count;

    /// <summary>An estimate: how many blocks there are can depend on the data.</summary>
    public int LaterUnits { get; }

    public Plan Begin() => StageOf(Step.Start, Progress.None, packs.Select(pack => new UnitGroup(pack.Kind, 1)), LaterUnits);

    public IStage Open(byte[] state)
    {
        var (step, progress) = Bytes.Read(state, reader => ((Step)reader.ReadByte(), Progress.Read(reader)));
        return step switch
        {
            Step.Start => new TaskStage(runner, progress, unit => Enumerable.Range(packs[unit].Start, packs[unit].End - packs[unit].Start)
                .Select(task => (task, (IReadOnlyList<IReadOnlyList<UnitOutcome>>)[])), AfterTasks),
            Step.Blocks => new BlockStage(runner, progress, AfterBlocks),
            _ => new TaskStage(runner, progress, unit => [(progress.Waiting[unit].Task, progress.Waiting[unit].History)], AfterTasks),
        };
    }

    private static Stage StageOf(Step step, Progress progress, IEnumerable<UnitGroup> units, int toCome)
    {
        var groups = new List<UnitGroup>();
        foreach (var group in units)
        {
            if (groups is [.., var last] && (last.Kind, last.Needs) == (group.Kind, group.Needs))
            {
                groups[^1] = last with { Count = last.Count + group.Count };
            }
            else groups.Add(group);
        }

        return new Stage(groups, toCome, Bytes.Write(writer =>
        {
            writer.Write((byte)step);
            progress.Write(writer);
        }));
    }

    private Plan AfterTasks(Progress progress) => progress.Waiting.Count > 0
        ? StageOf(Step.Blocks, progress, new BlockStage(runner, progress, AfterBlocks).Units, progress.Waiting.Count)
        : new Finished(StudyResults.Write(header, progress.Finished), plan.File.Space.CasesWith(progress.Failed.ToHashSet()));

    private static Stage AfterBlocks(Progress progress) =>
        StageOf(Step.Resume, progress, progress.Waiting.Select(task => new UnitGroup(task.Wanted.Kind, 1)), 0);
}
