using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace WaveCluster.Statistics.Posteriors;

/// <summary>
/// The distribution of the logarithm of a gamma variable with rate 1. A posterior asks for it at every node of its grid, so it is tabled.
/// </summary>
internal sealed class LogGammaTable
{
    /// <summary>Between so many points, a straight line is within 1e-4 of the distribution.</summary>
    private const int Points = 512;

    private readonly double first;
    private readonly double pointsPerUnit;
    private readonly double[] below;

    /// <param name="shape">1 or more.</param>
    public LogGammaTable(int shape)
    {
        // The table ends where less than 1e-7 lies beyond it. The lower tail of a small shape is exponential, and so is longer.
        const double Deviations = 5.5, ExponentialReach = 12;
        var spread = Deviations / Math.Sqrt(shape);
        first = Math.Log(shape) - spread - ExponentialReach / shape;
        var last = Math.Log(shape) + spread;
        pointsPerUnit = (Points - 1) / (last - first);
        below = new double[Points];
        for (var i = 1; i < Points - 1; i++)
            below[i] = SpecialFunctions.GammaLowerRegularized(shape, Math.Exp(first + i / pointsPerUnit));
        below[^1] = 1;
    }

    /// <summary>The probability that the logarithm is under a value, which may be infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cdf(double logarithm)
    {
        var position = (logarithm - first) * pointsPerUnit;
        if (!(position > 0))
            return 0;
        if (position >= Points - 1)
            return 1;

        var index = (int)position;
        return below[index] + (position - index) * (below[index + 1] - below[index]);
    }
}
