using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>How much of a sea an RAO's range of frequencies holds.</summary>
/// <param name="EnergyShare">The share of the waves' energy that lies within the range.</param>
/// <param name="Variance">Of the response, from within the range.</param>
/// <param name="MissedVariance">What the waves outside the range would add, if the amplitudes at its ends held on beyond them.</param>
internal readonly record struct BandCover(double EnergyShare, double Variance, double MissedVariance)
{
    /// <summary>A twentieth of the variance is 2.5% of a design value.</summary>
    public const double HarmlessShare = 0.05;

    /// <summary>False for an RAO that has died away at the end of its range, however much of the sea lies beyond.</summary>
    public bool MissesResponse => MissedVariance > HarmlessShare * Variance;
}

/// <summary>An RAO's range of frequencies, outside which it counts as 0.</summary>
/// <param name="frequencies">Radians a second, rising.</param>
/// <param name="amplitudes">One for each frequency.</param>
internal sealed class RaoBand(double[] frequencies, double[] amplitudes)
{
    /// <summary>Warns that the range misses part of a sea. An analysis checks its own seas, and a reader checks a usual one.</summary>
    public const string MissesSeaCode = "rao_misses_sea";

    /// <summary>Multiples of the peak frequency, outside which a spectrum has under a millionth of its energy.</summary>
    private const double LowestOverPeak = 0.4, HighestOverPeak = 40;

    /// <summary>Steps of about 1% in frequency, which resolve a spectrum's peak.</summary>
    private const int Steps = 460;

    /// <summary>The range as a message gives it.</summary>
    public override string ToString()
    {
        var longest = frequencies[0] > 0 ? $"to {Math.Tau / frequencies[0]:0.##} s" : "s and longer";
        return $"{frequencies[0]:0.###} to {frequencies[^1]:0.###} rad/s ({Math.Tau / frequencies[^1]:0.##} {longest})";
    }

    /// <param name="top">Radians a second. The sea is taken to end there.</param>
    public BandCover Cover(Spectrum spectrum, SeaState sea, double top = double.PositiveInfinity)
    {
        var peak = Math.Tau / sea.Tp;
        var lowest = LowestOverPeak * peak;
        var highest = Math.Clamp(top, lowest, HighestOverPeak * peak);
        var edges = Interpolation.Spaced(Math.Log(lowest), Math.Log(highest), Steps + 1).Select(Math.Exp)
            .Concat(frequencies.Where(frequency => frequency > lowest && frequency < highest))
            .Order()
            .ToList();

        double energy = 0, energyWithin = 0, variance = 0, missed = 0;
        foreach (var (lower, upper) in edges.Zip(edges.Skip(1)))
        {
            var frequency = (lower + upper) / 2;
            var part = spectrum.Density(sea, frequency) * (upper - lower);
            var nearestGiven = Math.Clamp(frequency, frequencies[0], frequencies[^1]);
            var response = part * Math.Pow(Interpolation.Linear(frequencies, amplitudes, nearestGiven), 2);
            energy += part;
            if (nearestGiven == frequency)
            {
                energyWithin += part;
                variance += response;
            }
            else
            {
                missed += response;
            }
        }

        return new BandCover(energyWithin / energy, variance, missed);
    }

    /// <param name="cover">Of <paramref name="seas"/>, which the message names.</param>
    public Caveat Misses(BandCover cover, string seas) => new(
        MissesSeaCode,
        $"The RAO covers {this} and has not died away at the end of that range. It counts as 0 outside, where "
        + $"{100 * (1 - cover.EnergyShare):0.#}% of the energy of {seas} lies, so responses may be too low.",
        "Check `axis`, or give the RAO over a wider range of frequencies.");
}
