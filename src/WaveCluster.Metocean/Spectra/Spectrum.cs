using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Spectra;

/// <summary>The spectrum of every sea state of a site, and with it the period that the data lack.</summary>
public sealed class Spectrum
{
    /// <summary>Under DNV's rule, shapes are made at this many equal steps of ln gamma, from 1 to the rule's largest.</summary>
    private const int RuleSteps = 16;

    private const double LargestRuleGamma = 5;

    /// <summary>Between its bounds, the rule is ln gamma = 5.75 − 1.15·Tp/√Hs.</summary>
    private const double RuleIntercept = 5.75, RuleSlope = 1.15;

    /// <summary>Under the rule, Tz/Tp depends on Tp itself, so Tp follows from Tz by this many passes of substitution.</summary>
    private const int SubstitutionPasses = 20;

    private readonly double? tzOverTp;

    private Spectrum(SpectralShape[] shapes, double? tzOverTp)
    {
        Shapes = shapes;
        this.tzOverTp = Require.PositiveOrNull(tzOverTp);
    }

    /// <summary>One shape, or where gamma varies a ladder of them, between which <see cref="Locate"/> interpolates.</summary>
    internal IReadOnlyList<SpectralShape> Shapes { get; }

    /// <param name="gamma">The peak enhancement: 1 or more.</param>
    /// <param name="tzOverTp">Above 0. Replaces the spectrum's own ratio in <see cref="SeaState"/>.</param>
    public static Spectrum Jonswap(double gamma, double? tzOverTp = null) => new([new SpectralShape(gamma)], tzOverTp);

    public static Spectrum PiersonMoskowitz(double? tzOverTp = null) => Jonswap(1, tzOverTp);

    /// <summary>JONSWAP with the gamma of <see cref="DnvGamma"/> in each sea state.</summary>
    public static Spectrum DnvJonswap(double? tzOverTp = null) =>
        new(
            [.. Enumerable.Range(0, RuleSteps + 1).Select(i => new SpectralShape(Math.Pow(LargestRuleGamma, (double)i / RuleSteps)))],
            tzOverTp);

    /// <summary>The rule of DNV-RP-C205, 3.5.5: 5 in steep seas, falling to 1 in gentle ones.</summary>
    public static double DnvGamma(double hs, double tp) =>
        Math.Clamp(Math.Exp(RuleIntercept - RuleSlope * tp / Math.Sqrt(hs)), 1, LargestRuleGamma);

    /// <summary>The sea state with the given period, and the other period from the ratio.</summary>
    public SeaState SeaState(double hs, double period, PeriodKind kind, double seconds)
    {
        if (kind == PeriodKind.Tp) return new SeaState(hs, period, period * TzOverTp(hs, period), seconds);

        var tp = period / TzOverTp(hs, period);
        for (var pass = 0; pass < SubstitutionPasses && Shapes.Count > 1; pass++) tp = period / TzOverTp(hs, tp);
        return new SeaState(hs, tp, period, seconds);
    }

    /// <summary>Square metres for each radian a second.</summary>
    public double Density(SeaState sea, double frequency)
    {
        var peak = 2 * Math.PI / sea.Tp;
        return sea.Hs * sea.Hs / 16 / peak * Blend(sea.Hs, sea.Tp, shape => shape.Density(frequency / peak));
    }

    /// <summary>T1 = 2π·m0/m1.</summary>
    public double MeanPeriod(SeaState sea) => MeanPeriod(sea.Hs, sea.Tp);

    public double Bandwidth(SeaState sea) => Blend(sea.Hs, sea.Tp, static shape => shape.Bandwidth);

    internal double MeanPeriod(double hs, double tp) => tp * Blend(hs, tp, static shape => shape.T1OverTp);

    /// <summary>The shape at or below a sea state's gamma, and the share that the next one has.</summary>
    internal (int Shape, double Share) Locate(double hs, double tp)
    {
        var position = Shapes.Count == 1 ? 0 : Math.Min(RuleSteps, RuleSteps * Math.Log(DnvGamma(hs, tp), LargestRuleGamma));
        return position > 0 ? ((int)position, position - (int)position) : (0, 0);
    }

    private double TzOverTp(double hs, double tp) => tzOverTp ?? Blend(hs, tp, static shape => shape.TzOverTp);

    private double Blend(double hs, double tp, Func<SpectralShape, double> property)
    {
        var (shape, share) = Locate(hs, tp);
        return share == 0 ? property(Shapes[shape]) : double.Lerp(property(Shapes[shape]), property(Shapes[shape + 1]), share);
    }
}
