using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>How the ranges of a Gaussian stress follow from the moments of its spectrum.</summary>
internal enum RangeMethod
{
    /// <summary>One cycle for each upward crossing of the mean, with twice a Rayleigh peak as its range.</summary>
    NarrowBand,

    /// <summary>Dirlik's (1985) fit to rainflow counts.</summary>
    Dirlik,
}

/// <summary>Cycles whose ranges follow one exponential or Rayleigh distribution.</summary>
/// <param name="Rate">Cycles a second.</param>
/// <param name="Scale">The range that a share 1/e of them exceeds.</param>
internal readonly record struct CycleFamily(double Rate, double Scale);

/// <summary>The cycles of one sea state, as up to three families. A narrow band has only the last.</summary>
internal readonly record struct StressRanges(CycleFamily Exponential, CycleFamily SmallRayleigh, CycleFamily Rayleigh)
{
    /// <summary>The shapes of the two distributions, as Weibull's.</summary>
    public const double ExponentialShape = 1, RayleighShape = ShortTerm.RayleighShape;

    /// <summary>
    /// Dirlik's coefficients are 0/0 for a single frequency. Where his first is under this, the ranges are those of a narrow band to the
    /// same share.
    /// </summary>
    private const double LeastExponentialShare = 1e-6;

    /// <summary>Dirlik's Q is this times his D1. That is his own formula for Q, with the terms that cancel taken out.</summary>
    private const double QOverD1 = 1.25;

    /// <summary>Cycles a second.</summary>
    public double Rate => Exponential.Rate + SmallRayleigh.Rate + Rayleigh.Rate;

    /// <param name="moments">With m0 and m2 above 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StressRanges Of(SpectralMoments moments, RangeMethod method) =>
        method == RangeMethod.Dirlik ? Dirlik(moments) : NarrowBand(moments);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StressRanges NarrowBand(SpectralMoments moments) =>
        new(default, default, new CycleFamily(Math.Sqrt(moments.M2 / moments.M0) / Math.Tau, Math.Sqrt(8 * moments.M0)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StressRanges Dirlik(SpectralMoments moments)
    {
        // The names are Dirlik's. His gamma is the share of peaks that cross the mean, and x a mean frequency over that of the peaks.
        var peakFrequency = Math.Sqrt(moments.M4 / moments.M2);
        var gamma = Math.Sqrt(moments.M2 / moments.M0) / peakFrequency;
        var x = moments.M1 / moments.M0 / peakFrequency;
        var d1 = 2 * (x - gamma * gamma) / (1 + gamma * gamma);
        var rest = 1 - gamma - d1 + d1 * d1;
        var r = (gamma - x - d1 * d1) / rest;
        if (!(d1 > LeastExponentialShare && rest > 0 && Math.Abs(r) < 1))
            return NarrowBand(moments);

        var d2 = rest / (1 - r);
        var d3 = 1 - d1 - d2;

        var rate = peakFrequency / Math.Tau;
        var unit = 2 * Math.Sqrt(moments.M0);
        var rayleighScale = Math.Sqrt(2) * unit;
        return new StressRanges(
            new CycleFamily(d1 * rate, QOverD1 * d1 * unit),
            new CycleFamily(d2 * rate, Math.Abs(r) * rayleighScale),
            new CycleFamily(d3 * rate, rayleighScale));
    }
}
