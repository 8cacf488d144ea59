namespace WaveCluster.Statistics.Distributions;

/// <summary>ln x is normal with mean <paramref name="Mu"/> and standard deviation <paramref name="Sigma"/>.</summary>
public sealed record Lognormal(double Mu, double Sigma) : NormalScoreDistribution
{
    public override double FromNormal(double u) => Math.Exp(Mu + Sigma * u);

    public override double ToNormal(double x) => x <= 0 ? double.NegativeInfinity : (Math.Log(x) - Mu) / Sigma;

    public override double Density(double x) => x <= 0 ? 0 : StandardNormal.Density(ToNormal(x)) / (Sigma * x);
}
