namespace WaveCluster.Statistics.Distributions;

/// <summary>
/// A continuous distribution. Each tail has its own functions, so that no small probability is one minus a number near one.
/// </summary>
/// <remarks>A parameter outside its documented range is an <see cref="ArgumentOutOfRangeException"/>.</remarks>
public abstract record Distribution
{
    public abstract double Cdf(double x);

    public abstract double Survival(double x);

    public abstract double Density(double x);

    /// <summary>The value that is not exceeded with <paramref name="probability"/>.</summary>
    public abstract double Quantile(double probability);

    /// <summary>The value that is exceeded with <paramref name="probability"/>.</summary>
    public abstract double InverseSurvival(double probability);

    /// <summary>The value whose standard normal score is <paramref name="u"/>.</summary>
    public virtual double FromNormal(double u) => u > 0 ? InverseSurvival(StandardNormal.Survival(u)) : Quantile(StandardNormal.Cdf(u));

    /// <summary>The standard normal score of <paramref name="x"/>; infinite outside the support.</summary>
    public virtual double ToNormal(double x)
    {
        var above = Survival(x);
        return above < 0.5 ? StandardNormal.InverseSurvival(above) : StandardNormal.Quantile(Cdf(x));
    }

    /// <summary>The probability of the interval, from the tail that keeps its precision.</summary>
    public double Between(double lower, double upper)
    {
        var above = Survival(lower);
        return above < 0.5 ? above - Survival(upper) : Cdf(upper) - Cdf(lower);
    }
}
