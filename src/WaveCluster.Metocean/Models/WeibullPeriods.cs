using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>Wang's (2008) Weibull period, whose scale and shape are each b0 + b1·exp(b2·h).</summary>
public sealed record WeibullPeriods(PeriodKind Kind, Curve Scale, Curve Shape) : PeriodModel(Kind)
{
    /// <summary>A curve may fall to 0 or overflow far from the data, so the shape is held within these.</summary>
    private const double LeastShape = 0.1, LargestShape = 1e6;

    public override IReadOnlyList<double> Parameters => [Scale.Offset, Scale.Factor, Scale.Rate, Shape.Offset, Shape.Factor, Shape.Rate];

    public override Distribution At(double hs) => new Weibull(
        0, ParameterAt(Scale, hs, JointModel.ShortestPeriod, JointModel.LongestPeriod), ParameterAt(Shape, hs, LeastShape, LargestShape));
}
