using System.Numerics;
using System.Runtime.CompilerServices;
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

    /// <summary>factor·exp(sign·x + shift) of each x. They must fill whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Exponentials(double[] exponents, double sign, double shift, double factor)
    {
        var values = new double[exponents.Length];
        for (var i = 0; i < values.Length; i += Vector<double>.Count)
            (factor * Elementary.Exp(sign * new Vector<double>(exponents, i) + new Vector<double>(shift))).CopyTo(values, i);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
            sum += value;
        return sum;
    }

    private TailSlice[] Lay()
    {
        var bulk = Bulk.Within(-FirstAxisReach, FirstAxisReach, positions => Array.ConvertAll(positions, each => DensityAt(each).LogMass));
        var densities = Array.ConvertAll(bulk.Middles(Math.Max(Nodes, (int)(bulk.Width / WidestSlice))), DensityAt);
        var top = densities.Max(density => density.LogMass);
        var total = densities.Sum(density => Math.Exp(density.LogMass - top));
        return Array.ConvertAll(densities, density => SliceOf(density, share: Math.Exp(density.LogMass - top) / total));
    }

    /// <param name="share">What its weights add up to.</param>
    private TailSlice SliceOf(SliceDensity density, double share)
    {
        var inverseScales = Exponentials(density.LogScales, sign: -1, shift: 0, factor: 1 / largest);
        var weights = Exponentials(density.LogDensities, sign: 1, shift: -density.LogTotal, factor: share);
        return new TailSlice(density.Ratio, inverseScales, LogExposures(density.Reduced, inverseScales), weights);
    }

    /// <summary>The density along the slice at a position on the first axis.</summary>
    private SliceDensity DensityAt(double position)
    {
        Cancellation.ThrowIfRequested();
        var ratio = Elementary.ExpM1(position) / largest;
        var reduced = Reduced(ratio);
        var sum = Sum(reduced);

        var usual = Math.Log(sum / excesses.Length / largest);
        var highest = Math.Min(usual + LogScaleReach, Math.Log(ShapePrior.LargestShape / Math.Abs(ratio * largest)));
        var bulk = Bulk.Within(Math.Min(usual, highest) - LogScaleReach, highest, each => LogDensities(each, ratio, reduced, sum));
        var logScales = bulk.Middles(Nodes);
        var logDensities = LogDensities(logScales, ratio, reduced, sum);
        var top = logDensities.Max();
        var logTotal = top + Math.Log(Sum(Exponentials(logDensities, sign: 1, shift: -top, factor: 1)));
        var logMass = logTotal + Math.Log(bulk.Width) - ratio * sum + position;
        return new SliceDensity(ratio, reduced, logScales, logDensities, logTotal, logMass);
    }

    /// <summary>The r of each excess.</summary>
    private double[] Reduced(double ratio)
    {
        double[] reduced = [.. excesses];
        if (ratio != 0)
            Elementary.Apply(reduced, lanes => Elementary.LogP1(ratio * lanes) / ratio);
        return reduced;
    }

    /// <summary>
    /// The likelihood with the rate integrated out, times the prior and the Jacobian of the axes. The scale is in units of the largest
    /// excess, so that the data's own unit cannot matter.
    /// </summary>
    /// <param name="sum">Of the reduced excesses.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] LogDensities(double[] logScales, double ratio, double[] reduced, double sum)
    {
        double scalePower = years is null ? excesses.Length - 2 : excesses.Length - 1;
        var logDensities = new double[logScales.Length];
        for (var i = 0; i < logScales.Length; i += Vector<double>.Count)
        {
            var logScale = new Vector<double>(logScales, i);
            var scale = largest * Elementary.Exp(logScale);
            (prior.LogDensity(ratio * scale) - scalePower * logScale - new Vector<double>(sum) / scale).CopyTo(logDensities, i);
        }

        if (years is not null)
            return logDensities;

        var logExposures = LogExposures(reduced, Exponentials(logScales, sign: -1, shift: 0, factor: 1 / largest));
        for (var i = 0; i < logDensities.Length; i++)
            logDensities[i] -= excesses.Length * logExposures[i];
        return logDensities;
    }

    /// <summary>Excesses are exposed for all the years. A year's maximum shows only what passes it, and so counts for that share.</summary>
    private double[] LogExposures(double[] reduced, double[] inverseScales)
    {
        var logExposures = new double[inverseScales.Length];
        if (years is { } observed)
        {
            Array.Fill(logExposures, Math.Log(observed));
            return logExposures;
        }

        for (var i = 0; i < logExposures.Length; i++)
        {
            var exposure = 0.0;
            foreach (var each in reduced)
                exposure += Math.Exp(-each * inverseScales[i]);
            logExposures[i] = Math.Log(exposure);
        }

        return logExposures;
    }

    /// <param name="LogTotal">Of the sum of the densities at its nodes.</param>
    /// <param name="LogMass">Of the whole slice, but for a constant.</param>
    private sealed record SliceDensity(
        double Ratio, double[] Reduced, double[] LogScales, double[] LogDensities, double LogTotal, double LogMass);
}
