using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>Least squares for a <see cref="Curve"/> whose offset and factor are not negative. A parameter that is given is held.</summary>
/// <param name="LeastRate">The lower end of the search for the rate. Like the other numbers, it is finite.</param>
/// <param name="MostRate">The upper end, which is not below the lower.</param>
public sealed record CurveFit(
    CurveForm Form, double LeastRate, double MostRate, double? Offset = null, double? Factor = null, double? Rate = null)
{
    /// <summary>The error may have several minima over the rate, so the search starts from a fine scan.</summary>
    private const int ScanIntervals = 100;

    public double LeastRate { get; init => field = Require.Finite(value); } = Require.Finite(LeastRate);

    public double MostRate { get; init => field = Require.Finite(value); } =
        MostRate >= LeastRate ? Require.Finite(MostRate) : throw Require.OutOfRange(nameof(MostRate), MostRate, $"at least {LeastRate}");

    public double? Offset { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Offset);

    public double? Factor { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Factor);

    public double? Rate { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Rate);

    /// <summary>The curve, where nothing is left to fit.</summary>
    public Curve? Given => (Offset, Factor, Rate) is ({ } offset, { } factor, { } rate) ? new Curve(Form, offset, factor, rate) : null;

    public int FreeParameters => new[] { Offset, Factor, Rate }.Count(held => held is null);

    /// <summary>For a given rate the problem is linear, so a search over the rate alone finds the global minimum.</summary>
    public Curve To(double[] x, double[] y, double[] weights)
    {
        if (Given is { } given) return given;
        var rate = Rate ?? Minimum.Within(trial => Best(trial, x, y, weights).Error, LeastRate, MostRate, ScanIntervals);
        return Best(rate, x, y, weights).Curve;
    }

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
