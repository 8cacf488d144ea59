namespace WaveCluster.Metocean.Spectra;

/// <summary>
/// Spectral shapes at equal steps of ln gamma, from a gamma of 1. A shape between two rungs is a blend of theirs, so what is known of
/// the rungs serves for any sea state. A spectrum with one gamma has one rung.
/// </summary>
internal sealed class ShapeLadder
{
    private readonly SpectralShape[] shapes;
    private readonly double largestGamma;

    public ShapeLadder(SpectralShape only) => shapes = [only];

    public ShapeLadder(double largestGamma, int steps, Func<double, SpectralShape> shapeOf)
    {
        this.largestGamma = largestGamma;
        shapes = [.. Enumerable.Range(0, steps + 1).Select(step => shapeOf(Math.Pow(largestGamma, (double)step / steps)))];
    }

    public int Count => shapes.Length;

    public SpectralShape this[int rung] => shapes[rung];

    /// <summary>For a ladder of several rungs. A gamma beyond it is held at the nearer end.</summary>
    public double RungOf(double gamma)
    {
        var top = Count - 1;
        return gamma > 1 ? Math.Min(top, top * Math.Log(gamma, largestGamma)) : 0;
    }

    public double Blend(double rung, Func<SpectralShape, double> property)
    {
        var below = (int)rung;
        var share = rung - below;
        return share == 0 ? property(shapes[below]) : double.Lerp(property(shapes[below]), property(shapes[below + 1]), share);
    }
}
