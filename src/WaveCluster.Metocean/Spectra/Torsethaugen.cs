namespace WaveCluster.Metocean.Spectra;

/// <summary>
/// How Torsethaugen and Haver (2004) part a sea into a primary peak at its Tp and a secondary one, which has no enhancement. The
/// constants are those of their table 1, as 4Subsea's waveresponse gives them. Each comment names the paper's symbol.
/// </summary>
internal static class Torsethaugen
{
    /// <summary>A fully developed sea has a Tp of this times the cube root of its Hs (af, for a fetch of 370 km).</summary>
    private const double DevelopedPeriodFactor = 6.6;

    /// <summary>The shortest Tp is the first times the square root of Hs (ae), and the longest is the second in seconds (au).</summary>
    private const double ShortestPeriodFactor = 2, LongestPeriod = 25;

    /// <summary>Where wind sea dominates: its least share of Hs (a10), and how soon its share falls to that (a1).</summary>
    private const double LeastWindShare = 0.7, WindShareWidth = 0.5;

    /// <summary>The same where swell dominates (a20 and a2).</summary>
    private const double LeastSwellShare = 0.6, SwellShareWidth = 0.3;

    /// <summary>The peak enhancement is the first (kg) times the steepness to the power of the second.</summary>
    private const double GammaFactor = 35, GammaPower = 6.0 / 7;

    /// <summary>Seconds by which a secondary swell is longer than a fully developed sea (b1).</summary>
    private const double SwellLengthening = 2;

    /// <summary>How fast the peak of a primary swell sharpens as it lengthens (a3).</summary>
    private const double SwellSharpening = 6;

    /// <summary>No real sea comes near this gamma. The steps up to it are a tenth in its logarithm.</summary>
    private const double LargestGamma = 20;

    private const int LadderSteps = 30;

    public static ShapeLadder Shapes { get; } = new(LargestGamma, LadderSteps, SpectralShape.OfTorsethaugen);

    public static (WaveSystem Primary, WaveSystem Secondary) SystemsOf(double hs, double tp, double direction)
    {
        var developed = DevelopedPeriod(hs);
        var isWindSea = tp <= developed;
        var farthest = isWindSea ? ShortestPeriodFactor * Math.Sqrt(hs) : LongestPeriod;

        // The departure is 0 in a fully developed sea, and 1 at or beyond the shortest or the longest period.
        var departure = Math.Min(1, Math.Abs((tp - developed) / (farthest - developed)));
        var share = isWindSea
            ? PrimaryShare(departure, LeastWindShare, WindShareWidth)
            : PrimaryShare(departure, LeastSwellShare, SwellShareWidth);
        var gamma = isWindSea ? GammaOf(share * hs, tp) : GammaOf(hs, developed) * (1 + SwellSharpening * departure);

        var secondaryHs = hs * Math.Sqrt(1 - share * share);
        var secondaryTp = isWindSea ? developed + SwellLengthening : DevelopedPeriod(secondaryHs);
        return (new WaveSystem(share * hs, tp, Shapes.RungOf(gamma), direction), new WaveSystem(secondaryHs, secondaryTp, 0, direction));
    }

    private static double DevelopedPeriod(double hs) => DevelopedPeriodFactor * Math.Cbrt(hs);

    private static double PrimaryShare(double departure, double least, double width) =>
        least + (1 - least) * Math.Exp(-departure * departure / (width * width));

    private static double GammaOf(double hs, double tp) => GammaFactor * Math.Pow(hs / WaveTheory.DeepWaterLength(tp), GammaPower);
}
