using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>Fits <see cref="LognormalPeriods"/>: first each class of Hs, and then the curves through the classes.</summary>
public sealed record LognormalPeriodForm : PeriodForm
{
    public CurveFit Mean { get; init; } = new(CurveForm.Power, LeastRate: 0, MostRate: 3);

    public CurveFit Spread { get; init; } = new(CurveForm.Exponential, LeastRate: -5, MostRate: 0);

    public bool SpreadIsVariance { get; init; }

    public ClassFit ClassFit { get; init; }

    public override string Description => "lognormal periods";

    public override IReadOnlyList<string> ParameterNames => ["a0", "a1", "a2", "b0", "b1", "b2"];

    public override PeriodModel? Given(PeriodKind kind) =>
        (Mean.Given, Spread.Given) is ({ } mean, { } spread) ? new LognormalPeriods(kind, mean, spread, SpreadIsVariance) : null;

    public override PeriodModel Fit(ModelData data, PeriodKind kind)
    {
        var classes = data.Classes(kind, ClassWidth);
        var fits = classes.Select(FitClass).ToList();
        return new LognormalPeriods(
            kind,
            Through(Mean, classes, fits.Select(fit => fit.Mu)),
            Through(Spread, classes, fits.Select(fit => SpreadIsVariance ? fit.Sigma * fit.Sigma : fit.Sigma)),
            SpreadIsVariance);
    }

    /// <summary>The mean and deviation of ln T. Equal periods give a deviation of 0, which a distribution would refuse.</summary>
    private (double Mu, double Sigma) FitClass(PeriodClass periods)
    {
        if (ClassFit == ClassFit.Moments)
        {
            var moments = periods.Moments;
            var logVariance = Math.Log(1 + moments.Variance / (moments.Mean * moments.Mean));
            return (Math.Log(moments.Mean) - logVariance / 2, Math.Sqrt(logVariance));
        }

        if (ClassFit == ClassFit.LeastSquares && periods.Points() is { Count: > 1 } points)
        {
            var scores = Array.ConvertAll(points.Survival.ToArray(), StandardNormal.InverseSurvival);
            var line = Line.Fit(Array.ConvertAll(points.Values.ToArray(), Math.Log), scores);
            if (line.Slope > 0) return (-line.Intercept / line.Slope, 1 / line.Slope);
        }

        var logs = periods.LogMoments;
        return (logs.Mean, logs.StandardDeviation);
    }
}
