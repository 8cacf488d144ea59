using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>The largest value of a response in a design life, with S(x) = exp(L·Σ wᵢ ln Fᵢ(x)) (Lee). For one thread at a time.</summary>
public sealed class LifetimeMaximum(Climate climate, Response response, double years) : IDisposable
{
    // The density is a difference of sums, so they keep far more terms than a return value needs.
    private const double Tolerance = 1e-10;

    /// <summary>Below the level with this hazard lies less than 1e-3 of the distribution.</summary>
    private const double LowHazard = 7;

    /// <summary>Past this hazard a level is exceeded for certain, to all the digits of a double.</summary>
    private const double CertainHazard = 42;

    private const double CurveEnd = 1e-4;

    public LongTermSum Sum { get; } = new(climate, response, Counting.Hazard);

    /// <summary>The level that is exceeded in the design life with <paramref name="probability"/>.</summary>
    public double ExceededWith(double probability) => Sum.LevelAt(-Elementary.LogP1(-probability) / years);

    public double ProbabilityOfExceeding(double level)
    {
        var hazard = LowHazard;
        while (Sum.LevelAt(hazard / years, Tolerance) > level && hazard < CertainHazard) hazard *= 6;
        return Elementary.OneMinusExp(years * Sum.RateAt(level));
    }

    /// <summary>The mode of the density.</summary>
    public double MostProbable()
    {
        var (high, low) = (ExceededWith(0.05), Sum.LevelAt(LowHazard / years, Tolerance));
        return Minimum.Within(level => -Density(level, high - low), low, high);
    }

    /// <summary>Evenly spaced levels across the distribution, down to an exceedance probability of 1e-4.</summary>
    public IReadOnlyList<(double Level, double Exceedance, double Density)> Curve(int points)
    {
        var (high, low) = (ExceededWith(CurveEnd), Sum.LevelAt(LowHazard / years, Tolerance));
        return Array.ConvertAll(
            Interpolation.Spaced(low, high, points), x => (x, Elementary.OneMinusExp(years * Sum.RateAt(x)), Density(x, high - low)));
    }

    public void Dispose() => Sum.Dispose();

    /// <summary>The rates at which the sum is asked for its level, for these design lives and a probability of being exceeded.</summary>
    internal static RateRange RatesFor(IReadOnlyCollection<double> lives, double? probability) =>
        new(Math.Min(CurveEnd, probability ?? 1) / lives.Max(), CertainHazard / lives.Min());

    private double Density(double level, double width)
    {
        var step = 1e-4 * width;
        var (below, above) = (years * Sum.RateAt(level - step), years * Sum.RateAt(level + step));
        return Math.Exp(-above) * Elementary.OneMinusExp(below - above) / (2 * step);
    }
}
