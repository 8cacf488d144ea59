using System.Text.Json.Nodes;
using WaveCluster.Metocean.Readers;
using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Inputs;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies;

/// <summary>A study file in which every task has been checked, with what that showed: the data to read and the cost of each task.</summary>
internal sealed class StudyPlan
{
    public const int MostTasks = 20_000_000;

    /// <summary>Past this many, further tasks are likely to repeat the same faults.</summary>
    private const int MostFaultyTasks = 2000;

    /// <summary>Marks a task that any worker could run, until all tasks have been read.</summary>
    private const WorkerKind AnyKind = (WorkerKind)(-1);

    private readonly HashSet<DataSource> sources = [];
    private readonly HashSet<ResponseSettings> responseFiles = [];
    private readonly HashSet<int> firstTasksOfSources = [];

    /// <param name="readData">Whether to read the data too, so that their faults come with those of the settings.</param>
    /// <exception cref="InputException">With every fault found.</exception>
    public StudyPlan(string file, byte[] bytes, InputCatalogue inputs, bool readData)
    {
        File = new StudyFile(file, bytes, inputs, out var outlineFaults);
        var reader = File.NewReader();
        var binder = reader.Binder;
        (binder.Defaults, _) = ([], binder.Fault(outlineFaults));
        var defaults = binder.Defaults;
        binder.Attempt(() => Name = reader.Top(StudyKeys.Name)!);
        binder.Attempt(() => Output = reader.Top(StudyKeys.Output)!);
        binder.Attempt(() => reader.Top(StudyKeys.ReturnPeriods));
        binder.Attempt(() => reader.Top(StudyKeys.Seed));
        CheckResponses(reader);
        if (File.Space.Tasks > MostTasks)
        {
            _ = binder.Fault(
                File.LineOf("sweep"), $"Cases and analyses make more than {MostTasks:N0} tasks, which is the limit.", "Split the study.");
            binder.ThrowIfFaulty();
        }

        if (ResultSize.ExcessOf(File, WritesTables) is { } excess)
        {
            _ = binder.Fault(File.LineOf(File.Sweep.Axes.Count > 0 ? "sweep" : "analyses"), excess, ResultSize.Remedy);
            binder.ThrowIfFaulty();
        }

        Seconds = new float[File.Space.Tasks];
        Kinds = new WorkerKind[File.Space.Tasks];
        CheckTasks(reader);
        ShareOutSiteTasks();
        if (readData) ReadData(binder);
        binder.ThrowIfFaulty();
        Resolved = File.Root.ToJson(map => defaults.GetValueOrDefault(map) ?? []);
    }

    public StudyFile File { get; }

    /// <summary>The data that this process has read for the study.</summary>
    public DataCache Cache { get; } = new();

    public string Name { get; private set; } = "";

    public OutputSettings Output { get; private set; } = new(null, null);

    /// <summary>The study as JSON, with its defaults filled in.</summary>
    public JsonNode Resolved { get; }

    /// <summary>A rough cost of each task, from its settings and the size of its files alone.</summary>
    public float[] Seconds { get; }

    /// <summary>The kind of worker that runs each task.</summary>
    public WorkerKind[] Kinds { get; }

    /// <summary>How many blocks the tasks would split into, at most.</summary>
    public long Blocks { get; private set; }

    public bool UsesModel { get; private set; }

    public IReadOnlyCollection<DataSource> Sources => sources;

    public bool WritesTables => Output.Tables ?? File.Space.Cases <= OutputSettings.SmallStudy;

    public bool WritesWorkbook => Output.Workbook ?? File.Space.Cases <= OutputSettings.SmallStudy;

    /// <summary>Whether a task is the first to read its site's files.</summary>
    public bool StartsSource(int task) => firstTasksOfSources.Contains(task);

    /// <summary>How the sites' and responses' files were understood.</summary>
    public IEnumerable<ReadingAccount> Accounts() =>
        sources.Select(source => source.Account(Cache))
            .Concat(responseFiles.DistinctBy(each => each.File).Select(each => each.Account(Cache)));

    private void CheckResponses(StudyFile.Reader reader)
    {
        foreach (var name in File.ResponseNames)
        {
            // Tasks check each combination that they use. This also covers a response that none uses.
            var axes = File.AxesOf("responses", name);
            for (var combination = 0; combination < Math.Min(File.Space.Combinations(axes), 100); combination++)
            {
                reader.Steps = File.Space.StepsOf(axes, combination);
                reader.Binder.Attempt(() => Note(reader.Response(name)));
            }
        }
    }

    private void CheckTasks(StudyFile.Reader reader)
    {
        var (faulty, seen, defaults, empty) =
            (new int[File.AnalysisNames.Count], new bool[File.AnalysisNames.Count], reader.Binder.Defaults, true);
        for (var task = 0; task < Seconds.Length; task++)
        {
            Cancellation.ThrowIfRequested();
            Kinds[task] = AnyKind;
            var analysis = File.Space.AnalysisOf(task);
            if (faulty[analysis] > MostFaultyTasks / faulty.Length) continue;
            (reader.Binder.Defaults, seen[analysis]) = (seen[analysis] ? null : defaults, true);
            var sound = reader.Binder.Attempt(() =>
            {
                var settings = reader.Task(task, usesModel: false);
                if (settings.Analysis is not { } found) return;
                Note(found.Response);
                if (analysis > 0) Kinds[task] = found.Worker;
                Seconds[task] = (float)(found.Seconds(settings.Site) + 2e-5);
                (UsesModel, Blocks, empty) = (UsesModel || found.UsesModel, Blocks + found.Blocks, false);
            });
            if (reader.Site?.Source is { } source && sources.Add(source)) firstTasksOfSources.Add(task);
            if (!sound) (faulty[analysis], empty) = (faulty[analysis] + 1, false);
        }

        if (empty && reader.Binder.Faults.Count == 0)
        {
            _ = reader.Binder.Fault(1, "The study has no site and no analyses.", "Add one, or run 'wavecluster init' for an example.");
        }
    }

    /// <summary>A site's own facts go to a kind of worker that the study needs anyway, so a study of storms needs no other.</summary>
    private void ShareOutSiteTasks()
    {
        var needed = Kinds.Where(kind => kind != AnyKind).DefaultIfEmpty(WorkerKind.SeaState).Min();
        for (var task = 0; task < Kinds.Length; task++)
        {
            if (Kinds[task] == AnyKind) Kinds[task] = needed;
        }
    }

    private void Note(ResponseSettings? response)
    {
        if (response?.File is not null) responseFiles.Add(response);
    }

    private void ReadData(Binder binder)
    {
        // In reverse, so that the sites that run first are those left in the cache.
        Action[] readings =
        [
            .. sources.Reverse().Select<DataSource, Action>(source => () => source.Account(Cache)),
            .. responseFiles.Select<ResponseSettings, Action>(response => () => response.Account(Cache)),
        ];
        var faults = new IReadOnlyList<InputFault>?[readings.Length];
        Parallel.ForEach(
            System.Collections.Concurrent.Partitioner.Create(readings, loadBalance: true),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            (read, _, index) =>
        {
            try
            {
                read();
            }
            catch (InputException error)
            {
                faults[index] = error.Faults;
            }
        });
        _ = binder.Fault(faults.SelectMany(found => found ?? []));
    }
}
