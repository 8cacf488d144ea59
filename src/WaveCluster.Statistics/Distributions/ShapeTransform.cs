using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>The change of variable that turns the exponential into the generalised Pareto, and the Gumbel into the GEV.</summary>
internal static class ShapeTransform
{
    /// <summary>ln(1 + shape·z)/shape; infinite beyond the end of the support.</summary>
    public static double Reduce(double z, double shape) => shape == 0 ? z : Elementary.LogP1(Math.Max(shape * z, -1)) / shape;

    /// <summary>The inverse of <see cref="Reduce"/>.</summary>
    public static double Expand(double y, double shape) => shape == 0 ? y : Elementary.ExpM1(shape * y) / shape;
}
