using WaveCluster.Studies.Results;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

/// <summary>A study written to a scratch folder, and run by the sequential executor.</summary>
internal sealed class Trial : IDisposable
{
    private static readonly Lazy<string> Made = new(() => MadeRecord.Csv(years: 12, seed: 1));
    private readonly Lazy<Finished> finished;
    private readonly Lazy<StudyResults> results;

    /// <param name="yaml">"made.csv" is a made record of twelve years, and "DATA" the folder of real data.</param>
    public Trial(string yaml, params (string Name, string Text)[] files)
    {
        if (yaml.Contains("made.csv", StringComparison.Ordinal)) Folder.Write("made.csv", Made.Value);
        foreach (var (name, text) in files) Folder.Write(name, text);
        Path = Folder.Write("study.yaml", yaml.Replace("DATA", Repository.Shared("data"), StringComparison.Ordinal));
        finished = new(() => SequentialExecutor.Run(Load()));
        results = new(() => StudyResults.Read(finished.Value.Artifact));
    }

    public TempFolder Folder { get; } = new();

    public string Path { get; }

    public StudyEngine? Engine { get; init; }

    public Finished Finished => finished.Value;

    public StudyResults Results => results.Value;

    /// <summary>Each as "line: cause remedy".</summary>
    public IReadOnlyList<string> Faults =>
        [.. Assert.Throws<InvalidJobException>(Load).Faults.Select(fault => fault.Replace($"{Path}:", "", StringComparison.Ordinal))];

    public Study Load() => Study.Load(Path, Engine);

    public TaskResult Task(string analysis, int @case = 0) =>
        Results.Of(Results.Header.Analyses.ToList().IndexOf(analysis), Results.Header.Space.StepsOfCase(@case));

    public (double Value, double Lower, double Upper) Row(string analysis, string quantity, double? years = null, int @case = 0)
    {
        var task = Task(analysis, @case);
        var row = Array.FindIndex(task.Rows, each => each.Quantity == quantity && (each.ReturnPeriod ?? each.DesignLife) == years);
        return (task.Values[row], task.LowerAt(row), task.UpperAt(row));
    }

    public double Value(string analysis, string quantity, double? years = null, int @case = 0) =>
        Row(analysis, quantity, years, @case).Value;

    public double[] Column(string analysis, string table, string column) =>
        Task(analysis).Tables.Single(each => each.Name == table).Find(column)!.Numbers;

    public string Warning(string analysis, string code) => Assert.Single(Task(analysis).Caveats, caveat => caveat.Code == code).Message;

    /// <summary>Writes the results, and reads one of their files.</summary>
    public string Written(string file)
    {
        ResultFolder.Write(Finished.Artifact, Folder.PathOf("out"), report: false);
        return File.ReadAllText(Folder.PathOf($"out/{file}"));
    }

    public void Dispose() => Folder.Dispose();
}
