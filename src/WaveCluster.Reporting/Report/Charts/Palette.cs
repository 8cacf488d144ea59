using OxyPlot;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>Colours that colour-blind readers can tell apart.</summary>
internal static class Palette
{
    /// <summary>Okabe and Ito's, with a wine in place of their yellow, which is faint on white.</summary>
    private static readonly uint[] Distinct = [0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x555555];

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot];

    /// <summary>Brewer's yellow, green and blue, which darkens evenly and so also prints in grey.</summary>
    private static readonly uint[] Sequential = [0xFFFFD9, 0xEDF8B1, 0xC7E9B4, 0x7FCDBB, 0x41B6C4, 0x1D91C0, 0x225EA8, 0x253494, 0x081D58];

    public static int Count => Distinct.Length;

    public static OxyColor Ink { get; } = Rgb(0x1C2733);

    public static OxyColor Faint { get; } = Rgb(0xB4BDC6);

    public static OxyColor Grid { get; } = Rgb(0xE6EAEE);

    public static OxyColor Blue => Colour(0);

    public static OxyColor Red => Colour(1);

    public static OxyColor Sky => Colour(5);

    public static OxyColor Colour(int index) => Rgb(Distinct[index % Distinct.Length]);

    /// <summary>Keeps neighbouring curves apart on a page printed without colour.</summary>
    public static LineStyle Dash(int index) => Dashes[index % Dashes.Length];

    /// <param name="share">From 0 for the lightest to 1 for the darkest.</param>
    public static OxyColor Shade(double share)
    {
        // The very lightest would not show on white.
        const double Lightest = 0.06;
        var at = (Lightest + (1 - Lightest) * Math.Clamp(share, 0, 1)) * (Sequential.Length - 1);
        var below = Math.Min((int)at, Sequential.Length - 2);
        return OxyColor.Interpolate(Rgb(Sequential[below]), Rgb(Sequential[below + 1]), at - below);
    }

    private static OxyColor Rgb(uint hex) => OxyColor.FromUInt32(0xFF000000 | hex);
}
