using MathNet.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>F = 1 − exp(−((x − location)/scale)^shape).</summary>
/// <param name="Location">Any finite number.</param>
/// <param name="Scale">Above 0.</param>
/// <param name="Shape">Above 0.</param>
public sealed record Weibull(double Location, double Scale, double Shape) : HazardDistribution
{
    public double Location { get; init => field = Require.Finite(value); } = Require.Finite(Location);

    public double Scale { get; init => field = Require.Positive(value); } = Require.Positive(Scale);

    public double Shape { get; init => field = Require.Positive(value); } = Require.Positive(Shape);

    public double Mean => Location + Scale * SpecialFunctions.Gamma(1 + 1 / Shape);

    public override double Hazard(double x) => x <= Location ? 0 : Math.Pow((x - Location) / Scale, Shape);

    public override double InverseHazard(double hazard) => Location + Scale * Math.Pow(hazard, 1 / Shape);

    public override double Density(double x)
    {
        var hazard = Hazard(x);
        return hazard is > 0 and < LargestHazard ? Shape * hazard / (x - Location) * Math.Exp(-hazard) : 0;
    }
}
