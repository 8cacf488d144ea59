using WaveCluster.Metocean.Readers;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.SiteFacts;
using WaveCluster.Studies.Inputs;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using WaveCluster.Studies.Sweeps;
using WaveCluster.Studies.Yaml;

namespace WaveCluster.Studies;

/// <summary>The settings of one task, with every <c>$name</c> replaced.</summary>
/// <param name="Analysis">Null where this case has no such analysis.</param>
internal sealed record TaskSettings(SiteSettings Site, Analysis? Analysis, int Seed);

/// <summary>The outline of a study file: its sweep, its analyses, and which axes each depends on. Immutable.</summary>
internal sealed class StudyFile
{
    public const string SiteAnalysis = "site";

    private readonly string file;

    /// <param name="faults">Receives those of the outline. The settings of tasks are checked as they are read.</param>
    /// <exception cref="InputException">The file is not a YAML map.</exception>
    public StudyFile(string file, byte[] bytes, InputCatalogue inputs, out IReadOnlyList<InputFault> faults)
    {
        (this.file, Inputs) = (file, inputs);
        Root = YamlReader.Read(file, bytes) as Mapping
            ?? throw new InputException(
                file, 1, "A study is a map of keys, such as 'site' and 'analyses'.", "Run 'wavecluster init' for an example.");
        var binder = new Binder(file, inputs, _ => throw new FaultNotedException());
        Sweep = new Sweep(new Value(Root["sweep"] ?? Scalar.Null, "sweep", LineOf("sweep"), binder));
        foreach (var entry in Root.Entries.Where(entry => entry.Key != "sweep"))
        {
            Sweep.CheckReferences(entry.Value, binder);
            if (StudyKeys.All.Any(key => key.Name == entry.Key)) continue;
            _ = binder.Fault(
                entry.Line, $"'{entry.Key}' is not a key of a study.", Spelling.Advice(entry.Key, StudyKeys.All.Select(key => key.Name)));
        }

        (ResponseNames, AnalysisNames) =
            (NamesUnder("responses", "hs", binder), [SiteAnalysis, .. NamesUnder("analyses", SiteAnalysis, binder)]);
        var site = Root["site"];
        var sourceAxes = Sweep.AxesOf(SiteKeys.SourceKeys.Select(key => (site as Mapping)?[key.Name]));
        int[] siteAxes = [.. sourceAxes.Union(Sweep.AxesOf(site, Root["seed"]))];
        Space = new TaskSpace(
            [.. Sweep.Axes.Select(axis => axis.Labels.Count)],
            siteAxes,
            [[], .. AnalysisNames.Skip(1).Select(name => AxesOf(name).Except(siteAxes).ToArray())]);
        faults = binder.Faults;
    }

    public Mapping Root { get; }

    public InputCatalogue Inputs { get; }

    public Sweep Sweep { get; }

    public TaskSpace Space { get; }

    /// <summary>The first is <see cref="SiteAnalysis"/>.</summary>
    public IReadOnlyList<string> AnalysisNames { get; }

    public IReadOnlyList<string> ResponseNames { get; }

    public int LineOf(string key) => Root.Entries.Where(entry => entry.Key == key).Select(entry => entry.Line).FirstOrDefault(1);

    public Reader NewReader() => new(this);

    /// <summary>The axes that one entry of <c>responses</c> or <c>analyses</c> depends on by itself.</summary>
    public int[] AxesOf(string key, string name) => Sweep.AxesOf(Root[key] is Mapping map ? map[name] : Root[key]);

    private IEnumerable<int> AxesOf(string analysis)
    {
        var settings = (Root["analyses"] as Mapping)?[analysis] as Mapping;
        var response = settings?["response"];
        var ofResponse = settings is null || response is Scalar { Variable: not null } ? Sweep.AxesOf(Root["responses"])
            : response is Scalar named ? AxesOf("responses", named.Text) : [];
        var ofPeriods = settings?["return_periods"] is Sequence ? [] : Sweep.AxesOf(Root["return_periods"]);
        return AxesOf("analyses", analysis).Union(ofResponse).Union(ofPeriods).Order();
    }

