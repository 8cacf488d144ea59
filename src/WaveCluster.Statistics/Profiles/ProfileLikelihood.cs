using MathNet.Numerics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Profiles;

/// <summary>A model of extremes at one trial of its parameters, with the rate of events that suits those best.</summary>
/// <param name="LogLikelihood">But for a constant. It is not finite where the trial is not allowed.</param>
/// <param name="LevelAt">The level that a share exp(−x) of the events pass, for any x.</param>
internal readonly record struct LikelihoodTrial(double LogLikelihood, double Rate, Func<double, double> LevelAt)
{
    public static LikelihoodTrial Forbidden { get; } = new(double.NegativeInfinity, double.NaN, _ => double.NaN);
}

/// <summary>The profile-likelihood interval of the level that is passed at a given rate (Coles 2001, chapter 2).</summary>
/// <remarks>
/// The ends of that interval are the least and the greatest level of all parameters whose likelihood is within χ²₁/2 of the top. So each
/// is found by one search from the fit itself. The rate of events needs no search: it spends whatever the other parameters leave.
/// </remarks>
internal sealed class ProfileLikelihood
{
    /// <summary>The logarithm of the rate over its best value is found to this accuracy, and within ± the second number.</summary>
    private const double RateAccuracy = 1e-13, RateReach = 30;

    private readonly int events;
    private readonly int parameters;
    private readonly Func<double[], LikelihoodTrial> trialAt;
    private readonly LikelihoodTrial best;
    private readonly double drop;

    /// <param name="events">How many the data hold.</param>
    /// <param name="parameters">How many there are besides the rate.</param>
    /// <param name="trialAt">Takes their distances from the fit, in units that make the standard errors about 1/√events.</param>
    public ProfileLikelihood(int events, int parameters, Func<double[], LikelihoodTrial> trialAt, double confidence)
    {
        this.events = events;
        this.parameters = parameters;
        this.trialAt = trialAt;
        best = trialAt(new double[parameters]);
        drop = ChiSquared.InvCDF(1, confidence) / 2;
    }

    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public double Lower(double rate) => End(rate, side: -1);

    /// <exception cref="NotComputableException">The search does not converge.</exception>
    public double Upper(double rate) => End(rate, side: 1);

    private double End(double rate, int side)
    {
        // Levels are compared on a scale that has no unit, and that stays of order one for the heaviest tail.
        var centre = best.LevelAt(Math.Log(best.Rate / rate));
        var unit = best.LevelAt(1) - best.LevelAt(0);
        double Nearness(double[] scores) => -side * Math.Asinh((LevelOf(scores, rate, side) - centre) / unit);

        var farthest = Minimum.Near(Nearness, new double[parameters], "search for the profile interval");
        return LevelOf(farthest, rate, side);
    }

    /// <summary>The farthest level that any rate of events gives with these parameters. NaN where they lie outside the region.</summary>
    /// <param name="scores">About in standard errors.</param>
    private double LevelOf(double[] scores, double rate, int side)
    {
        var trial = trialAt(Array.ConvertAll(scores, score => score / Math.Sqrt(events)));
        var left = trial.LogLikelihood - best.LogLikelihood + drop;
        if (!(left >= 0))
            return double.NaN;

        // A Poisson count loses events·(eˣ − 1 − x) of its log-likelihood where the logarithm of its rate is off by x.
        double Overspent(double offset) => events * (Elementary.ExpM1(offset) - offset) - left;
        var offset = Roots.Between(Overspent, Math.Min(0, side * RateReach), Math.Max(0, side * RateReach), RateAccuracy) ?? double.NaN;
        return trial.LevelAt(Math.Log(trial.Rate / rate) + offset);
    }
}
