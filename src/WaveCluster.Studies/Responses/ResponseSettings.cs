using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.StudyFiles.Inputs;

namespace WaveCluster.Studies.Responses;

/// <summary>What a study says of one response.</summary>
internal abstract record ResponseSettings
{
    public string Name { get; init; } = "";

    public string Unit { get; init; } = "";

    /// <summary>Whether the largest of its peaks is replaced by their Gumbel asymptote.</summary>
    public bool IsAsymptote { get; init; }

    /// <summary>Metres of water, where it is a wave and the study says.</summary>
    public double? Depth { get; init; }

    public bool HasPeaks => !IsAsymptote && Law != Law.Gumbel;

    public abstract Law Law { get; }

    public virtual Input? File => null;

    /// <summary>A rough cost of a long-term sum, for each sea state of the site.</summary>
    public virtual double SecondsPerState => 1e-7;

    /// <summary>Reads its <see cref="File"/>.</summary>
    /// <exception cref="InputException">That cannot be read, or does not go with the settings.</exception>
    public virtual ReadingAccount Account(DataCache cache) => new([], []);

    public Response Create(TaskContext context) => IsAsymptote ? new GumbelAsymptote(Exact(context)) : Exact(context);

    protected abstract Response Exact(TaskContext context);
}
