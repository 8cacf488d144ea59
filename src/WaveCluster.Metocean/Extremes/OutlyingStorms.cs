using MathNet.Numerics;

namespace WaveCluster.Metocean.Extremes;

/// <summary>Finds a few storms that stand far above the rest, as hurricanes do among winter storms.</summary>
internal static class OutlyingStorms
{
    /// <summary>At most so many count as a few, and at least <see cref="LeastRest"/> times as many must be left to judge them by.</summary>
    private const int MostOutlying = 10, LeastRest = 5;

    /// <summary>They stand out where an exponential tail through the rest gives so wide gaps less often than this.</summary>
    private const double Improbable = 0.01;

    /// <summary>How many of the largest stand out. It is 0 where none do.</summary>
    /// <param name="falling">The peaks above a threshold, and last that threshold.</param>
    public static int CountIn(ReadOnlySpan<double> falling)
    {
        // Under an exponential tail, the gap below the peak of rank i, times i, is exponential too, with the same mean for all.
        var gaps = new double[falling.Length - 1];
        for (var i = 0; i < gaps.Length; i++)
            gaps[i] = (i + 1) * (falling[i] - falling[i + 1]);

        var total = gaps.Sum();
        var mostOutlying = Math.Min(MostOutlying, gaps.Length / (1 + LeastRest));
        var ofLargest = 0.0;
        var standOut = false;
        for (var count = 1; total > 0 && count <= mostOutlying; count++)
        {
            // So the share of the sum that the other gaps have is beta.
            ofLargest += gaps[count - 1];
            standOut |= SpecialFunctions.BetaRegularized(gaps.Length - count, count, Math.Max(0, 1 - ofLargest / total)) < Improbable;
        }

        // The widest gap parts them from the rest.
        return standOut ? 1 + Array.IndexOf(gaps, gaps[..mostOutlying].Max()) : 0;
    }
}