    private List<string> NamesUnder(string key, string reserved, Binder binder)
    {
        var maps = Sweep.ValuesOf(Root[key]).Where(node => node is not Scalar { IsNull: true }).ToList();
        if (maps.Find(node => node is not Mapping) is { } wrong)
        {
            _ = new Value(wrong, key, LineOf(key), binder).IsNot("a map from names to settings");
        }

        var entries = maps.OfType<Mapping>().SelectMany(map => map.Entries).ToList();
        foreach (var entry in entries.Where(entry => entry.Key == reserved))
        {
            _ = binder.Fault(entry.Line, $"The name '{reserved}' is built in.", "Choose another name.");
        }

        return [.. entries.Select(entry => entry.Key).Where(name => name != reserved).Distinct()];
    }

    /// <summary>Reads settings, one case at a time. For one thread.</summary>
    internal sealed class Reader
    {
        private readonly StudyFile study;
        private (int Index, SiteSettings? Settings) site = (-1, null);

        public Reader(StudyFile study)
        {
            (this.study, Steps) = (study, study.Space.StepsOfCase(0));
            Binder = new Binder(study.file, study.Inputs, name => study.Sweep.ValueOf(name, Steps));
        }

        public Binder Binder { get; }

        /// <summary>The site of the last task, even where its other settings were wrong.</summary>
        public SiteSettings? Site => site.Settings;

        public int[] Steps { get; set; }

        /// <summary>A top-level key's value or default in the current case.</summary>
        public T? Top<T>(Key<T> key)
            where T : notnull
        {
            if (study.Root[key.Name] is { } node && Binder.Resolve(node) is var value and not Scalar { IsNull: true })
            {
                return (T)key.Read(new Value(value, key.Name, study.LineOf(key.Name), Binder));
            }

            if (key.DefaultNode is null) return default;
            Binder.NoteDefault(study.Root, new Entry(key.Name, key.DefaultNode));
            return (T)key.Read(new Value(key.DefaultNode, key.Name, 1, Binder));
        }

        /// <summary>A response of the current case; null where it has none of that name.</summary>
        public ResponseSettings? Response(string name) =>
            Named("responses", name) is { } value ? ResponseTypes.All.Read(value) with { Name = name } : null;

        /// <param name="usesModel">Whether the site's own rows include the joint model.</param>
        /// <exception cref="FaultNotedException">The settings are wrong.</exception>
        public TaskSettings Task(int task, bool usesModel)
        {
            (var index, Steps) = study.Space.Locate(task);
            if (study.Space.SiteOf(task) is var siteIndex && siteIndex != site.Index)
            {
                site = (siteIndex, null);
                Binder.Attempt(() => site.Settings = Top(StudyKeys.Site) ?? SiteSettings.None);
            }

            // The keys of an analysis are checked even where the site or the seed is wrong.
            var draft = index > 0 && Named("analyses", study.AnalysisNames[index]) is { } value ? Methods.All.Read(value) : null;
            var (settings, seed) = (site.Settings ?? throw new FaultNotedException(), Top(StudyKeys.Seed));
            if (settings.SpreadSeed is not null) settings = settings with { SpreadSeed = seed };
            var analysis = index == 0
                ? SiteFactsAnalysis.Of(settings, usesModel)
                : draft?.Complete(new Surroundings(settings, () => Top(StudyKeys.ReturnPeriods), study.ResponseNames, Response));
            return new TaskSettings(settings, analysis, seed);
        }

        private Value? Named(string key, string name)
        {
            foreach (var entry in (Binder.Resolve(study.Root[key] ?? Scalar.Null) as Mapping)?.Entries ?? [])
            {
                if (entry.Key != name) continue;
                var node = Binder.Resolve(entry.Value);
                return node is Scalar { IsNull: true } && node != entry.Value ? null : new Value(node, name, entry.Line, Binder);
            }

            return null;
        }
    }
}
