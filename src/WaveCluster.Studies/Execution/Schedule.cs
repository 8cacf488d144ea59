using WaveCluster.Studies.Results;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// Cuts a study into stages, by its settings alone. First all tasks run, in packs. Those that ask for blocks wait; the next stage
/// runs the blocks, and the one after runs those tasks again, until none waits.
/// </summary>
internal sealed class Schedule
{
    private readonly StudyPlan plan;
    private readonly TaskRunner runner;
    private readonly ResultsHeader header;
    private readonly List<Pack> packs;

    public Schedule(StudyPlan plan, string id, StudyEngine engine)
    {
        this.plan = plan;
        header = ResultsHeader.Of(plan, id, engine.Version);
        packs = Pack.AllOf(plan);
        var splitting = Splitting.ForTasks(plan.Seconds.Length);
        runner = new TaskRunner(plan, engine.Simulators, splitting);
        LaterUnits = (int)Math.Min(int.MaxValue / 2, plan.Seconds.Max() >= splitting.BlocksFrom ? plan.Blocks : 0);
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
            Step.Start => new TaskStage(runner, progress, unit => packs[unit].Tasks(plan)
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

        ResultSize.Check(progress.Size);
        return new Stage(groups, toCome, Bytes.Write(writer =>
        {
            writer.Write((byte)step);
            progress.Write(writer);
        }));
    }

    private Plan AfterTasks(Progress progress)
    {
        if (progress.Waiting.Count > 0)
            return StageOf(Step.Blocks, progress, new BlockStage(runner, progress, AfterBlocks).Units, progress.Waiting.Count);

        ResultSize.Check(progress.Size);
        return new Finished(StudyResults.Write(header, progress.Finished), plan.File.Space.CasesWith(progress.Failed.ToHashSet()));
    }

    private Stage AfterBlocks(Progress progress) =>
        StageOf(Step.Resume, progress, progress.Waiting.Select(task => new UnitGroup(plan.Kinds[task.Task], 1)), 0);
}
