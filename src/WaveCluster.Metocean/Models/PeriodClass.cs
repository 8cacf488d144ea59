using WaveCluster.Statistics;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>The periods of one class of Hs.</summary>
/// <param name="Hs">The mean of its sea states, or its centre in a scatter diagram.</param>
/// <param name="Grouped">Where set, <paramref name="Periods"/> are the centres of these classes.</param>
public sealed record PeriodClass(double Hs, double[] Periods, Histogram? Grouped = null)
{
    public double Count => Grouped?.Total ?? Periods.Length;

    public Moments Moments => Moments.Of(Periods, Weights);

    public Moments LogMoments => Moments.Of(Array.ConvertAll(Periods, Math.Log), Weights);

    private double[] Weights => Grouped is null ? [] : [.. Grouped.Bins.Select(bin => bin.Weight)];

    public PlottingPoints Points() => Grouped?.Points() ?? PlottingPoints.Of(Periods.Order().ToArray());
}
