namespace WaveCluster.Statistics.Distributions;

/// <summary>A distribution defined by a rising map to a standard normal variable. A subclass overrides that map and its inverse.</summary>
public abstract record NormalScoreDistribution : Distribution
{
    public abstract override double FromNormal(double u);

    public abstract override double ToNormal(double x);

    public sealed override double Cdf(double x) => StandardNormal.Cdf(ToNormal(x));

    public sealed override double Survival(double x) => StandardNormal.Survival(ToNormal(x));

    public sealed override double Quantile(double probability) => FromNormal(StandardNormal.Quantile(probability));

    public sealed override double InverseSurvival(double probability) => FromNormal(StandardNormal.InverseSurvival(probability));
}
