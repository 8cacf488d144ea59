using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

public enum CurveForm
{
    /// <summary>offset + factor·x^rate</summary>
    Power,

    /// <summary>offset + factor·exp(rate·x)</summary>
    Exponential,
}

/// <summary>How a parameter of one distribution depends on another variable.</summary>
public sealed record Curve(CurveForm Form, double Offset, double Factor, double Rate)
{
    public double At(double x) => Offset + Factor * (Form == CurveForm.Power ? Math.Pow(x, Rate) : Math.Exp(Rate * x));
}

/// <summary>Least squares for a <see cref="Curve"/> whose offset and factor are not negative. A parameter that is given is held.</summary>
public sealed record CurveFit(
    CurveForm Form, double LeastRate, double MostRate, double? Offset = null, double? Factor = null, double? Rate = null)
{
    /// <summary>The curve, where nothing is left to fit.</summary>
    public Curve? Given => (Offset, Factor, Rate) is ({ } offset, { } factor, { } rate) ? new Curve(Form, offset, factor, rate) : null;

    public int FreeParameters => new[] { Offset, Factor, Rate }.Count(held => held is null);

    /// <summary>For a given rate the problem is linear, so a search over the rate alone finds the global minimum.</summary>
    public Curve To(double[] x, double[] y, double[] weights) =>
        Given ?? Best(Rate ?? Minimum.Within(rate => Best(rate, x, y, weights).Error, LeastRate, MostRate, 100), x, y, weights).Curve;

    private (Curve Curve, double Error) Best(double rate, double[] x, double[] y, double[] weights)
    {
        var basis = Array.ConvertAll(x, new Curve(Form, 0, 1, rate).At);
        var line = Line.Fit(basis, y, weights, Offset, Factor);
        if (!Allowed(line))
        {
            Line[] onBounds =
            [
                Line.Fit(basis, y, weights, Offset ?? 0, Factor),
                Line.Fit(basis, y, weights, Offset, Factor ?? 0),
                new(Offset ?? 0, Factor ?? 0),
            ];
            line = onBounds.Where(Allowed).MinBy(candidate => candidate.SquaredError(basis, y, weights));
        }

        return (new Curve(Form, line.Intercept, line.Slope, rate), line.SquaredError(basis, y, weights));
    }

    private bool Allowed(Line line) => (Offset is not null || line.Intercept >= 0) && (Factor is not null || line.Slope >= 0);
}
