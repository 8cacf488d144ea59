using MathNet.Numerics.Statistics;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>The runs of one cell with one variable at another value, beside those of the same seeds at its associated value.</summary>
/// <param name="Usual">The largest response of each seed at the associated value.</param>
/// <param name="Varied">The same at <paramref name="Value"/>.</param>
internal sealed record Probe(Cell Cell, VariableGivenHs Variable, double Value, double[] Usual, double[] Varied)
{
    /// <summary>Unpaired runs say little of a scale, so no change is assumed with the weight of so many of them.</summary>
    private const double RunsOfPrior = 20;

    public double Deviation => Value - Variable.Associated(Cell.Hs);

    public double ChangeOfMean => Varied.Average() - Usual.Average();

    /// <summary>
    /// As a share of the scale. A few runs measure it well only where equal seeds give like results, so it is drawn towards 0 as far as
    /// the pairs have no variance in common.
    /// </summary>
    public double ChangeOfScale
    {
        get
        {
            var ratio = Varied.StandardDeviation() / Usual.StandardDeviation();
            var correlation = Correlation.Pearson(Usual, Varied);
            var weight = double.Lerp(Usual.Length / (Usual.Length + RunsOfPrior), 1, correlation * correlation);
            return double.IsFinite(ratio * weight) ? weight * (ratio - 1) : 0;
        }
    }

    /// <summary>The same with its seeds drawn again, with replacement.</summary>
    public Probe Redrawn(KeyedRandom random)
    {
        var drawn = Array.ConvertAll(Usual, _ => random.NextIndex(Usual.Length));
        return this with { Usual = Array.ConvertAll(drawn, i => Usual[i]), Varied = Array.ConvertAll(drawn, i => Varied[i]) };
    }
}
