using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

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
