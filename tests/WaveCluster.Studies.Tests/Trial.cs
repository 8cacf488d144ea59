using System.Text.RegularExpressions;
using WaveCluster.Reporting.Terminal;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.SiteFacts;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Stored;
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
        results = new(() => Declared(StoredResults.Read(finished.Value.Content)));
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
        var row = Array.FindIndex(task.Rows, each => each.Quantity.Name == quantity && each.Years == years);
        return (task.Values[row], task.LowerAt(row), task.UpperAt(row));
    }

    public double Value(string analysis, string quantity, double? years = null, int @case = 0) =>
        Row(analysis, quantity, years, @case).Value;

    /// <summary>The first row of a quantity that has these coordinates. Those of the whole come before those of its groups.</summary>
    public Bounded At(string analysis, string quantity, params (Coordinate Coordinate, double Value)[] positions)
    {
        var task = Task(analysis);
        var place = positions.Aggregate(Place.Whole, (outer, position) => outer.With(position.Coordinate, position.Value));
        return task.Estimates[Array.FindIndex(task.Rows, row => row.Quantity.Name == quantity && place.Holds(row.Place))];
    }

    /// <summary>Every empty value must be marked by a remark of a kind that says why a value is missing.</summary>
    public void AssertEmptyCellsAreExplained(string analysis)
    {
        string[] causes = ["failed", "group_without_value", "no_associated_value", "level_beyond_fit", "level_below_fit", "tied_peaks"];
        var task = Task(analysis);
        var empty = Enumerable.Range(0, task.Rows.Length).Where(row => double.IsNaN(task.Values[row]));
        Assert.All(empty, row => Assert.Contains(task.RemarksOn(row), remark => causes.Contains(remark.Code)));
    }

    public double[] Column(string analysis, string table, string column) =>
        Task(analysis).Tables.Single(each => each.Name == table).ColumnsAndBounds().Single(each => each.Name == column).Numbers;

    public string Warning(string analysis, string code) => Assert.Single(Task(analysis).Warnings, warning => warning.Code == code).Message;

    /// <summary>Writes the results, and reads one of their files.</summary>
    public string Written(string file)
    {
        ResultFolder.Write(Finished.Artifact, Folder.PathOf("out"), report: false);
        return File.ReadAllText(Folder.PathOf($"out/{file}"));
    }

    /// <summary>What the terminal shows at the end of a run, failures included, with single spaces between its columns.</summary>
    public string Printed()
    {
        using var terminal = new StringWriter();
        ResultsPrinter.Print(Results, terminal, terminal);
        return Regex.Replace(terminal.ToString(), " +", " ");
    }

    public void Dispose() => Folder.Dispose();

    private static bool IsTemplate(string declared) => declared.Contains(Descriptor.AnyName, StringComparison.Ordinal);

    private static bool Fits(string declared, string name) =>
        Regex.IsMatch(name, $"^{declared.Replace(Descriptor.AnyName, ".+", StringComparison.Ordinal)}$");

    /// <summary>Every trial also checks that its rows and tables are among those that their descriptors declare.</summary>
    private StudyResults Declared(StudyResults found)
    {
        Descriptor[] descriptors =
        [
            .. (Engine ?? new StudyEngine()).Methods.All, SiteFactsAnalysis.Descriptor, ModelFacts.Descriptor,
            Simulated.Descriptor, NorsokSector.Descriptor, Bootstrap.Descriptor, Groups.Descriptor, LevelPeriods.Descriptor,
            LowerTail.Descriptor,
        ];
        foreach (var task in found.Tasks.DistinctBy(task => (task.Rows, task.Tables.Count)))
        {
            var own = descriptors.Where(each => task.Description.Methods.Contains(each.Description)).ToList();
            var undeclared = task.Rows.Select(row => row.Quantity).Except(own.SelectMany(each => each.Quantities));
            var templates = own.SelectMany(each => each.Quantities).Select(quantity => quantity.Name).Where(IsTemplate);
            Assert.All(undeclared, quantity => Assert.Contains(templates, name => Fits(name, quantity.Name)));
            var declared = own.SelectMany(each => each.Tables).ToList();
            var ofGroups = declared.SelectMany(_ => Groups.Descriptor.Coordinates, GroupTables.KindOf);
            Assert.All(task.Tables, table => Assert.Contains(declared.Concat(ofGroups), kind => Fits(kind.Name, table.Name)));
            Assert.All(task.Tables, table => Assert.Empty(table.Columns.Select(column => column.Quantity).Except(table.Kind.Columns)));
        }

        return found;
    }
}
