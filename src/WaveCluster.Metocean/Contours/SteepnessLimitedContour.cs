using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Contours;

/// <summary>A contour whose Hs is lowered to the limiting steepness of DNV-RP-C205, 3.5.4, where it is steeper.</summary>
/// <param name="kind">The period whose limit applies; the model's own is converted to it.</param>
public sealed class SteepnessLimitedContour(Contour contour, JointModel model, PeriodKind kind) : Contour
{
    public override double ProbabilityOutside => contour.ProbabilityOutside;

    public override bool IsInPieces => contour.IsInPieces;

    /// <summary>2π·Hs/(g·T²) is at most 1/10 up to a Tz of 6 s and 1/15 from 12 s; or 1/15 up to a Tp of 8 s and 1/25 from 15 s.</summary>
    public static double HighestHs(double period, PeriodKind kind) => WaveTheory.DeepWaterLength(period) * (kind == PeriodKind.Tz
        ? Interpolation.Linear([6, 12], [1.0 / 10, 1.0 / 15], period)
        : Interpolation.Linear([8, 15], [1.0 / 15, 1.0 / 25], period));

    public override ContourPoint At(double turn)
    {
        var point = contour.At(turn);
        var limit = Limit(point.Hs, point.Period);
        return point.Hs > limit ? new ContourPoint(limit, point.Period, Clipped: true) : point;
    }

    public override bool Contains(double hs, double period) => hs <= Limit(hs, period) && contour.Contains(hs, period);

    private double Limit(double hs, double period) => HighestHs(model.SeaState(hs, period).Period(kind), kind);
}
