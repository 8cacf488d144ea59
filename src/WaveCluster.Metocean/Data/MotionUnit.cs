using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Data;

/// <summary>The unit of a motion for each metre of wave amplitude.</summary>
/// <param name="Plausible">The largest amplitude that a floating body has away from its resonances.</param>
internal sealed record MotionUnit(string Symbol, double Plausible)
{
    /// <summary>Nearly all the energy of storm seas lies between these frequencies, in radians a second.</summary>
    private const double LowestFrequency = 0.25, HighestFrequency = 1.5;

    /// <summary>
    /// The share of that band, on a logarithmic scale, over which a resonance may explain a large amplitude. It is generous: even an
    /// undamped one is five times the static response over only a ninth of the band.
    /// </summary>
    private const double WidestResonance = 1.0 / 3;

    /// <summary>The band is looked at in so many frequencies, about 3% apart.</summary>
    private const int Samples = 60;

    /// <summary>Surge in long waves and shallow water, or the tip of a crane, reaches about 4.</summary>
    public static MotionUnit Metres { get; } = new("m/m", 5);

    /// <summary>Twice the slope of the shortest waves of the band.</summary>
    public static MotionUnit Radians { get; } = new("rad/m", 0.5);

    public static MotionUnit Degrees { get; } = new("deg/m", double.RadiansToDegrees(Radians.Plausible));

    /// <summary>The unit that a header or a study writes, with or without "/m"; null for any other.</summary>
    public static MotionUnit? Of(string text) => text.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant() switch
    {
        "m" or "m/m" or "ft/ft" => Metres,
        "rad" or "rad/m" or "radians" => Radians,
        "deg" or "deg/m" or "degrees" or "°" or "°/m" => Degrees,
        _ => null,
    };

    /// <summary>A warning where the RAO is too large for a motion in this unit, over more frequencies than a resonance explains.</summary>
    public Caveat? Judge(Rao rao, string fileName)
    {
        double[] frequencies = [.. rao.Frequencies];
        var amplitudes = rao.LargestAmplitudes();
        var absurd = Interpolation.Spaced(Math.Log(LowestFrequency), Math.Log(HighestFrequency), Samples).Select(Math.Exp)
            .Where(frequency => frequency >= frequencies[0] && frequency <= frequencies[^1])
            .Select(frequency => Interpolation.Linear(frequencies, amplitudes, frequency))
            .Where(amplitude => amplitude > Plausible)
            .ToList();
        if (absurd.Count <= WidestResonance * Samples)
            return null;

        return new Caveat(
            "rao_size",
            $"{fileName} gives a motion of up to {absurd.Max():G3} {Symbol}, and over {Plausible:G2} {Symbol} for "
            + "much of the waves' band. No floating body moves so much: the file may hold forces, or have another unit.",
            "Check that the file holds motions (WAMIT's .4, not .2 or .3), and check `length_scale` and `unit`.");
    }
}
