using WaveCluster.Metocean;
using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>Finds where on a direct contour a response's quantile is largest.</summary>
/// <param name="variables">Those of the contour, with Hs among them.</param>
/// <param name="percentile">As a share.</param>
internal sealed class WorstPoint(IReadOnlyList<Variable> variables, Response response, double percentile, Site site)
{
    private readonly int hsAxis = variables.ToList().IndexOf(Variable.Hs);
    private readonly int tpAxis = variables.ToList().IndexOf(Variable.Tp);
    private readonly int tzAxis = variables.ToList().IndexOf(Variable.Tz);
    private readonly double seconds = site.SeaStateHours!.Value * Conventions.SecondsPerHour;

    /// <param name="atPeriod">The findings at the contour's return period.</param>
    public void Set(DirectContour contour, Findings atPeriod)
    {
        var worst = contour.Maximising(QuantileAt);
        var sea = SeaAt(worst);
        atPeriod.Set(ContourQuantities.ResponseAtPercentile, QuantileAt(worst));
        atPeriod.Set(ContourQuantities.WorstPeriod, sea.Period(site.Period));
        foreach (var (variable, value) in variables.Zip(worst))
            atPeriod.Set(VariableQuantities.Worst(variable), value);

        if (response.IsStretched(sea) && response.StretchCaveat is { } caveat)
            atPeriod.About(ContourQuantities.ResponseAtPercentile).Warn(caveat);
    }

    public void Describe(Findings findings)
    {
        if (tpAxis < 0 && tzAxis < 0)
            findings.Note("The contour has no period, so the response is given the record's median period at each Hs.");
    }

    private static double ValueOn(int axis, double[] point) => axis < 0 ? double.NaN : point[axis];

    /// <summary>Where the contour is cut at an Hs or a period of 0, there is no sea state.</summary>
    private double QuantileAt(double[] point) => point[hsAxis] > 0 && ValueOn(tpAxis, point) != 0 && ValueOn(tzAxis, point) != 0
        ? response.In(SeaAt(point)).Quantile(percentile)
        : double.MinValue;

    private SeaState SeaAt(double[] point) =>
        site.Observations!.Complete(point[hsAxis], ValueOn(tpAxis, point), ValueOn(tzAxis, point), seconds).With(variables, point);
}
