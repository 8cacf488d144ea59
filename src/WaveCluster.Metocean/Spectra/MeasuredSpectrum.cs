namespace WaveCluster.Metocean.Spectra;

/// <summary>The spectrum of one sea state, whose density is constant over each band.</summary>
/// <param name="Bands">Spectra with equal bands share one object, so what is known of those can be kept under it.</param>
/// <param name="Densities">Square metres for each radian a second: one for each band, and none negative or missing.</param>
internal readonly record struct MeasuredSpectrum(FrequencyBands Bands, ReadOnlyMemory<double> Densities)
{
    /// <summary>The moment m0, which is Hs²/16.</summary>
    public double Variance()
    {
        var densities = Densities.Span;
        var variance = 0.0;
        for (var band = 0; band < densities.Length; band++)
            variance += densities[band] * (Bands.Upper(band) - Bands.Lower(band));
        return variance;
    }

    /// <summary>What gives the densities a sea state's Hs. It is 1, unless a study has corrected the Hs that follows from them.</summary>
    public double ScaleTo(double hs)
    {
        var variance = Variance();
        return variance > 0 ? hs * hs / 16 / variance : 0;
    }

    public double DensityAt(double frequency) => Bands.IndexOf(frequency) is { } band ? Densities.Span[band] : 0;
}
