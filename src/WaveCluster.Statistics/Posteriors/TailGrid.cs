using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Posteriors;

/// <summary>The nodes of a <see cref="TailGrid"/> that have one ratio of shape to scale.</summary>
/// <param name="LogExposures">Given a node, the rate of excesses is a gamma variable with rate 1, divided by the node's exposure.</param>
/// <param name="Weights">Those of all slices add up to 1.</param>
internal sealed record TailSlice(double Ratio, double[] InverseScales, double[] LogExposures, double[] Weights);

/// <summary>
/// Lays a grid over the posterior of a generalised Pareto tail's scale and shape, whose prior is 1/scale times the shape's own.
/// </summary>
/// <remarks>
/// The axes are the scale and the ratio θ of shape to scale. An excess y is passed with probability exp(−r/scale), where
/// r = ln(1 + θy)/θ, so one set of logarithms serves a whole slice. Each axis spans only the bulk, so any prior and any number of
/// excesses get the same precision.
/// </remarks>
internal sealed class TailGrid
{
    /// <summary>In each slice. It is a whole number of vectors on any processor, and also the least number of slices.</summary>
    public const int Nodes = 48;

    /// <summary>A short tail's return values crowd at its end, which a whole slice shares. So no slice is wider than this.</summary>
    private const double WidestSlice = 0.15;

    /// <summary>The first axis is ln(1 + θ · the largest excess), which has no unit. Its bulk is sought within ± this.</summary>
    private const double FirstAxisReach = 20;

    /// <summary>The bulk of the scale's logarithm is sought within this distance of that of the mean r.</summary>
    private const double LogScaleReach = 10;

    private readonly double[] excesses;
    private readonly double largest;
    private readonly double? years;
    private readonly ShapePrior prior;

    private TailGrid(double[] excesses, double? years, ShapePrior prior)
    {
        this.excesses = excesses;
        this.years = years;
        this.prior = prior;
        largest = excesses.Max();
    }

    /// <param name="excesses">All those of so many years. Fewer than half are 0.</param>
    public static TailSlice[] OfExcesses(double[] excesses, double years, ShapePrior prior) => new TailGrid(excesses, years, prior).Lay();

    /// <summary>
    /// An extreme value distribution is that of the largest of a Poisson number of generalised Pareto excesses. A prior that is flat in
    /// its location becomes one that is flat in the logarithm of their rate, so the same grid serves.
    /// </summary>
    /// <param name="excesses">Of annual maxima over the least of them. Fewer than half are 0.</param>
    public static TailSlice[] OfMaxima(double[] excesses, ShapePrior prior) => new TailGrid(excesses, years: null, prior).Lay();

    private TailSlice[] Lay()
    {
        var bulk = Bulk.Within(-FirstAxisReach, FirstAxisReach, position => SliceAt(position).LogMass);
        var slices = Array.ConvertAll(bulk.Middles(Math.Max(Nodes, (int)(bulk.Width / WidestSlice))), SliceAt);
        var top = slices.Max(slice => slice.LogMass);
        var total = slices.Sum(slice => Math.Exp(slice.LogMass - top));
        return Array.ConvertAll(slices, each => each.Slice with
        {
            Weights = Array.ConvertAll(each.Slice.Weights, weight => weight * Math.Exp(each.LogMass - top) / total),
        });
    }

    /// <summary>The slice at a position on the first axis, with weights that add up to 1, and its mass but for a constant.</summary>
    private (TailSlice Slice, double LogMass) SliceAt(double position)
    {
        Cancellation.ThrowIfRequested();
        var ratio = Elementary.ExpM1(position) / largest;
        var reduced = Array.ConvertAll(excesses, excess => ShapeTransform.Reduce(excess, ratio));
        var sum = reduced.Sum();

        // The likelihood with the rate integrated out, times the prior and the Jacobian of the axes. The scale is in units of the
        // largest excess, so that the data's own unit cannot matter.
        var scalePower = years is null ? excesses.Length - 2 : excesses.Length - 1;
        double LogDensity(double logScale)
        {
            var scale = largest * Math.Exp(logScale);
            var ofRate = years is null ? -excesses.Length * LogExposure(reduced, 1 / scale) : 0;
            return ofRate - scalePower * logScale - sum / scale + prior.LogDensity(ratio * scale);
        }

        var usual = Math.Log(sum / excesses.Length / largest);
        var highest = Math.Min(usual + LogScaleReach, Math.Log(ShapePrior.LargestShape / Math.Abs(ratio * largest)));
        var bulk = Bulk.Within(Math.Min(usual, highest) - LogScaleReach, highest, LogDensity);
        var logScales = bulk.Middles(Nodes);
        var logDensities = Array.ConvertAll(logScales, LogDensity);
        var top = logDensities.Max();
        var weights = Array.ConvertAll(logDensities, logDensity => Math.Exp(logDensity - top));
        var total = weights.Sum();

        var inverseScales = Array.ConvertAll(logScales, logScale => Math.Exp(-logScale) / largest);
        var logExposures = Array.ConvertAll(inverseScales, inverseScale => LogExposure(reduced, inverseScale));
        var slice = new TailSlice(ratio, inverseScales, logExposures, Array.ConvertAll(weights, weight => weight / total));
        return (slice, top + Math.Log(total * bulk.Width) - ratio * sum + position);
    }

    /// <summary>Excesses are exposed for all the years. A year's maximum shows only what passes it, and so counts for that share.</summary>
    private double LogExposure(double[] reduced, double inverseScale)
    {
        if (years is { } observed)
            return Math.Log(observed);

        var exposure = 0.0;
        foreach (var each in reduced)
            exposure += Math.Exp(-each * inverseScale);
        return Math.Log(exposure);
    }
}
