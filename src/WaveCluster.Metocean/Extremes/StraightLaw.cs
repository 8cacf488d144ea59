using MathNet.Numerics.Distributions;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Extremes;

/// <summary>
/// A variable that goes with the size of a storm, where either may be 0 or negative: normal about a straight line. Nothing is known of
/// the slope beforehand, so one that the storms barely show is drawn towards 0 instead of being carried far beyond them.
/// </summary>
internal sealed class StraightLaw
{
    private readonly int count;
    private readonly double meanSize;
    private readonly double meanValue;
    private readonly double slope;
    private readonly double slopeVariance;
    private readonly double residualVariance;

    /// <param name="points">Three or more.</param>
    public StraightLaw(IReadOnlyList<(double Size, double Value)> points)
    {
        count = Require.AtLeast(points.Count, 3);
        meanSize = points.Average(point => point.Size);
        meanValue = points.Average(point => point.Value);
        var centred = points.Select(point => (X: point.Size - meanSize, Y: point.Value - meanValue)).ToList();
        double SquaresAbout(double line) => centred.Sum(point => Math.Pow(point.Y - line * point.X, 2));

        var ofSizes = centred.Sum(point => point.X * point.X);
        var ofValues = SquaresAbout(0);
        if (points.Any(point => point.Size != points[0].Size) && ofValues > 0)
        {
            // The prior is normal about 0. Its standard deviation is the slope of a perfect correlation, so it has no unit of its own.
            var fitted = centred.Sum(point => point.X * point.Y) / ofSizes;
            var errorVariance = SquaresAbout(fitted) / DegreesOfFreedom / ofSizes;
            var priorVariance = ofValues / ofSizes;
            var trust = priorVariance / (priorVariance + errorVariance);
            slope = trust * fitted;
            slopeVariance = trust * errorVariance;
        }

        residualVariance = SquaresAbout(slope) / DegreesOfFreedom;
    }

    private int DegreesOfFreedom => count - 2;

    /// <summary>For a new storm of some size. The range includes the error of the fit, and so widens beyond the sizes seen.</summary>
    public double Quantile(double size, double probability)
    {
        var distance = size - meanSize;
        var variance = residualVariance * (1 + 1.0 / count) + slopeVariance * distance * distance;
        var score = StudentT.InvCDF(location: 0, scale: 1, DegreesOfFreedom, probability);
        return meanValue + slope * distance + score * Math.Sqrt(variance);
    }
}
