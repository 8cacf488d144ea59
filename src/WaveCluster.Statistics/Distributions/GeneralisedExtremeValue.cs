using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>
/// F = exp(−(1 + shape·(x − location)/scale)^(−1/shape)). A positive shape is a heavy tail, and 0 the Gumbel (Coles 2001).
/// </summary>
/// <param name="Location">Any finite number.</param>
/// <param name="Scale">Above 0.</param>
/// <param name="Shape">Any finite number.</param>
public record GeneralisedExtremeValue(double Location, double Scale, double Shape) : Distribution
{
    public double Location { get; init => field = Require.Finite(value); } = Require.Finite(Location);

    public double Scale { get; init => field = Require.Positive(value); } = Require.Positive(Scale);

    public double Shape { get; init => field = Require.Finite(value); } = Require.Finite(Shape);

    public sealed override double Cdf(double x) => Math.Exp(-Math.Exp(-Reduced(x)));

    public sealed override double Survival(double x) => Elementary.OneMinusExp(Math.Exp(-Reduced(x)));

    public sealed override double Density(double x) => Math.Exp(LogDensity(x));

    public sealed override double Quantile(double probability) => At(-Math.Log(probability));

    public sealed override double InverseSurvival(double probability) => At(-Elementary.LogP1(-probability));

    internal double LogDensity(double x)
    {
        var reduced = Reduced(x);
        return double.IsFinite(reduced) ? -Math.Log(Scale) - (1 + Shape) * reduced - Math.Exp(-reduced) : double.NegativeInfinity;
    }

    private double Reduced(double x) => ShapeTransform.Reduce((x - Location) / Scale, Shape);

    private double At(double minusLogCdf) => Location + Scale * ShapeTransform.Expand(-Math.Log(minusLogCdf), Shape);
}
