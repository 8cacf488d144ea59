using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Analyses;

/// <summary>What can be laid over a method. A study that asks for one which its method does not support is refused.</summary>
[Flags]
internal enum Modifier
{
    None = 0,

    /// <summary>The key <c>uncertainty</c>. The method takes all its data from the site that its estimator is given.</summary>
    Intervals = 1,

    /// <summary><c>sector_rule: norsok</c>. The method sets its answers with <see cref="Findings.SetLevel"/>.</summary>
    NorsokRule = 2,

    /// <summary>A response of type <c>simulator</c>.</summary>
    Simulators = 4,

    /// <summary>The key <c>by</c>. The method takes all its data from the site that it is given.</summary>
    Groups = 8,

    /// <summary>The key <c>levels</c>. The method has the rows <see cref="Analysis.AtEachLevel"/>, and a return-level curve.</summary>
    Levels = 16,

    /// <summary>All that a method of return values has, unless it takes a simulator too.</summary>
    Usual = Intervals | NorsokRule | Groups | Levels,
}

/// <summary>Declares what a method or a modifier is, and all that it may report. The results are described from this alone.</summary>
/// <param name="name">As a study file writes it.</param>
internal class Descriptor(string name, string title)
{
    /// <summary>
    /// In the name of a declared quantity or table, this stands for a part that a study chooses, such as a variable's name.
    /// </summary>
    public const string AnyName = "NAME";

    /// <summary>For declaring what a method reports of whichever variable a study names.</summary>
    public static Variable AnyVariable { get; } = new(AnyName, AnyName, "", VariableKind.Unstated);

    public string Name => name;

    /// <summary>What it does, in about two sentences.</summary>
    public required string Summary { get; init; }

    /// <summary>Where it is published.</summary>
    public required string Source { get; init; }

    /// <summary>Those that its rows may have. Its settings decide which they do have.</summary>
    public required IReadOnlyList<Quantity> Quantities { get; init; }

    /// <summary>Those that its rows may have besides return period and design life.</summary>
    public IReadOnlyList<Coordinate> Coordinates { get; init; } = [];

    public IReadOnlyList<TableKind> Tables { get; init; } = [];

    public MethodDescription Description => field ??= new MethodDescription(name, title, Summary, Source);
}

/// <summary>One value of an analysis's key <c>method</c>.</summary>
internal sealed class Method(string name, string title) : Descriptor(name, title)
{
    /// <summary>Besides <c>return_periods</c> and those of its modifiers. Phrases are shown in this order.</summary>
    public required IReadOnlyList<Key> Keys { get; init; }

    /// <summary>Checks that the keys go together and suit the site, and gives the analysis that they describe.</summary>
    public required Func<AnalysisKeys, Analysis> Read { get; init; }

    public Modifier Supports { get; init; }

    /// <summary>The remedy for a study that sets <c>uncertainty</c>, where the method does not support that.</summary>
    public string WithoutUncertainty { get; init; } = "Remove it.";
}
