using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>The distribution of a response's largest value in one sea state.</summary>
/// <param name="Count">The number of peaks; for a Gumbel, the duration over that for which it is stated.</param>
/// <param name="Bandwidth">Vanmarcke's q, which only the decay rates use.</param>
public readonly record struct ShortTerm(Law Law, double Location, double Scale, double Shape, double Count, double Bandwidth = 0)
{
    internal const double RootTwoPi = 2.5066282746310002;

    /// <summary>A scale of 0, which means no scatter or no response, is computed as this.</summary>
    internal const double LeastScale = 1e-50;

    /// <summary>The Weibull shape of the peaks of a Gaussian response.</summary>
    internal const double RayleighShape = 2;

    /// <summary>The mode's formula needs ln(count) above 1, so fewer peaks than this are taken as this many.</summary>
    private const double LeastCountForMode = 3;

    /// <summary>(x/scale)^shape is kept above 0, where the hazard is infinite and the decay rates are 0/0.</summary>
    private const double LeastReduced = 1e-100;

    /// <summary>Roughly the distance, near the mode, over which the hazard falls by a factor e.</summary>
    internal double Spread => Math.Max(LeastScale, Law == Law.Gumbel ? Scale : Mode / Shape / LogCount);

    /// <summary>Roughly the most probable largest value.</summary>
    internal double Mode => Law == Law.Gumbel ? Location + Scale * Math.Log(Count) : Scale * Math.Pow(LogCount, 1 / Shape);

    /// <summary>Whether there is no response at all.</summary>
    internal bool IsZero => Location == 0 && Scale <= LeastScale;

    private double LogCount => Math.Log(Math.Max(Count, LeastCountForMode));

    public static ShortTerm Gumbel(double location, double scale, double count) => new(Law.Gumbel, location, scale, 0, count);

    public static ShortTerm Peaks(double scale, double shape, double count) => new(Law.Weibull, 0, scale, shape, count);

    public double Cdf(double x) => Math.Exp(-Hazard(x));

    public double Quantile(double probability) => InverseHazard(-Math.Log(probability));

    /// <summary>−ln F.</summary>
    public double Hazard(double x)
    {
        var reduced = Reduced(x);
        if (Law is Law.Gumbel or Law.Poisson) return Count * Math.Exp(-reduced);
        if (Law is Law.Weibull or Law.Rayleigh) return -Count * Elementary.LogOneMinusExp(reduced);

        var q = Math.Exp(-reduced);
        var z = RootTwoPi * Bandwidth * Math.Sqrt(2 * reduced);
        var apart = Elementary.OneMinusExp(z);

        // The second bound only matters near level 0, where rounding would make Lee's denominator vanish.
        var denominator = Law == Law.Vanmarcke ? Elementary.OneMinusExp(reduced) : Math.Max(1 - apart / z * q, z / 4 * q);
        return Count * q * apart / denominator;
    }

    /// <summary>The level at which −ln F is <paramref name="hazard"/>.</summary>
    public double InverseHazard(double hazard)
    {
        if (Law == Law.Gumbel) return Location + Scale * Math.Log(Count / hazard);
        if (Law is Law.Weibull or Law.Rayleigh) return Scale * Math.Pow(-Elementary.LogOneMinusExp(hazard / Count), 1 / Shape);

        var poisson = Scale * Math.Sqrt(Math.Max(0, Math.Log(Count / hazard)));
        return Law == Law.Poisson || Scale == 0 ? poisson : Roots.OfFalling(Hazard, hazard, poisson, Spread, floor: 0);
    }

    /// <summary>Checks that a family is Rayleigh or one of the decay rates, as a Gaussian response needs.</summary>
    internal static Law RequireGaussian(Law law) => law is Law.Rayleigh or Law.Poisson or Law.Vanmarcke or Law.Lee
        ? law
        : throw Require.OutOfRange(nameof(law), law, "Rayleigh or a decay rate");

    /// <summary>No less than the hazard, whatever the decay rate.</summary>
    internal double Bound(double x) => Count / (Law == Law.Gumbel ? Math.Exp(Reduced(x)) : Elementary.ExpM1(Reduced(x)));

    private double Reduced(double x)
    {
        var ratio = (x - Location) / Math.Max(Scale, LeastScale);
        return Law == Law.Gumbel ? ratio : Math.Max(LeastReduced, Math.Pow(Math.Max(ratio, 0), Shape));
    }
}
