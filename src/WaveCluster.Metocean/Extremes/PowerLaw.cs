using MathNet.Numerics.Distributions;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Extremes;

/// <summary>What is known of a power law's exponent before the data: a normal density, and bounds that it may not pass.</summary>
internal sealed record ExponentPrior(double Mean, double Sd, double Least, double Most);

/// <summary>
/// A positive variable that goes with the size of a storm, as a period does with Hs: lognormal about a power of that size. The storms
/// span too few sizes to fix the exponent alone, so it is drawn towards a prior.
/// </summary>
internal sealed class PowerLaw
{
    /// <summary>Keeps the fit finite where the points lie exactly on a line.</summary>
    private const double LeastVariance = 1e-12;

    private readonly int count;
    private readonly double meanLogSize;
    private readonly double meanLogValue;
    private readonly double exponentVariance;
    private readonly double residualVariance;

    /// <param name="points">Three or more, with both numbers above 0.</param>
    public PowerLaw(IReadOnlyList<(double Size, double Value)> points, ExponentPrior prior)
    {
        count = Require.AtLeast(points.Count, 3);
        meanLogSize = points.Average(point => Math.Log(point.Size));
        meanLogValue = points.Average(point => Math.Log(point.Value));
        var centred = points.Select(point => (X: Math.Log(point.Size) - meanLogSize, Y: Math.Log(point.Value) - meanLogValue)).ToList();
        var squares = centred.Sum(point => point.X * point.X);
        var products = centred.Sum(point => point.X * point.Y);
        double VarianceAbout(double exponent) =>
            Math.Max(LeastVariance, centred.Sum(point => Math.Pow(point.Y - exponent * point.X, 2)) / DegreesOfFreedom);

        // The exponent of least squares and that of the prior are averaged by their precisions.
        var scatter = VarianceAbout(squares > 0 ? products / squares : 0);
        var priorPrecision = 1 / (prior.Sd * prior.Sd);
        exponentVariance = 1 / (squares / scatter + priorPrecision);
        Exponent = Math.Clamp((products / scatter + prior.Mean * priorPrecision) * exponentVariance, prior.Least, prior.Most);
        residualVariance = VarianceAbout(Exponent);
    }

    public double Exponent { get; }

    private int DegreesOfFreedom => count - 2;

    /// <summary>For a new storm of some size. The range includes the error of the fit, and so widens beyond the sizes seen.</summary>
    public double Quantile(double size, double probability)
    {
        var distance = Math.Log(size) - meanLogSize;
        var variance = residualVariance * (1 + 1.0 / count) + exponentVariance * distance * distance;
        var score = StudentT.InvCDF(location: 0, scale: 1, DegreesOfFreedom, probability);
        return Math.Exp(meanLogValue + Exponent * distance + score * Math.Sqrt(variance));
    }
}
