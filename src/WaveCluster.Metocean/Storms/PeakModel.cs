using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Storms;

/// <summary>Storms that come as a Poisson process, with independent peaks.</summary>
/// <param name="StormsPerYear">At or above 0.</param>
public sealed record PeakModel(Distribution Peaks, double StormsPerYear)
{
    public double StormsPerYear { get; init => field = Require.NotNegative(value); } = Require.NotNegative(StormsPerYear);

    /// <summary>The chance that the T-year value is exceeded in a design life, 1 − exp(−L/T).</summary>
    public static double EncounterProbability(double returnPeriod, double designLife) => Elementary.OneMinusExp(designLife / returnPeriod);

    /// <summary>The same for exactly λL storms, 1 − (1 − 1/(λT))^(λL).</summary>
    public double BinomialEncounterProbability(double returnPeriod, double designLife) =>
        -Elementary.ExpM1(StormsPerYear * designLife * Elementary.LogP1(-ShareOfStorms(StormsPerYear, returnPeriod)));

    /// <exception cref="NotComputableException">Storms are rarer than the return period.</exception>
    public double ReturnValue(double years) => Peaks.InverseSurvival(ShareOfStorms(StormsPerYear, years));

    /// <summary>The chance that the largest peak of a design life exceeds a level.</summary>
    public double LifetimeExceedance(double level, double designLife) =>
        Elementary.OneMinusExp(StormsPerYear * designLife * Peaks.Survival(level));

    /// <summary>The share of storms that exceed the T-year value.</summary>
    /// <exception cref="NotComputableException">Storms are rarer than the return period.</exception>
    public static double ShareOfStorms(double stormsPerYear, double years) => stormsPerYear * years > 1
        ? 1 / (stormsPerYear * years)
        : throw new NotComputableException(
            $"Too little data: at {stormsPerYear:G3} storms a year, the {years:G6}-year value lies below the threshold. "
            + "Choose a threshold that gives more storms, or use longer return periods.");
}
