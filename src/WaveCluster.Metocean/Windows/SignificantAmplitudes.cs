using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Windows;

/// <summary>The significant amplitude of a Gaussian response, 2·√m0, in each row of a record, selected or not.</summary>
/// <param name="StretchedShare">The share of the rows in which the response is used beyond what it was made for.</param>
internal sealed record SignificantAmplitudes(Response Response, double[] Values, double StretchedShare)
{
    /// <summary>The scale of a Gaussian response's peaks is √(2·m0).</summary>
    private static readonly double AmplitudeOverScale = Math.Sqrt(2);

    /// <exception cref="NotComputableException">The record has no periods.</exception>
    public static SignificantAmplitudes Of(Response response, Observations observations)
    {
        var heights = observations.Record.Hs.Span;
        var values = new double[heights.Length];
        var stretched = 0;
        for (var row = 0; row < values.Length; row++)
        {
            Cancellation.ThrowIfRequested(row);
            if (!response.ActsIn(heights[row]))
                continue;

            var sea = observations[row];
            values[row] = WithoutRounding(AmplitudeOverScale * response.In(sea).Scale);
            stretched += response.IsStretched(sea) ? 1 : 0;
        }

        return new SignificantAmplitudes(response, values, (double)stretched / values.Length);
    }

    /// <summary>
    /// A crest's amplitude is Hs/2, which often equals a round limit. The two roots may leave it a last digit lower, and so workable.
    /// </summary>
    private static double WithoutRounding(double amplitude)
    {
        const double RoundingError = 1e-14;
        return amplitude * (1 + RoundingError);
    }
}
