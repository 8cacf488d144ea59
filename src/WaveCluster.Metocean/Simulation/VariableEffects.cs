using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>What probing found of how a response moves with its further variables.</summary>
/// <param name="Probes">By rising Hs.</param>
internal sealed record VariableEffects(IReadOnlyList<Probe> Probes)
{
    public static VariableEffects None { get; } = new([]);

    /// <summary>The probes that were given up, in cells that carry none of the result.</summary>
    public IReadOnlyList<FailedRun> Failures { get; init; } = [];

    /// <summary>Those that were varied.</summary>
    public IEnumerable<Variable> Variables => Probes.Select(probe => probe.Variable.Variable).Distinct();

    /// <summary>One replicate of a bootstrap.</summary>
    public VariableEffects Redrawn(KeyedRandom random) => this with { Probes = [.. Probes.Select(probe => probe.Redrawn(random))] };

    /// <summary>The response at each sea state's own values of the <see cref="Variables"/>. With none, that is the table itself.</summary>
    /// <param name="table">That of the surface.</param>
    public Response ResponseOn(SimulatedSurface surface, ParameterTable table, double hours)
    {
        var atAssociated = new TableResponse(Law.Gumbel, table, hours);
        if (Probes.Count == 0)
            return atAssociated;

        var fitted = surface.Fits.Select(fit => fit.Cell.Hs).Distinct().ToList();
        double[] heights = [.. fitted, .. table.Hs.Where(hs => hs > fitted[^1])];
        return new VariedResponse(atAssociated, heights, Probes);
    }
}
