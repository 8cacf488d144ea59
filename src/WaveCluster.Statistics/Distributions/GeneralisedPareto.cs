namespace WaveCluster.Statistics.Distributions;

/// <summary>
/// 1 − F = (1 + shape·(x − location)/scale)^(−1/shape). A positive shape is a heavy tail, and 0 the exponential (Coles 2001).
/// </summary>
/// <param name="Location">Any finite number.</param>
/// <param name="Scale">Above 0.</param>
/// <param name="Shape">Any finite number.</param>
public sealed record GeneralisedPareto(double Location, double Scale, double Shape) : HazardDistribution
{
    public double Location { get; init => field = Require.Finite(value); } = Require.Finite(Location);

    public double Scale { get; init => field = Require.Positive(value); } = Require.Positive(Scale);

    public double Shape { get; init => field = Require.Finite(value); } = Require.Finite(Shape);

    public override double Hazard(double x) => x <= Location ? 0 : ShapeTransform.Reduce((x - Location) / Scale, Shape);

    public override double InverseHazard(double hazard) => Location + Scale * ShapeTransform.Expand(hazard, Shape);

    public override double Density(double x)
    {
        var hazard = Hazard(x);
        return x >= Location && double.IsFinite(hazard) ? Math.Exp(-(1 + Shape) * hazard) / Scale : 0;
    }
}
