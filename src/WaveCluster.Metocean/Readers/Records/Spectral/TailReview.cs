using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Doubts a file whose values do not die away at high frequencies, as the densities of every sea do.</summary>
internal sealed class TailReview
{
    /// <summary>Phillips's constant α. Breaking holds the density of short waves near α·g²/ω⁵.</summary>
    private const double Phillips = 0.0081;

    /// <summary>Young seas, and noise, pass that level by up to about this factor.</summary>
    private const double UsualExcess = 3;

    /// <summary>A last band with less than this share of the peak's value has died away, whatever its level.</summary>
    private const double ShareOfPeak = 0.2;

    // Sums over the file's rows.
    private double lastBands;
    private double peaks;
    private double breakingLevels;

    /// <param name="densities">Square metres for each radian a second.</param>
    [MethodImpl(HotPath.Compiled)]
    public void Add(FrequencyBands bands, ReadOnlySpan<double> densities)
    {
        var peak = 0.0;
        foreach (var density in densities)
            peak = Math.Max(peak, density);

        var frequency = bands.Centre(bands.Count - 1);
        var squared = frequency * frequency;
        lastBands += densities[^1];
        peaks += peak;
        breakingLevels += Phillips * Conventions.Gravity * Conventions.Gravity / (squared * squared * frequency);
    }

    public void Write(InputFile file, AccountBuilder account)
    {
        if (lastBands <= UsualExcess * breakingLevels || lastBands <= ShareOfPeak * peaks)
            return;

        account.Warn(
            "spectra_doubtful",
            $"The values of {file.ShortName()} do not die away at high frequencies, as the densities of a sea do. "
            + $"It may hold {DirectionalFile.Content}.",
            DirectionalFile.Remedy);
    }
}
