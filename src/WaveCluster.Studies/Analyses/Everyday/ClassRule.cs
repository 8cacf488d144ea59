using WaveCluster.Metocean.Data;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies.Analyses.Everyday;

/// <summary>The key <c>classes</c>: one width, or a list of limits. With neither, the classes follow the data.</summary>
internal sealed record ClassRule(double? Width = null, double[]? Limits = null)
{
    private const double DirectionWidth = 30;

    private static readonly Kind<double[]> OfLimits = Kinds.SetOf(Kinds.Number);

    public static ClassRule FollowingData { get; } = new();

    public static Kind<ClassRule> Kind { get; } = Kinds.Of(
        value => value.Node is Sequence ? new ClassRule(Limits: OfLimits.Read(value)) : new ClassRule(Kinds.Positive.Read(value)),
        OfLimits.Schema);

    /// <param name="usualCount">About how many there are where the study states nothing.</param>
    /// <exception cref="Statistics.NotComputableException">They would be too many.</exception>
    public ValueClasses Of(Variable variable, (double Least, double Largest) range, int usualCount)
    {
        if (Limits is not null)
            return ValueClasses.Between(Limits, range.Least, range.Largest);

        return (Width ?? (variable.Kind == VariableKind.Direction ? DirectionWidth : null)) is { } width
            ? ValueClasses.OfWidth(width, range.Least, range.Largest)
            : ValueClasses.Round(usualCount, range.Least, range.Largest);
    }
}

/// <summary>A second variable, and how it is put into classes.</summary>
internal sealed record ClassedVariable(Variable Variable, ClassRule Rule);
