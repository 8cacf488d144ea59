namespace WaveCluster.Statistics.Distributions;

/// <summary>ln x is normal with mean <paramref name="Mu"/> and standard deviation <paramref name="Sigma"/>.</summary>
/// <param name="Mu">Any finite number.</param>
/// <param name="Sigma">Above 0.</param>
public sealed record Lognormal(double Mu, double Sigma) : NormalScoreDistribution
{
    public double Mu { get; init => field = Require.Finite(value); } = Require.Finite(Mu);

    public double Sigma { get; init => field = Require.Positive(value); } = Require.Positive(Sigma);

    public override double FromNormal(double u) => Math.Exp(Mu + Sigma * u);

    public override double ToNormal(double x) => x <= 0 ? double.NegativeInfinity : (Math.Log(x) - Mu) / Sigma;

    public override double Density(double x) => x <= 0 ? 0 : StandardNormal.Density(ToNormal(x)) / (Sigma * x);
}
