using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>Wang's (2008) Weibull period, whose scale and shape are each b0 + b1·exp(b2·h).</summary>
public sealed record WeibullPeriods(PeriodKind Kind, Curve Scale, Curve Shape) : PeriodModel(Kind)
{
    public override IReadOnlyList<double> Parameters => [Scale.Offset, Scale.Factor, Scale.Rate, Shape.Offset, Shape.Factor, Shape.Rate];

    public override Distribution At(double hs) => new Weibull(0, Math.Clamp(Scale.At(hs), 1e-3, 1e4), Math.Clamp(Shape.At(hs), 0.1, 1e6));
}

/// <summary>Each class gets its scale and shape by moments.</summary>
public sealed record WeibullPeriodForm : PeriodForm
{
    public CurveFit Scale { get; init; } = new(CurveForm.Exponential, -1, 1);

    public CurveFit Shape { get; init; } = new(CurveForm.Exponential, -1, 1);

    public override string Description => "Weibull periods";

    public override IReadOnlyList<string> ParameterNames => ["scale_b0", "scale_b1", "scale_b2", "shape_b0", "shape_b1", "shape_b2"];

    public override PeriodModel? Given(PeriodKind kind) =>
        (Scale.Given, Shape.Given) is ({ } scale, { } shape) ? new WeibullPeriods(kind, scale, shape) : null;

    public override PeriodModel Fit(ModelData data, PeriodKind kind)
    {
        // A class whose periods hardly vary has no Weibull distribution.
        var classes = data.Classes(kind, ClassWidth).Where(each => each.Moments is var m && m.StandardDeviation > 0.02 * m.Mean).ToList();
        var fits = classes.ConvertAll(each => new WeibullFit(FitMethod.Moments, Location: 0).ByMoments(each.Moments));
        return new WeibullPeriods(
            kind, Through(Scale, classes, fits.Select(fit => fit.Scale)), Through(Shape, classes, fits.Select(fit => fit.Shape)));
    }
}
