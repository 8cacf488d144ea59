using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Responses;

/// <summary>Forristall's (2000) second-order crests: Q = exp(−(x/(a·Hs))^b), with a and b from steepness and Ursell number.</summary>
/// <param name="depth">Metres, above 0.</param>
public sealed class ForristallCrests(Spectrum spectrum, double depth, bool shortCrested) : Response
{
    /// <summary>The fit's polynomials mean nothing beyond these, so the steepness and the Ursell number are capped there.</summary>
    private const double LargestSteepness = 0.15, LargestUrsell = 1;

    /// <summary>Within the caps, a is below the first and b above the second, in either sea.</summary>
    private const double LargestScalePerHs = 0.503, LeastShape = 1.48;

    private readonly double depth = Require.Positive(depth);

    public override Law Law => Law.Weibull;

    public override Caveat StretchCaveat { get; } = new(
        "forristall_capped",
        "The result rests on sea states beyond Forristall's fit, whose steepness was capped at 0.15 or Ursell number at 1.",
        "Check the depth and the periods; in shallow water use a crest distribution made for it.");

    public override ShortTerm In(SeaState sea)
    {
        var (steepness, ursell) = Nonlinearity(sea);
        var s = Math.Min(steepness, LargestSteepness);
        var ur = Math.Min(ursell, LargestUrsell);

        // The coefficients of Forristall's fits to short-crested and to long-crested seas.
        var a = shortCrested ? 0.3536 + 0.2568 * s + 0.0800 * ur : 0.3536 + 0.2892 * s + 0.1060 * ur;
        var b = shortCrested ? 2 - 1.7912 * s - 0.5302 * ur + 0.284 * ur * ur : 2 - 2.1597 * s + 0.0968 * ur * ur;
        return ShortTerm.Peaks(a * sea.Hs, b, sea.Seconds / sea.Tz);
    }

    public override bool IsStretched(SeaState sea) => Nonlinearity(sea) is ( > LargestSteepness, _) or (_, > LargestUrsell);

    // At levels under a·Hs it is a larger b that gives more exceedances, not a smaller one. Twice the peaks make up for that.
    internal override ShortTerm? Envelope(SeaState worst, double longestTp) =>
        ShortTerm.Peaks(LargestScalePerHs * worst.Hs, LeastShape, 2 * worst.Seconds / worst.Tz);

    private (double Steepness, double Ursell) Nonlinearity(in SeaState sea)
    {
        var period = spectrum.MeanPeriod(sea.Hs, sea.Tp);
        var wavenumber = WaveTheory.Wavenumber(period, depth);
        return (sea.Hs / WaveTheory.DeepWaterLength(period), sea.Hs / (wavenumber * wavenumber * depth * depth * depth));
    }
}
