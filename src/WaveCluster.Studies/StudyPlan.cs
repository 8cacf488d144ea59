using System.Text.Json.Nodes;
using WaveCluster.Metocean.Readers;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Basis;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;
using WaveCluster.Work;

namespace WaveCluster.Studies;

/// <summary>A study file in which every task has been checked, with what that showed: the data to read and the cost of each task.</summary>
internal sealed class StudyPlan
{
    public const int MostTasks = 20_000_000;

    /// <summary>Past this many, further tasks are likely to repeat the same faults.</summary>
    private const int MostFaultyTasks = 2000;

    /// <summary>Of a response by itself. Each task checks the combination that it uses anyway.</summary>
    private const int MostCombinationsChecked = 100;

    /// <summary>What any task costs: reading its settings and storing its result.</summary>
    private const double SecondsPerTask = 2e-5;

    /// <summary>What a task's tables add to that. It also keeps the results of one unit far under the 2 GB that an array holds.</summary>
    private const double SecondsForTables = 2e-3;

    /// <summary>Marks a task that any worker could run, until all tasks have been read.</summary>
    private const WorkerKind AnyKind = (WorkerKind)(-1);

    private readonly Dictionary<int, DataSource> sourcesByFirstTask = [];

    /// <summary>Null where the study is no design basis.</summary>
    private readonly BasisCheck? basisCheck;

    private bool hasFaultySite;

    /// <param name="readData">Whether to read the data too, so that their faults come with those of the settings.</param>
    /// <exception cref="InputException">With every fault found.</exception>
    public StudyPlan(StudyFile file, bool readData)
    {
        File = file;
        Data = new StudyData(file.Path, Uses, Cache) { WetPoints = file.Sweep.Axes.SelectMany(axis => axis.WetPoints).ToHashSet() };
        var defaults = new Dictionary<Mapping, List<Entry>>();
        var reader = file.NewReader();
        var binder = reader.Binder;
        binder.Defaults = defaults;
        binder.NoteFaults(file.Faults);
        Name = binder.ReadOrNull(() => reader.Top(StudyKeys.Name)) ?? "";
        Output = binder.ReadOrNull(() => reader.Top(StudyKeys.Output)) ?? new OutputSettings(null, null);
        var project = binder.ReadOrNull(() => ProjectSettings.OfAllCases(file, reader));
        var basis = binder.ReadOrNull(() => reader.Top(BasisSettings.Key));
        basisCheck = basis is null ? null : new BasisCheck(basis, file, binder);
        Basis = basisCheck?.Describe();
        Project = project ?? (basis is null ? null : ProjectSettings.Blank);
        binder.TryRead(() => reader.Top(StudyKeys.ReturnPeriods));
        binder.TryRead(() => reader.Top(StudyKeys.Seed));
        var withVariables = CheckResponses(reader);
        RefuseIfTooLarge(binder);

        Seconds = new float[file.Space.Tasks];
        Kinds = new WorkerKind[file.Space.Tasks];
        Locations = new SiteLocations(file);
        var hasAnyTask = CheckTasks(reader);
        CheckVariableNames(withVariables, binder);
        if (!hasAnyTask && binder.Faults.Count == 0)
            binder.NoteFault(1, "The study has no site and no analyses.", "Add one, or run 'wavecluster init' for an example.");

        ShareOutSiteTasks();
        Data.ShareGrids(file.Inputs);
        if (readData)
            binder.NoteFaults(Data.Faults(file.Inputs.MostReaders));
        binder.ThrowIfFaulty();
        Resolved = file.Root.ToJson(map => defaults.GetValueOrDefault(map) ?? []);
    }

    public StudyFile File { get; }

    /// <summary>The data that this process has read for the study.</summary>
    public DataCache Cache { get; } = new();

    public string Name { get; }

    public OutputSettings Output { get; }

    /// <summary>Null where the study has neither a project nor a design basis.</summary>
    public ProjectSettings? Project { get; }

    /// <inheritdoc cref="ResultsHeader.Basis"/>
    public BasisDescription? Basis { get; }

    /// <summary>The study as JSON, with its defaults filled in.</summary>
    public JsonNode Resolved { get; }

    /// <summary>A rough cost of each task, from its settings and the size of its files alone.</summary>
    public float[] Seconds { get; }

    /// <summary>The kind of worker that runs each task.</summary>
    public WorkerKind[] Kinds { get; }

    /// <summary>How many blocks the tasks would split into, at most.</summary>
    public long Blocks { get; private set; }

    public StudyUses Uses { get; } = new();

    public StudyData Data { get; }

    public SiteLocations Locations { get; }

    public bool WritesTables => Output.Tables ?? IsSmall;

    public bool WritesWorkbook => Output.Workbook ?? IsSmall;

    private bool IsSmall => File.Space.Cases <= OutputSettings.SmallStudy;

    /// <summary>Whether a task is the first to read its site's files. The points of a grid share that work, and do not count.</summary>
    public bool StartsSource(int task) =>
        sourcesByFirstTask.TryGetValue(task, out var source) && !(source is RecordSource record && Cache.Grids.ContainsKey(record.Files));

