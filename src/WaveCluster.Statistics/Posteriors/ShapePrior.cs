using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveCluster.Statistics.Posteriors;

/// <summary>A normal density of the shape of a generalised Pareto or extreme value distribution, cut to shapes between −1 and 1.</summary>
/// <param name="Sd">Above 0.</param>
internal sealed record ShapePrior(double Mean, double Sd)
{
    /// <summary>Below the negative of this the likelihood has no bound, and above it the distribution has no mean.</summary>
    public const double LargestShape = 1;

    /// <summary>But for a constant, and for a shape within the cut.</summary>
    public double LogDensity(double shape) => LogDensity(new Vector<double>(shape))[0];

    /// <inheritdoc cref="LogDensity(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> LogDensity(Vector<double> shapes)
    {
        var scores = (shapes - new Vector<double>(Mean)) / Sd;
        return scores * scores * -0.5;
    }
}
