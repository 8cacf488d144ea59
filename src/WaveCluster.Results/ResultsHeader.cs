using System.Text.Json;

namespace WaveCluster.Results;

/// <summary>A file that a study read.</summary>
internal sealed record InputDescription(string Name, string Sha256);

/// <summary>One axis of a sweep.</summary>
/// <param name="Labels">What its column in the results holds at each step.</param>
internal sealed record AxisDescription(string Name, IReadOnlyList<string> Labels);

/// <summary>What a study's results are of.</summary>
/// <param name="Study">The study as JSON, with its defaults filled in. Only the migration of format 1 interprets it.</param>
/// <param name="Analyses">Their names, of which the first is the site's.</param>
internal sealed record ResultsHeader(
    string Id,
    string Name,
    string EngineVersion,
    string Study,
    IReadOnlyList<InputDescription> Inputs,
    IReadOnlyList<AxisDescription> Axes,
    IReadOnlyList<string> Analyses,
    TaskSpace Space,
    bool WritesTables,
    bool WritesWorkbook)
{
    /// <summary>The place of the site's facts among the <see cref="Analyses"/>.</summary>
    public const int SiteAnalysis = 0;

    /// <summary>Far more than a study may have, with the values of its sweep.</summary>
    private const int DeepestJson = 1000;

    /// <summary>Whether the study asked for no tables at all, not even those that the report draws.</summary>
    public bool TablesAreOff { get; init; }

    /// <summary>Empty where the study has neither a project nor a design basis.</summary>
    public IReadOnlyList<ProjectItem> Project { get; init; } = [];

    /// <summary>Null where the study is no design basis.</summary>
    public BasisDescription? Basis { get; init; }

    /// <summary>Null unless the study's sites have several positions.</summary>
    public MapDescription? Map { get; init; }

    /// <summary>Null where the study is no map, or that case's site has no position.</summary>
    public Location? LocationOf(int[] steps) => Map?.Locations[Space.CombinationOf(Map.Axes, steps)];

    public JsonElement ParseStudy() => JsonElement.Parse(Study, new JsonDocumentOptions { MaxDepth = DeepestJson });
}
