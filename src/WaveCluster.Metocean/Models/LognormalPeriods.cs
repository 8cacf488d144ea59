using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>How one class of Hs gets its lognormal parameters (Yao 2014, 3.1.2).</summary>
public enum ClassFit
{
    /// <summary>The mean and standard deviation of ln T, which is maximum likelihood.</summary>
    LogMoments,

    /// <summary>Those that give the mean and variance of T itself.</summary>
    Moments,

    /// <summary>Φ⁻¹(F) regressed on ln T.</summary>
    LeastSquares,
}

/// <summary>ln T is normal, with mean a0 + a1·h^a2, and standard deviation or variance b0 + b1·exp(b2·h).</summary>
public sealed record LognormalPeriods(PeriodKind Kind, Curve Mean, Curve Spread, bool SpreadIsVariance) : PeriodModel(Kind)
{
    /// <summary>A curve may fall to 0 in high seas, and a lognormal distribution needs some spread.</summary>
    private const double LeastDeviation = 1e-6;

    /// <summary>A curve may overflow far from the data. This stands for infinity, which a distribution refuses.</summary>
    private const double Huge = 1e100;

    public override IReadOnlyList<double> Parameters => [Mean.Offset, Mean.Factor, Mean.Rate, Spread.Offset, Spread.Factor, Spread.Rate];

    public override Distribution At(double hs)
    {
        var spread = ParameterAt(Spread, hs, 0, Huge);
        var deviation = Math.Max(SpreadIsVariance ? Math.Sqrt(spread) : spread, LeastDeviation);
        return new Lognormal(ParameterAt(Mean, hs, -Huge, Huge), deviation);
    }
}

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
            var (mean, variance, _) = periods.Moments;
            var logVariance = Math.Log(1 + variance / (mean * mean));
            return (Math.Log(mean) - logVariance / 2, Math.Sqrt(logVariance));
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
