using MathNet.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>The standard normal distribution, precise in both tails.</summary>
public static class StandardNormal
{
    public static double Density(double u) => Math.Exp(-u * u / 2) * Constants.InvSqrt2Pi;

    public static double Survival(double u) => SpecialFunctions.Erfc(u / Constants.Sqrt2) / 2;

    public static double Cdf(double u) => Survival(-u);

    public static double InverseSurvival(double probability) => Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);

    public static double Quantile(double probability) => -InverseSurvival(probability);
}
