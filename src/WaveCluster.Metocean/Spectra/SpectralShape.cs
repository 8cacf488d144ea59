using MathNet.Numerics;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Spectra;

/// <summary>A JONSWAP spectrum over x = ω/ωp, with unit area. A peak enhancement of 1 gives Pierson-Moskowitz.</summary>
public sealed class SpectralShape
{
    /// <summary>Without its enhancement the spectrum is x⁻ⁿ·exp(−n/4·x⁻⁴), which has its peak at 1. These are the powers n.</summary>
    private const int JonswapTail = 5, TorsethaugenTail = 4;

    /// <summary>JONSWAP's widths of the enhancement, below and above the peak.</summary>
    private const double WidthBelow = 0.07, WidthAbove = 0.09;

    /// <summary>More than this many widths from the peak, the enhancement is 1 to 13 digits.</summary>
    private const double MostWidths = 8;

    /// <summary>A range of x that holds all those widths.</summary>
    private const double EnhancedFrom = 0.4, EnhancedTo = 1.8;

    /// <summary>The quadrature on each side of the peak, with panels about one width wide.</summary>
    private const int Panels = 10, NodesInPanel = 8;

    /// <summary>Below this x the density is under 1e-108, and is taken as 0 so that x = 0 gives no NaN.</summary>
    private const double LowestX = 0.25;

    private readonly double logGamma, area;
    private readonly int tailPower;

    /// <param name="gamma">The peak enhancement: 1 or more.</param>
    public SpectralShape(double gamma)
        : this(gamma, JonswapTail)
    {
    }

    private SpectralShape(double gamma, int tailPower)
    {
        if (Require.Finite(gamma) < 1) throw Require.OutOfRange(nameof(gamma), gamma, "at least 1");
        logGamma = Math.Log(gamma);
        this.tailPower = tailPower;
        area = Moment(0);
        var first = Moment(1) / area;
        var second = Moment(2) / area;
        T1OverTp = 1 / first;
        TzOverTp = 1 / Math.Sqrt(second);
        Bandwidth = Math.Sqrt(1 - first * first / second);
    }

    public double T1OverTp { get; }

    public double TzOverTp { get; }

    /// <summary>Vanmarcke's q = √(1 − m1²/(m0·m2)).</summary>
    public double Bandwidth { get; }

    private double Decay => tailPower / 4.0;

    public double Density(double x) => x < LowestX ? 0 : Unenhanced(x) * Enhancement(x) / area;

    /// <summary>One peak of Torsethaugen's spectrum, whose tail falls more slowly than JONSWAP's.</summary>
    internal static SpectralShape OfTorsethaugen(double gamma) => new(gamma, TorsethaugenTail);

    private double Unenhanced(double x)
    {
        var inverseFourth = 1 / (x * x * x * x);
        var tail = tailPower == JonswapTail ? inverseFourth / x : inverseFourth;
        return tail * Math.Exp(-Decay * inverseFourth);
    }

    private double Enhancement(double x)
    {
        var widths = (x - 1) / (x < 1 ? WidthBelow : WidthAbove);
        return Math.Abs(widths) > MostWidths ? 1 : Math.Exp(logGamma * Math.Exp(-widths * widths / 2));
    }

    // The unenhanced part has a closed form to infinite frequency, and the enhancement ends near the peak.
    private double Moment(int order)
    {
        var rule = new Quadrature(NodesInPanel);
        var peak = rule.Nodes(EnhancedFrom, 1, Panels).Concat(rule.Nodes(1, EnhancedTo, Panels));
        var exponent = (tailPower - 1 - order) / 4.0;
        return Math.Pow(Decay, -exponent) * SpecialFunctions.Gamma(exponent) / 4
            + peak.Sum(node => node.Weight * Math.Pow(node.X, order) * Unenhanced(node.X) * (Enhancement(node.X) - 1));
    }
}
