using MathNet.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>F = 1 − exp(−((x − location)/scale)^shape).</summary>
public sealed record Weibull(double Location, double Scale, double Shape) : HazardDistribution
{
    public double Mean => Location + Scale * SpecialFunctions.Gamma(1 + 1 / Shape);

    public override double Hazard(double x) => x <= Location ? 0 : Math.Pow((x - Location) / Scale, Shape);

    public override double InverseHazard(double hazard) => Location + Scale * Math.Pow(hazard, 1 / Shape);

    public override double Density(double x) =>
        Hazard(x) is var hazard and > 0 and < 1e300 ? Shape * hazard / (x - Location) * Math.Exp(-hazard) : 0;
}
