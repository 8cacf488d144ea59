using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>Each class gets its scale and shape by moments.</summary>
public sealed record WeibullPeriodForm : PeriodForm
{
    /// <summary>A class whose periods vary by less than this share of their mean would need a shape beyond the fit's range.</summary>
    private const double LeastVariation = 0.02;

    public CurveFit Scale { get; init; } = new(CurveForm.Exponential, LeastRate: -1, MostRate: 1);

    public CurveFit Shape { get; init; } = new(CurveForm.Exponential, LeastRate: -1, MostRate: 1);

    public override string Description => "Weibull periods";

    public override IReadOnlyList<string> ParameterNames => ["scale_b0", "scale_b1", "scale_b2", "shape_b0", "shape_b1", "shape_b2"];

    public override PeriodModel? Given(PeriodKind kind) =>
        (Scale.Given, Shape.Given) is ({ } scale, { } shape) ? new WeibullPeriods(kind, scale, shape) : null;

    public override PeriodModel Fit(ModelData data, PeriodKind kind)
    {
        static bool Varies(Moments periods) => periods.StandardDeviation > LeastVariation * periods.Mean;
        var classes = data.Classes(kind, ClassWidth).Where(each => Varies(each.Moments)).ToList();
        var fits = classes.ConvertAll(each => new WeibullFit(FitMethod.Moments, Location: 0).ByMoments(each.Moments));
        return new WeibullPeriods(
            kind, Through(Scale, classes, fits.Select(fit => fit.Scale)), Through(Shape, classes, fits.Select(fit => fit.Shape)));
    }
}
