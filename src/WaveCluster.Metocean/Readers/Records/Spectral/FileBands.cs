using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>The bands of a spectrum as a file writes them, and the sea state that follows from densities over them.</summary>
internal sealed class FileBands
{
    private readonly double[] frequencies;
    private readonly SpectrumUnits units;

    /// <summary>For each band, the integral of ω² over it.</summary>
    private readonly double[] secondMoments;

    /// <param name="frequencies">In the file's unit, above 0 and rising.</param>
    public FileBands(double[] frequencies, SpectrumUnits units, SpectrumStore store)
    {
        this.frequencies = frequencies;
        this.units = units;
        Bands = store.BandsAt(units.InRadians ? frequencies : Array.ConvertAll(frequencies, hertz => Math.Tau * hertz));
        static double Cube(double value) => value * value * value;
        secondMoments = [.. Enumerable.Range(0, Bands.Count).Select(band => (Cube(Bands.Upper(band)) - Cube(Bands.Lower(band))) / 3)];
    }

    public FrequencyBands Bands { get; }

    public ReadOnlySpan<double> Frequencies => frequencies;

    /// <summary>For the account.</summary>
    public string Description => $"{Bands.Count} bands from {frequencies[0]:G4} to {frequencies[^1]:G4} {units.OfFrequency}";

    /// <summary>Hs, Tp and Tz. A calm has no periods, and of two equal peaks the longer period counts.</summary>
    /// <param name="densities">Square metres for each radian a second.</param>
    [MethodImpl(HotPath.Compiled)]
    public (double Hs, double Tp, double Tz) SeaStateOf(ReadOnlySpan<double> densities)
    {
        var m0 = 0.0;
        var m2 = 0.0;
        var peak = 0;
        for (var band = 0; band < densities.Length; band++)
        {
            m0 += densities[band] * (Bands.Upper(band) - Bands.Lower(band));
            m2 += densities[band] * secondMoments[band];
            peak = densities[band] > densities[peak] ? band : peak;
        }

        if (m0 == 0)
            return (0, double.NaN, double.NaN);

        // The file's own frequency is used, so that 0.1 Hz gives exactly 10 s, which may be the limit of a class.
        var tp = (units.InRadians ? Math.Tau : 1) / frequencies[peak];
        return (4 * Math.Sqrt(m0), tp, Math.Tau * Math.Sqrt(m0 / m2));
    }
}