    /// <summary>Covers the responses that no analysis uses, too.</summary>
    /// <returns>Those that name further variables.</returns>
    private List<ResponseSettings> CheckResponses(CaseReader reader)
    {
        var withVariables = new List<ResponseSettings>();
        foreach (var name in File.ResponseNames)
        {
            var axes = File.AxesOf(StudyKeys.Responses, name);
            for (var combination = 0; combination < Math.Min(File.Space.Combinations(axes), MostCombinationsChecked); combination++)
            {
                reader.Steps = File.Space.StepsOf(axes, combination);
                var response = reader.Binder.ReadOrNull(() => reader.Response(name));
                Data.Add(response);
                if (response is { VariableNames.Count: > 0 })
                    withVariables.Add(response);
            }
        }

        return withVariables;
    }

    /// <summary>Refuses a name that no site knows. A site that could not be read may define any name, so then none is refused.</summary>
    private void CheckVariableNames(List<ResponseSettings> responses, Binder binder)
    {
        if (hasFaultySite)
            return;

        var known = ResponseVariables.KnownTo(Data.Sources);
        foreach (var response in responses)
            binder.TryRead(() => response.RequireOnly(known));
    }

    /// <exception cref="InputException">The study is past a limit. It also holds the faults found so far.</exception>
    private void RefuseIfTooLarge(Binder binder)
    {
        var line = File.LineOf(File.Sweep.Axes.Count > 0 ? StudyKeys.Sweep : StudyKeys.Analyses);
        if (File.Space.Tasks > MostTasks)
            binder.NoteFault(line, $"Cases and analyses make more than {MostTasks:N0} tasks, which is the limit.", "Split the study.");
        else if (ResultSize.ExcessOf(File, WritesTables) is { } excess)
            binder.NoteFault(line, excess, ResultSize.Remedy);
        else
            return;

        binder.ThrowIfFaulty();
    }

    /// <returns>Whether there is any task.</returns>
    private bool CheckTasks(CaseReader reader)
    {
        var binder = reader.Binder;
        var defaults = binder.Defaults;
        var analyses = File.AnalysisNames.Count;
        var faultyTasks = new int[analyses];
        var hasBeenRead = new bool[analyses];
        var hasAnyTask = false;
        for (var task = 0; task < Seconds.Length; task++)
        {
            Cancellation.ThrowIfRequested();
            Kinds[task] = AnyKind;
            var analysis = File.Space.AnalysisOf(task);
            if (faultyTasks[analysis] > MostFaultyTasks / analyses)
                continue;

            // The resolved study shows the defaults of the first task of each analysis.
            binder.Defaults = hasBeenRead[analysis] ? null : defaults;
            hasBeenRead[analysis] = true;
            var isSound = binder.TryRead(() => hasAnyTask |= CheckTask(reader, task, analysis));
            if (!isSound)
                faultyTasks[analysis]++;
            hasFaultySite |= reader.Site is null;
            Locations.Note(reader.Steps, reader.Site?.Source);
            if (reader.Site?.Source is { } source && Data.Add(source))
                sourcesByFirstTask.Add(task, source);
        }

        return hasAnyTask;
    }

    /// <returns>Whether the task's case has its analysis.</returns>
    /// <exception cref="FaultNotedException">The task's settings are wrong.</exception>
    private bool CheckTask(CaseReader reader, int task, int analysis)
    {
        if (reader.Task(task) is not { } settings)
            return false;

        RefuseAxisNamedAsCoordinate(settings, reader.Binder);
        Data.Add(settings.Analysis.Response);
        Uses.Note(settings);
        if (analysis != ResultsHeader.SiteAnalysis)
            basisCheck?.Check(File.AnalysisNames[analysis], settings);

        var workload = settings.Calculation.Workload(settings.Site);
        Seconds[task] = (float)(workload.Seconds + SecondsPerTask + (WritesTables && !IsSmall ? SecondsForTables : 0));
        Blocks += workload.Blocks;
        if (analysis != ResultsHeader.SiteAnalysis)
            Kinds[task] = workload.Worker;
        return true;
    }

    /// <summary>The results cannot have two columns of one name.</summary>
    private void RefuseAxisNamedAsCoordinate(TaskSettings settings, Binder binder)
    {
        foreach (var coordinate in settings.Descriptors.SelectMany(descriptor => descriptor.Coordinates))
        {
            var isAxis = File.Sweep.Axes.Any(axis => axis.Name == coordinate.Name);
            if (isAxis && settings.Calculation.Rows().Any(row => row.Place[coordinate] is not null))
            {
                throw binder.Fault(
                    File.LineOf(StudyKeys.Sweep),
                    $"The results of '{settings.Section?.Name}' have a column '{coordinate.Name}', and so has the sweep.",
                    "Give the axis another name.");
            }
        }
    }

    /// <summary>A site's own facts go to a kind of worker that the study needs anyway, so a study of storms needs no other.</summary>
    private void ShareOutSiteTasks()
    {
        var needed = Kinds.Where(kind => kind != AnyKind).DefaultIfEmpty(WorkerKind.SeaState).Min();
        for (var task = 0; task < Kinds.Length; task++)
        {
            if (Kinds[task] == AnyKind)
                Kinds[task] = needed;
        }
    }
}
