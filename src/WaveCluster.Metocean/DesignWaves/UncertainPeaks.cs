using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.DesignWaves;

/// <summary>
/// The largest storm peak of a design life where the peaks' location and scale are themselves normal and independent
/// (Liu and Burcharth). The three variables are, in order, the lifetime maximum, the location and the scale.
/// </summary>
/// <param name="Standard">The peaks' distribution at location 0 and scale 1.</param>
/// <param name="Storms">How many are expected in the design life.</param>
public sealed record UncertainPeaks(Distribution Standard, double Location, double LocationSd, double Scale, double ScaleSd, double Storms)
{
    /// <exception cref="NotComputableException">No storm at all is likelier than that, or the search does not converge.</exception>
    public DesignPoint ExceededWith(double probability) => probability < Elementary.OneMinusExp(Storms)
        ? Form.ValueOf(Largest, Start(), probability)
        : throw new NotComputableException(
            $"The design life is too short for the storm rate: any storm comes with probability {Elementary.OneMinusExp(Storms):G3}, "
            + $"so no value is exceeded with {probability:G3}. Use a longer life or a smaller probability.");

    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public DesignPoint ProbabilityOf(double value) => Form.ProbabilityOf(Largest, Start(), value);

    /// <summary>One simulated lifetime maximum; negative infinity where no storm comes.</summary>
    public double Draw(KeyedRandom random) =>
        Largest([random.NextNormal(), random.NextNormal(), random.NextNormal()]) is var value and not double.NaN
            ? value
            : double.NegativeInfinity;

    /// <summary>The location and scale at a point of normal space.</summary>
    public (double Location, double Scale) ParametersAt(IReadOnlyList<double> u) => (Location + LocationSd * u[1], Scale + ScaleSd * u[2]);

    private double[] Start() => [Math.Max(0, StandardNormal.InverseSurvival(Elementary.OneMinusExp(Storms / 2))), 0, 0];

    private double Largest(double[] u)
    {
        var hazard = u[0] > 0 ? -Elementary.LogP1(-StandardNormal.Survival(u[0])) : -Math.Log(StandardNormal.Cdf(u[0]));
        var (location, scale) = ParametersAt(u);
        return hazard < Storms ? location + scale * Standard.InverseSurvival(hazard / Storms) : double.NaN;
    }
}
