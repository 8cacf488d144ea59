using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>
/// 1 − F = (1 + shape·(x − location)/scale)^(−1/shape). A positive shape is a heavy tail, and 0 the exponential (Coles 2001).
/// </summary>
public sealed record GeneralisedPareto(double Location, double Scale, double Shape) : HazardDistribution
{
    public override double Hazard(double x) => x <= Location ? 0 : ShapeTransform.Reduce((x - Location) / Scale, Shape);

    public override double InverseHazard(double hazard) => Location + Scale * ShapeTransform.Expand(hazard, Shape);

    public override double Density(double x) =>
        x >= Location && Hazard(x) is var hazard && double.IsFinite(hazard) ? Math.Exp(-(1 + Shape) * hazard) / Scale : 0;
}

/// <summary>The change of variable that turns the exponential into the generalised Pareto, and the Gumbel into the GEV.</summary>
internal static class ShapeTransform
{
    /// <summary>ln(1 + shape·z)/shape; infinite beyond the end of the support.</summary>
    public static double Reduce(double z, double shape) => shape == 0 ? z : Elementary.LogP1(Math.Max(shape * z, -1)) / shape;

    public static double Expand(double y, double shape) => shape == 0 ? y : Elementary.ExpM1(shape * y) / shape;
}
