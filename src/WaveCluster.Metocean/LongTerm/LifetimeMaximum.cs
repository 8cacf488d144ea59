using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>The largest value of a response in a design life, with S(x) = exp(L·Σ wᵢ ln Fᵢ(x)) (Lee). For one thread at a time.</summary>
/// <param name="years">The design life. Above 0.</param>
public sealed class LifetimeMaximum(Climate climate, Response response, double years) : IDisposable
{
    /// <summary>The density is a difference of sums, so they keep far more terms than a return value needs.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>Below the level with this hazard lies less than 1e-3 of the distribution.</summary>
    private const double LowHazard = 7;

    /// <summary>Past this hazard a level is exceeded for certain, to all the digits of a double.</summary>
    private const double CertainHazard = 42;

    /// <summary>The mode lies below the level that is exceeded with this probability. A Gumbel's is exceeded with 0.63.</summary>
    private const double AboveMode = 0.05;

    /// <summary>The curve ends at the level that is exceeded with this probability.</summary>
    private const double CurveEnd = 1e-4;

    /// <summary>The density is a central difference, over this share of the distribution's width to each side.</summary>
    private const double DifferenceShare = 1e-4;

    private readonly double years = Require.Positive(years);

    public LongTermSum Sum { get; } = new(climate, response, Counting.Hazard);

    /// <summary>The level that is exceeded in the design life with <paramref name="probability"/>.</summary>
    public double ExceededWith(double probability) => Sum.LevelAt(-Elementary.LogP1(-probability) / years);

    public double ProbabilityOfExceeding(double level)
    {
        // The second search is for a level below nearly all of the distribution. Each leaves the terms that matter above it at hand.
        if (level < LevelWithHazard(LowHazard) && level < LevelWithHazard(CertainHazard)) return 1;
        return Elementary.OneMinusExp(years * Sum.RateAt(level));
    }

    /// <summary>The mode of the density.</summary>
    public double MostProbable()
    {
        var high = ExceededWith(AboveMode);
        var low = LevelWithHazard(LowHazard);
        return Minimum.Within(level => -Density(level, high - low), low, high);
    }

    /// <summary>Evenly spaced levels across the distribution, down to an exceedance probability of 1e-4.</summary>
    public IReadOnlyList<(double Level, double Exceedance, double Density)> Curve(int points)
    {
        var high = ExceededWith(CurveEnd);
        var low = LevelWithHazard(LowHazard);
        return Array.ConvertAll(
            Interpolation.Spaced(low, high, points), level => (level, Elementary.OneMinusExp(HazardAt(level)), Density(level, high - low)));
    }

    public void Dispose() => Sum.Dispose();

    /// <summary>The rates at which the sum is asked for its level, for these design lives and a probability of being exceeded.</summary>
    internal static RateRange RatesFor(IReadOnlyCollection<double> lives, double? probability) =>
        new(Math.Min(CurveEnd, probability ?? 1) / lives.Max(), CertainHazard / lives.Min());

    private double LevelWithHazard(double hazard) => Sum.LevelAt(hazard / years, Tolerance);

    /// <summary>−ln S, for a level that is not below the last <see cref="LevelWithHazard"/>.</summary>
    private double HazardAt(double level) => years * Sum.RateByLastTerms(level);

    private double Density(double level, double width)
    {
        var step = DifferenceShare * width;
        var below = HazardAt(level - step);
        var above = HazardAt(level + step);
        return Math.Exp(-above) * Elementary.OneMinusExp(below - above) / (2 * step);
    }
}
