using System.Runtime.CompilerServices;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.DesignWaves;

/// <summary>
/// The largest storm peak of a design life where the peaks' location and scale are themselves normal and independent
/// (Liu and Burcharth). The three variables are, in order, the lifetime maximum, the location and the scale.
/// </summary>
/// <param name="Standard">The peaks' distribution at location 0 and scale 1.</param>
/// <param name="Location">Any finite number.</param>
/// <param name="LocationSd">Not negative. NaN, as from a simulation that overflowed, makes every search not computable.</param>
/// <param name="Scale">Above 0.</param>
/// <param name="ScaleSd">The same holds for this.</param>
/// <param name="Storms">How many are expected in the design life. At or above 0.</param>
public sealed record UncertainPeaks(Distribution Standard, double Location, double LocationSd, double Scale, double ScaleSd, double Storms)
{
    public double Location { get; init => field = Require.Finite(value); } = Require.Finite(Location);

    public double LocationSd { get; init => field = RequireDeviation(value); } = RequireDeviation(LocationSd);

    public double Scale { get; init => field = Require.Positive(value); } = Require.Positive(Scale);

    public double ScaleSd { get; init => field = RequireDeviation(value); } = RequireDeviation(ScaleSd);

    public double Storms { get; init => field = Require.NotNegative(value); } = Require.NotNegative(Storms);

    /// <exception cref="NotComputableException">Even one storm is less likely than that, or the search does not converge.</exception>
    public DesignPoint ExceededWith(double probability) => probability < Elementary.OneMinusExp(Storms)
        ? Form.ValueOf(Largest, Start(), probability)
        : throw new NotComputableException(
            $"The design life is too short for the storm rate: any storm comes with probability {Elementary.OneMinusExp(Storms):G3}, "
            + $"so no value is exceeded with {probability:G3}. Use a longer life or a smaller probability.");

    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public DesignPoint ProbabilityOf(double value) => Form.ProbabilityOf(Largest, Start(), value);

    /// <summary>One simulated lifetime maximum; negative infinity where no storm comes.</summary>
    public double Draw(KeyedRandom random)
    {
        var largest = Largest([random.NextNormal(), random.NextNormal(), random.NextNormal()]);
        return double.IsNaN(largest) ? double.NegativeInfinity : largest;
    }

    /// <summary>The location and scale at a point of normal space.</summary>
    public (double Location, double Scale) ParametersAt(IReadOnlyList<double> u) => (Location + LocationSd * u[1], Scale + ScaleSd * u[2]);

    private static double RequireDeviation(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        double.IsNaN(value) ? value : Require.NotNegative(value, name);

    /// <summary>The origin, or in a life of few storms a point far enough out that some storm comes.</summary>
    private double[] Start() => [Math.Max(0, StandardNormal.InverseSurvival(Elementary.OneMinusExp(Storms / 2))), 0, 0];

    /// <summary>The lifetime maximum at a point of normal space; NaN where no storm comes.</summary>
    private double Largest(double[] u)
    {
        var hazard = u[0] > 0 ? -Elementary.LogP1(-StandardNormal.Survival(u[0])) : -Math.Log(StandardNormal.Cdf(u[0]));
        var (location, scale) = ParametersAt(u);
        return hazard < Storms ? location + scale * Standard.InverseSurvival(hazard / Storms) : double.NaN;
    }
}
