using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Spectra;

/// <summary>The spectrum of every sea state of a site, and with it the period that the data lack.</summary>
public sealed class Spectrum
{
    /// <summary>The mean peak enhancement of the JONSWAP measurements.</summary>
    internal const double UsualGamma = 3.3;

    /// <summary>Under DNV's rule, shapes are made at this many equal steps of ln gamma, from 1 to the rule's largest.</summary>
    private const int RuleSteps = 16;

    private const double LargestRuleGamma = 5;

    /// <summary>Between its bounds, the rule is ln gamma = 5.75 − 1.15·Tp/√Hs.</summary>
    private const double RuleIntercept = 5.75, RuleSlope = 1.15;

    /// <summary>Under the rule, Tz/Tp depends on Tp itself, so Tp follows from Tz by this many passes of substitution.</summary>
    private const int SubstitutionPasses = 20;

    private static readonly SpectralShape UsualShape = new(UsualGamma);

    private readonly double? tzOverTp;

    private Spectrum(SpectrumKind kind, ShapeLadder shapes, double? tzOverTp)
    {
        Kind = kind;
        Shapes = shapes;
        this.tzOverTp = Require.PositiveOrNull(tzOverTp);
    }

    internal SpectrumKind Kind { get; }

    /// <summary>Those of its <see cref="WaveSystem"/>s.</summary>
    internal ShapeLadder Shapes { get; }

    /// <param name="gamma">The peak enhancement: 1 or more.</param>
    /// <param name="tzOverTp">Above 0. Replaces the spectrum's own ratio in <see cref="SeaState"/>.</param>
    public static Spectrum Jonswap(double gamma, double? tzOverTp = null) => Of(SpectrumKind.Jonswap, gamma, tzOverTp);

    public static Spectrum PiersonMoskowitz(double? tzOverTp = null) => Jonswap(1, tzOverTp);

    /// <summary>JONSWAP with the gamma of <see cref="DnvGamma"/> in each sea state.</summary>
    public static Spectrum DnvJonswap(double? tzOverTp = null) => Of(SpectrumKind.Jonswap, gamma: null, tzOverTp);

    /// <summary>The rule of DNV-RP-C205, 3.5.5: 5 in steep seas, falling to 1 in gentle ones.</summary>
    public static double DnvGamma(double hs, double tp) =>
        Math.Clamp(Math.Exp(RuleIntercept - RuleSlope * tp / Math.Sqrt(hs)), 1, LargestRuleGamma);

    /// <summary>The sea state with the given period, and the other period from the ratio.</summary>
    public SeaState SeaState(double hs, double period, PeriodKind kind, double seconds)
    {
        if (kind == PeriodKind.Tp) return new SeaState(hs, period, period * TzOverTp(hs, period), seconds);

        // The Tz of Torsethaugen's spectrum hardly changes as a swell lengthens, so it cannot tell Tp.
        if (Kind == SpectrumKind.Torsethaugen) return new SeaState(hs, period / (tzOverTp ?? UsualShape.TzOverTp), period, seconds);

        var tp = period / TzOverTp(hs, period);
        for (var pass = 0; pass < SubstitutionPasses && Shapes.Count > 1; pass++) tp = period / TzOverTp(hs, tp);

        return new SeaState(hs, tp, period, seconds);
    }

    /// <summary>Square metres for each radian a second.</summary>
    public double Density(SeaState sea, double frequency)
    {
        if (MeasuredIn(sea) is { } measured) return measured.DensityAt(frequency) * measured.ScaleTo(sea.Hs);

        var (first, second) = SystemsOf(sea);
        return DensityOf(first, frequency) + DensityOf(second, frequency);
    }

    /// <summary>T1 = 2π·m0/m1.</summary>
    public double MeanPeriod(SeaState sea) => MeanPeriod(sea.Hs, sea.Tp);

    public double Bandwidth(SeaState sea)
    {
        if (Kind != SpectrumKind.Torsethaugen) return Shapes.Blend(RungOf(sea.Hs, sea.Tp), static shape => shape.Bandwidth);

        var (t1, tz) = TwoPeakedPeriods(sea.Hs, sea.Tp);
        return Math.Sqrt(1 - tz * tz / (t1 * t1));
    }

