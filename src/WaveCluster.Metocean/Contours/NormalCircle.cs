using WaveCluster.Metocean.Models;

namespace WaveCluster.Metocean.Contours;

/// <summary>A circle in standard normal space, by the Rosenblatt transformation with Hs first.</summary>
internal sealed class NormalCircle(JointModel model, double radius) : Contour
{
    public override double ProbabilityOutside => Math.Exp(-radius * radius / 2);

    public override ContourPoint At(double turn)
    {
        var (sine, cosine) = double.SinCosPi(2 * turn);
        var hs = model.HsAt(radius * cosine);
        return new ContourPoint(hs, model.Period.At(hs).FromNormal(radius * sine));
    }

    public override bool Contains(double hs, double period) =>
        double.Hypot(model.Hs.ToNormal(hs), model.Period.At(hs).ToNormal(period)) <= radius;
}
