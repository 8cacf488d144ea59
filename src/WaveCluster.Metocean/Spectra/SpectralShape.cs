using MathNet.Numerics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Spectra;

/// <summary>A JONSWAP spectrum over x = ω/ωp, with unit area. A peak enhancement of 1 gives Pierson-Moskowitz.</summary>
public sealed class SpectralShape
{
    private readonly double logGamma, area;

    public SpectralShape(double gamma)
    {
        logGamma = Math.Log(gamma);
        area = Moment(0);
        var (first, second) = (Moment(1) / area, Moment(2) / area);
        (T1OverTp, TzOverTp, Bandwidth) = (1 / first, 1 / Math.Sqrt(second), Math.Sqrt(1 - first * first / second));
    }

    public double T1OverTp { get; }

    public double TzOverTp { get; }

    /// <summary>Vanmarcke's q = √(1 − m1²/(m0·m2)).</summary>
    public double Bandwidth { get; }

    public double Density(double x) => x < 0.25 ? 0 : Base(x) * Enhancement(x) / area;

    private static double Base(double x)
    {
        var inverseFourth = 1 / (x * x * x * x);
        return inverseFourth / x * Math.Exp(-1.25 * inverseFourth);
    }

    private double Enhancement(double x)
    {
        var widths = (x - 1) / (x < 1 ? 0.07 : 0.09);
        return Math.Abs(widths) > 8 ? 1 : Math.Exp(logGamma * Math.Exp(-widths * widths / 2));
    }

    // The Pierson-Moskowitz part has a closed form to infinite frequency, and the enhancement ends near the peak.
    private double Moment(int order)
    {
        var rule = new Quadrature(8);
        var peak = rule.Nodes(0.4, 1, 10).Concat(rule.Nodes(1, 1.8, 10));
        return Math.Pow(1.25, order / 4.0 - 1) * SpecialFunctions.Gamma(1 - order / 4.0) / 4
            + peak.Sum(node => node.Weight * Math.Pow(node.X, order) * Base(node.X) * (Enhancement(node.X) - 1));
    }
}
