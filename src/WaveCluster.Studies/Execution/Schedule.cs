using WaveCluster.Results;
using WaveCluster.Results.Storage;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// Cuts a study into stages, by its settings alone. First all tasks run, in packs. Those that ask for blocks wait; the next stage
/// runs the blocks, and in the one after it those tasks go on, until none waits.
/// </summary>
internal sealed class Schedule
{
    /// <summary>Leaves room in an <see cref="int"/> for the units that have been done.</summary>
    private const int MostUnitsToCome = int.MaxValue / 2;

    private readonly StudyPlan plan;
    private readonly TaskRunner runner;
    private readonly ResultsHeader header;
    private readonly List<Pack> packs;

    public Schedule(StudyPlan plan, string id, StudyEngine engine)
    {
        this.plan = plan;
        header = HeaderOf(plan, id, engine.Version);
        packs = Pack.AllOf(plan);
        var splitting = Splitting.ForTasks(plan.Seconds.Length);
        runner = new TaskRunner(plan, engine.Simulators, splitting);
        var hasBlocks = plan.Seconds.Max() >= splitting.BlocksFrom;
        LaterUnits = hasBlocks ? (int)Math.Min(MostUnitsToCome, plan.Blocks) : 0;
    }

    private enum StageKind : byte
    {
        Start,
        Blocks,
        Resume,
    }

    public int FirstUnits => packs.Count;

    /// <summary>An estimate: how many blocks there are can depend on the data.</summary>
    public int LaterUnits { get; }

    public Plan Begin() => StageOf(StageKind.Start, Progress.None, packs.Select(pack => new UnitGroup(pack.Kind, 1)), LaterUnits);

    public IStage Open(Stream state)
    {
        using var reader = new BinaryReader(state);
        var kind = (StageKind)reader.ReadByte();
        var progress = Progress.Read(reader);
        return kind switch
        {
            StageKind.Start =>
                new TaskStage(runner, progress, unit => packs[unit].Tasks(plan).Select(task => (task, BlockHistory.None)), AfterTasks),
            StageKind.Blocks => new BlockStage(runner, progress, AfterBlocks),
            _ => new TaskStage(runner, progress, unit => [(progress.Waiting[unit].Task, progress.Waiting[unit].History)], AfterTasks),
        };
    }

    private static ResultsHeader HeaderOf(StudyPlan plan, string id, string version) => new(
        id,
        plan.Name,
        version,
        plan.Resolved.ToJsonString(),
        [.. plan.File.Inputs.Files.Select(input => new InputDescription(input.Name, input.Hash.Hex))],
        [.. plan.File.Sweep.Axes.Select(axis => new AxisDescription(axis.Name, axis.Labels))],
        plan.File.AnalysisNames,
        plan.File.Space,
        plan.WritesTables,
        plan.WritesWorkbook)
    {
        TablesAreOff = plan.Output.Tables == false,
        Project = plan.Project?.Items ?? [],
        Basis = plan.Basis,
        Map = plan.Locations.Describe(),
    };

    private static Stage StageOf(StageKind kind, Progress progress, IEnumerable<UnitGroup> units, int toCome)
    {
        var groups = new List<UnitGroup>();
        foreach (var group in units)
        {
            if (groups is [.., var last] && last.Kind == group.Kind && last.Needs == group.Needs)
                groups[^1] = last with { Count = last.Count + group.Count };
            else
                groups.Add(group);
        }

        var state = new ChunkedBytes([[(byte)kind], .. progress.ToChunks()]);
        ResultSize.Check(state.Length);
        return new Stage(groups, toCome, state);
    }

    private Plan AfterTasks(Progress progress)
    {
        if (progress.Waiting.Count > 0)
            return StageOf(StageKind.Blocks, progress, new BlockStage(runner, progress, AfterBlocks).Units, progress.Waiting.Count);

        var artifact = Artifact.Write(header, progress.Finished);
        ResultSize.Check(artifact.Length);
        return new Finished(artifact, plan.File.Space.CasesWith(progress.Failed.ToHashSet()));
    }

    private Stage AfterBlocks(Progress progress) =>
        StageOf(StageKind.Resume, progress, progress.Waiting.Select(task => new UnitGroup(plan.Kinds[task.Task], 1)), toCome: 0);
}
