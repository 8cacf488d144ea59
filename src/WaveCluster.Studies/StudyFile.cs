using WaveCluster.Metocean.Readers;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Windows;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Sweeps;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies;

/// <summary>The outline of a study file: its sweep, its analyses, and which axes each depends on. Immutable.</summary>
internal sealed class StudyFile
{
    /// <summary>The name under which the results give the facts of the site.</summary>
    public const string SiteAnalysis = "site";

    /// <exception cref="InputException">The file is not a YAML map.</exception>
    public StudyFile(string path, byte[] bytes, InputCatalogue inputs, Methods methods)
    {
        Path = path;
        Inputs = inputs;
        Methods = methods;
        Root = YamlReader.Read(path, bytes) as Mapping ?? throw new InputException(
            path, 1, "A study is a map of keys, such as 'site' and 'analyses'.", "Run 'wavecluster init' for an example.");

        // The outline is the same in every case, so no $name has a value here.
        var binder = new Binder(path, inputs, _ => throw new FaultNotedException());
        Sweep = new Sweep(new Value(NodeOf(StudyKeys.Sweep) ?? Scalar.Null, StudyKeys.Sweep.Name, LineOf(StudyKeys.Sweep), binder));
        CheckTopLevel(binder);
        ResponseNames = NamesUnder(StudyKeys.Responses, reserved: AnalysisKeys.Hs, binder);
        AnalysisNames = [SiteAnalysis, .. NamesUnder(StudyKeys.Analyses, reserved: SiteAnalysis, binder)];
        Space = NumberTasks();
        Faults = binder.Faults;
    }

    public string Path { get; }

    public Mapping Root { get; }

    public InputCatalogue Inputs { get; }

    public Methods Methods { get; }

    public Sweep Sweep { get; }

    public TaskSpace Space { get; }

    /// <summary>The first is <see cref="SiteAnalysis"/>.</summary>
    public IReadOnlyList<string> AnalysisNames { get; }

    public IReadOnlyList<string> ResponseNames { get; }

    /// <summary>Those of the outline. The settings of tasks are checked as they are read.</summary>
    public IReadOnlyList<InputFault> Faults { get; }

    /// <summary>What stands under a top-level key. Null where the study lacks the key.</summary>
    public Node? NodeOf(Key key) => Root[key.Name];

    public int LineOf(Key key) => Root.Entries.Where(entry => entry.Key == key.Name).Select(entry => entry.Line).FirstOrDefault(1);

    public CaseReader NewReader() => new(this);

    /// <summary>The axes that one entry of <c>responses</c> or <c>analyses</c> depends on by itself.</summary>
    public int[] AxesOf(Key key, string name) => Sweep.AxesOf(NodeOf(key) is Mapping map ? map[name] : NodeOf(key));

    private void CheckTopLevel(Binder binder)
    {
        var known = StudyKeys.All.Select(key => key.Name).ToList();
        foreach (var entry in Root.Entries.Where(entry => entry.Key != StudyKeys.Sweep.Name))
        {
            Sweep.CheckReferences(entry.Value, binder);
            if (!known.Contains(entry.Key))
                binder.NoteFault(entry.Line, $"'{entry.Key}' is not a key of a study.", Spelling.Advice(entry.Key, known));
        }
    }

    private TaskSpace NumberTasks()
    {
        // The axes that choose the files change slowest, so that the tasks of one file are adjacent.
        var site = NodeOf(StudyKeys.Site);
        var sourceAxes = Sweep.AxesOf(SiteKeys.SourceKeys.Select(key => (site as Mapping)?[key.Name]));
        int[] siteAxes = [.. sourceAxes.Union(Sweep.AxesOf(site, NodeOf(StudyKeys.Seed)))];
        var ownAxes = AnalysisNames.Skip(1).Select(name => AxesOfAnalysis(name).Except(siteAxes).ToArray());
        return new TaskSpace([.. Sweep.Axes.Select(axis => axis.Labels.Count)], siteAxes, [[], .. ownAxes]);
    }

    /// <summary>Those of its own settings, of its responses, and of the study's return periods unless it lists its own.</summary>
    private IEnumerable<int> AxesOfAnalysis(string name)
    {
        var settings = (NodeOf(StudyKeys.Analyses) as Mapping)?[name] as Mapping;
        var response = settings?[AnalysisKeys.ResponseKey.Name];
        var mayUseAnyResponse = settings is null || response is Scalar { Variable: not null };
        var ofResponse = mayUseAnyResponse ? Sweep.AxesOf(NodeOf(StudyKeys.Responses))
            : response is Scalar named ? AxesOf(StudyKeys.Responses, named.Text)
            : [];
        var limited = Sweep.ValuesOf(settings?[LimitsKey.Key.Name]).OfType<Mapping>().SelectMany(limits => limits.Entries);
        var ofLimits = limited.Select(entry => entry.Key).Intersect(ResponseNames).SelectMany(each => AxesOf(StudyKeys.Responses, each));
        var ofPeriods = settings?[AnalysisKeys.ReturnPeriodsKey.Name] is Sequence ? [] : Sweep.AxesOf(NodeOf(StudyKeys.ReturnPeriods));
        return AxesOf(StudyKeys.Analyses, name).Union(ofResponse).Union(ofLimits).Union(ofPeriods).Order();
    }

    /// <summary>The names that any case has under a key.</summary>
    private List<string> NamesUnder(Key key, string reserved, Binder binder)
    {
        var maps = Sweep.ValuesOf(NodeOf(key)).Where(node => node is not Scalar { IsNull: true }).ToList();
        if (maps.Find(node => node is not Mapping) is { } wrong)
            new Value(wrong, key.Name, LineOf(key), binder).NoteIsNot("a map from names to settings");

        var entries = maps.OfType<Mapping>().SelectMany(map => map.Entries).ToList();
        foreach (var entry in entries.Where(entry => entry.Key == reserved))
            binder.NoteFault(entry.Line, $"The name '{reserved}' is built in.", "Choose another name.");
        return [.. entries.Select(entry => entry.Key).Where(name => name != reserved).Distinct()];
    }
}
