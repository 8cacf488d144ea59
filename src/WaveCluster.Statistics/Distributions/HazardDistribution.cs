using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>A distribution whose survival function is exp(−H(x)) for a simple H.</summary>
public abstract record HazardDistribution : Distribution
{
    /// <summary>Above this hazard a density is taken as 0, because its formula would multiply infinity by 0.</summary>
    internal const double LargestHazard = 1e300;

    public sealed override double Cdf(double x) => Elementary.OneMinusExp(Hazard(x));

    public sealed override double Survival(double x) => Math.Exp(-Hazard(x));

    public sealed override double Quantile(double probability) => InverseHazard(-Elementary.LogP1(-probability));

    public sealed override double InverseSurvival(double probability) => InverseHazard(-Math.Log(probability));

    /// <summary>The cumulative hazard, −ln(1 − F).</summary>
    public abstract double Hazard(double x);

    public abstract double InverseHazard(double hazard);
}
