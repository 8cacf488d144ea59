using WaveCluster.Metocean.Readers;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Sweeps;

/// <summary>One step of an axis that defines a single name.</summary>
/// <param name="Label">What the axis's column in the results holds.</param>
/// <param name="Value">What the name stands for.</param>
internal sealed record AxisStep(string Label, Node Value)
{
    /// <summary>Set where the step is a position that a grid was found to have waves at.</summary>
    public GeoPosition? WetPoint { get; init; }
}
