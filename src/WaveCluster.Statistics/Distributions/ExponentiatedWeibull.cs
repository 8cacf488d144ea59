using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>F = (1 − exp(−(x/scale)^shape))^exponent, as Haselsteiner and Thoben (2020) use it for Hs.</summary>
/// <param name="Scale">Above 0.</param>
/// <param name="Shape">Above 0.</param>
/// <param name="Exponent">Above 0.</param>
public sealed record ExponentiatedWeibull(double Scale, double Shape, double Exponent) : Distribution
{
    public double Scale { get; init => field = Require.Positive(value); } = Require.Positive(Scale);

    public double Shape { get; init => field = Require.Positive(value); } = Require.Positive(Shape);

    public double Exponent { get; init => field = Require.Positive(value); } = Require.Positive(Exponent);

    public override double Cdf(double x) => Math.Exp(LogCdf(x));

    public override double Survival(double x) => Elementary.OneMinusExp(-LogCdf(x));

    public override double Density(double x)
    {
        var hazard = Hazard(x);
        if (hazard is 0 or > HazardDistribution.LargestHazard) return 0;
        return Exponent * Shape * hazard / x * Math.Exp((Exponent - 1) * Elementary.LogOneMinusExp(hazard) - hazard);
    }

    public override double Quantile(double probability) => InverseLogCdf(Math.Log(probability));

    public override double InverseSurvival(double probability) => InverseLogCdf(Elementary.LogP1(-probability));

    private double Hazard(double x) => x <= 0 ? 0 : Math.Pow(x / Scale, Shape);

    private double LogCdf(double x) => Exponent * Elementary.LogOneMinusExp(Hazard(x));

    private double InverseLogCdf(double logCdf) => Scale * Math.Pow(-Elementary.LogOneMinusExp(-logCdf / Exponent), 1 / Shape);
}
