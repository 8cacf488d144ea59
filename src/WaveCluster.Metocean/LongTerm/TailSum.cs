using System.Buffers;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>
/// A response summed over a list of sea states, keeping only the terms that matter. The level that some of the terms give is a lower
/// bound on the level that all give. So bands are taken in falling order of Hs, and a band or term that is negligible at the bound
/// so far is negligible at the answer.
/// </summary>
internal sealed class TailSum(StateList list, Response response, Counting counting) : IDisposable
{
    private readonly Terms all = new(response.Law, list.States.Count), kept = new(response.Law, list.States.Count);
    private readonly double[] parts = ArrayPool<double>.Shared.Rent(list.States.Count);
    private readonly int[] origins = ArrayPool<int>.Shared.Rent(list.States.Count);
    private readonly bool[] filled = new bool[list.Bands.Length];
    private int count;

    /// <summary>The level exceeded <paramref name="rate"/> times a year. The other members then hold at and above it.</summary>
    /// <param name="tolerance">What is left out is less than this share of the rate.</param>
    public double Solve(double rate, double tolerance)
    {
        var (budget, bound, atBound) = (tolerance * rate / list.Bands.Length, all.Floor, 0.0);
        count = 0;
        for (var index = 0; index < list.Bands.Length; index++)
        {
            var band = list.Bands[index];
            if (bound > 0 && band.Weight * response.Envelope(band.Worst)?.Bound(bound) < budget) continue;

            Fill(index);
            atBound += all.Sum(bound, counting, band.Start, band.End, parts);
            Keep(band, budget / (band.End - band.Start));
            if (atBound < 1.5 * rate) continue;

            var level = Root(rate, bound, 1e-4);
            (bound, atBound) = (Math.Max(bound, level - 2e-4 * Math.Abs(level)), rate);
        }

        return atBound >= rate ? Root(rate, bound, 1e-8) : throw new NotComputableException(
            $"Too little data: the sea states give {atBound:G3} events a year, so none comes once in {1 / rate:G3} years. "
            + "Use a longer return period or a wider selection.");
    }

    public double RateAt(double level) => kept.Sum(level, counting, 0, Pad());

    /// <summary>Gives each kept sea state with its share of the sum at a level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void VisitShares(double level, Action<SeaState, double> visit)
    {
        var total = kept.Sum(level, counting, 0, Pad(), parts);
        for (var i = 0; i < count; i++) visit(list.States[origins[i]], parts[i] / total);
    }

    public void Dispose()
    {
        all.Dispose();
        kept.Dispose();
        ArrayPool<double>.Shared.Return(parts);
        ArrayPool<int>.Shared.Return(origins);
    }

    private void Fill(int index)
    {
        if (filled[index]) return;
        response.Fill(list.States, list.Bands[index].Start, list.Bands[index].End, all);
        list.CopyWeights(list.Bands[index], all.Weight);
        filled[index] = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(StateList.Band band, double least)
    {
        for (var i = band.Start; i < band.End; i++)
        {
            if (parts[i] <= least) continue;
            kept.Copy(count, all, i);
            origins[count++] = i;
        }
    }

    private int Pad()
    {
        var padded = SeaStates.Padded(count);
        for (var i = count; i < padded; i++)
        {
            kept.Copy(i, kept, 0);
            kept.Weight[i] = 0;
        }

        return padded;
    }

    private double Root(double rate, double bound, double tolerance)
    {
        var typical = response.In(list.States[origins[count / 8]]);
        var guess = bound > all.Floor ? bound : typical.Mode;
        return Roots.OfFalling(RateAt, rate, guess, Math.Max(typical.Spread, Math.Max(0.02 * Math.Abs(guess), 1e-12)), all.Floor, tolerance);
    }
}
