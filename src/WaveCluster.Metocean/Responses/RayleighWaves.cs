using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Responses;

/// <summary>The crests or heights of a linear, narrow-banded sea.</summary>
public sealed class RayleighWaves : Response
{
    private readonly double scalePerHs;
    private readonly Spectrum spectrum;

    private RayleighWaves(double scalePerHs, Spectrum spectrum, Law law)
    {
        this.scalePerHs = scalePerHs;
        this.spectrum = spectrum;
        Law = ShortTerm.RequireGaussian(law);
    }

    public override Law Law { get; }

    /// <summary>Q = exp(−8(x/Hs)²).</summary>
    /// <param name="law">Rayleigh, or a decay rate.</param>
    public static RayleighWaves Crests(Spectrum spectrum, Law law = Law.Rayleigh) => new(Math.Sqrt(1.0 / 8), spectrum, law);

    /// <summary>Q = exp(−2(x/Hs)²).</summary>
    /// <param name="law">Rayleigh, or a decay rate.</param>
    public static RayleighWaves Heights(Spectrum spectrum, Law law = Law.Rayleigh) => new(Math.Sqrt(1.0 / 2), spectrum, law);

    public override ShortTerm In(SeaState sea) =>
        new(Law, Location: 0, scalePerHs * sea.Hs, ShortTerm.RayleighShape, sea.Seconds / sea.Tz, spectrum.Bandwidth(sea));

    internal override ShortTerm? Envelope(SeaState worst, double longestTp) => In(worst);
}