    /// <param name="gamma">
    /// Null for DNV's rule. Torsethaugen's spectrum has its own. A spectrum that follows a record's rows is JONSWAP with this gamma
    /// wherever only the total sea's Hs and period are known or used.
    /// </param>
    internal static Spectrum Of(SpectrumKind kind, double? gamma, double? tzOverTp = null)
    {
        var shapes = kind == SpectrumKind.Torsethaugen ? Torsethaugen.Shapes
            : gamma is { } stated ? new ShapeLadder(new SpectralShape(stated))
            : new ShapeLadder(LargestRuleGamma, RuleSteps, each => new SpectralShape(each));
        return new Spectrum(kind, shapes, tzOverTp);
    }

    internal double MeanPeriod(double hs, double tp) =>
        Kind == SpectrumKind.Torsethaugen ? TwoPeakedPeriods(hs, tp).T1 : tp * Shapes.Blend(RungOf(hs, tp), static shape => shape.T1OverTp);

    /// <summary>Null unless the spectrum is measured and the sea state has its own. Otherwise it is the sum of its systems.</summary>
    internal MeasuredSpectrum? MeasuredIn(in SeaState sea) => Kind == SpectrumKind.Measured ? sea.Further?.MeasuredSpectrum() : null;

    /// <summary>The one or two peaks of a sea state.</summary>
    internal (WaveSystem First, WaveSystem Second) SystemsOf(in SeaState sea)
    {
        if (Kind == SpectrumKind.Torsethaugen) return Torsethaugen.SystemsOf(sea.Hs, sea.Tp, sea.Direction);

        if (Kind == SpectrumKind.WindSeaAndSwell
            && PartOf(sea, Variable.HsWindSea, Variable.TpWindSea, Variable.DirectionWindSea) is { } windSea
            && PartOf(sea, Variable.HsSwell, Variable.TpSwell, Variable.DirectionSwell) is { } swell)
        {
            return (windSea, swell);
        }

        return (TotalOf(sea), WaveSystem.None);
    }

    /// <summary>A sea state as one JONSWAP peak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WaveSystem TotalOf(in SeaState sea) => new(sea.Hs, sea.Tp, RungOf(sea.Hs, sea.Tp), sea.Direction);

    internal double DensityOf(WaveSystem system, double frequency)
    {
        if (!system.HasWaves) return 0;

        var peak = 2 * Math.PI / system.Tp;
        return system.Variance / peak * Shapes.Blend(system.Rung, shape => shape.Density(frequency / peak));
    }

    /// <summary>Null where the sea state has no such part. One that lacks its period takes that of the total sea.</summary>
    private WaveSystem? PartOf(in SeaState sea, Variable height, Variable period, Variable direction)
    {
        if (sea.Further?.Find(height.Name) is not { } hs) return null;

        var own = sea.Further.Find(period.Name);
        var tp = own > 0 ? own.Value : sea.Tp;
        return new WaveSystem(hs, tp, RungOf(hs, tp), sea.Further.Find(direction.Name) ?? double.NaN);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RungOf(double hs, double tp) => Shapes.Count == 1 ? 0 : Shapes.RungOf(DnvGamma(hs, tp));

    private double TzOverTp(double hs, double tp) => tzOverTp ?? OwnTzOverTp(hs, tp);

    private double OwnTzOverTp(double hs, double tp) =>
        Kind == SpectrumKind.Torsethaugen ? TwoPeakedPeriods(hs, tp).Tz / tp : Shapes.Blend(RungOf(hs, tp), static shape => shape.TzOverTp);

    /// <summary>The mean period and the zero-crossing period of Torsethaugen's spectrum. A calm has those of one plain peak.</summary>
    private (double T1, double Tz) TwoPeakedPeriods(double hs, double tp)
    {
        if (!(hs > 0)) return (tp * Shapes[0].T1OverTp, tp * Shapes[0].TzOverTp);

        // The first and second moments by Hz, over m0.
        double m1 = 0, m2 = 0;
        var (primary, secondary) = Torsethaugen.SystemsOf(hs, tp, direction: double.NaN);
        foreach (var system in (ReadOnlySpan<WaveSystem>)[primary, secondary])
        {
            if (!system.HasWaves) continue;

            var share = system.Hs / hs * (system.Hs / hs);
            var tz = system.Tp * Shapes.Blend(system.Rung, static shape => shape.TzOverTp);
            m1 += share / (system.Tp * Shapes.Blend(system.Rung, static shape => shape.T1OverTp));
            m2 += share / (tz * tz);
        }

        return (1 / m1, 1 / Math.Sqrt(m2));
    }
}
