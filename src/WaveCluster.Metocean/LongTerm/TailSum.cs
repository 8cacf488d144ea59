using System.Buffers;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>
/// A response summed over a list of sea states, keeping only the terms that matter. The level that some of the terms give is a lower
/// bound on the level that all give. So bands are taken in falling order of Hs, and a band or term that is negligible at the bound
/// so far is negligible at the answer. The bound comes from the few large terms; the many small ones join only in the last steps.
/// </summary>
internal sealed class TailSum(StateList list, Response response, Counting counting) : IDisposable
{
    /// <summary>A term is large where a band of its like would give this share of the rate.</summary>
    private const double LargeShare = 0.02;

    private readonly Terms all = new(response.Law, list.States.Count);
    private readonly TermSelection large =
        new(response.Law, counting, list.States.Count + 1), small = new(response.Law, counting, list.States.Count + 1);
    private readonly double[] parts = ArrayPool<double>.Shared.Rent(list.States.Count);
    private readonly bool[] filled = new bool[list.Bands.Length];

    /// <summary>The level exceeded <paramref name="rate"/> times a year. The other members then hold at and above it.</summary>
    /// <param name="tolerance">What is left out is less than this share of the rate.</param>
    public double Solve(double rate, double tolerance)
    {
        // Where a whole number of sea states just meets the rate, the curve is flat, and what is left out would move the level far.
        var level = Search(rate, tolerance);
        var isFlat = large.Sum(level + 1e-3 * Math.Abs(level)) > (1 - 1e-3) * large.Sum(level);
        return isFlat ? Search(rate, tolerance * 1e-6) : level;
    }

    public double RateAt(double level) => large.Sum(level) + small.Sum(level);

    /// <summary>Gives each kept sea state with its share of the sum at a level.</summary>
    public void VisitShares(double level, Action<SeaState, double> visit)
    {
        var total = RateAt(level);
        foreach (var terms in (ReadOnlySpan<TermSelection>)[large, small])
        {
            terms.Sum(level, parts);
            for (var i = 0; i < terms.Count; i++) visit(list.States[terms.Origins[i]], parts[i] / total);
        }
    }

    /// <summary>The means of Hs and period, weighted by the shares. Much faster than visiting them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Hs, double Period) MeansAt(double level, PeriodKind kind)
    {
        var (heights, periods, total, hs, period) =
            (list.States.Hs, kind == PeriodKind.Tp ? list.States.Tp : list.States.Tz, 0.0, 0.0, 0.0);
        foreach (var terms in (ReadOnlySpan<TermSelection>)[large, small])
        {
            total += terms.Sum(level, parts);
            var origins = terms.Origins.AsSpan(0, terms.Count);
            for (var i = 0; i < origins.Length; i++)
            {
                (hs, period) = (hs + parts[i] * heights[origins[i]], period + parts[i] * periods[origins[i]]);
            }
        }

        return (hs / total, period / total);
    }

    public void Dispose()
    {
        all.Dispose();
        large.Dispose();
        small.Dispose();
        ArrayPool<double>.Shared.Return(parts);
    }

    private double Search(double rate, double tolerance)
    {
        var (left, bound, ofLarge, ofSmall) = (tolerance * rate, all.Floor, 0.0, 0.0);
        large.Clear();
        small.Clear();
        for (var index = 0; index < list.Bands.Length; index++)
        {
            // Each band may leave out a share of what the bands before it have not.
            var (band, budget) = (list.Bands[index], left / Math.Min(6, list.Bands.Length - index));
            if (bound > 0 && band.Weight * response.Envelope(band.Worst)?.Bound(bound) is { } most && most < budget)
            {
                left -= most;
                continue;
            }

            Fill(index);
            var (size, whole) = (band.End - band.Start, all.Sum(bound, counting, band.Start, band.End, parts));
            var least = Math.Max(budget, LargeShare * rate) / size;
            var (newLarge, newSmall) = whole < budget ? (0, 0) : (
                large.Add(all, parts, band.Start, band.End, least, double.PositiveInfinity),
                small.Add(all, parts, band.Start, band.End, budget / size, least));
            (ofLarge, ofSmall) = (ofLarge + newLarge, ofSmall + newSmall);
            left -= Math.Clamp(whole - newLarge - newSmall, 0, budget);
            if (ofLarge < 1.5 * rate) continue;

            var level = Roots.OfFalling(x => large.Sum(x), rate, Guess(bound), Step(bound), all.Floor, 1e-4);
            (bound, ofLarge) = (Math.Max(bound, level - 2e-4 * Math.Abs(level)), rate);
        }

        return ofLarge + ofSmall >= rate ? Finish(rate, bound) : throw new NotComputableException(
            $"Too little data: the sea states give {ofLarge + ofSmall:G3} events a year, so none comes once in {1 / rate:G3} years. "
            + "Use a longer return period or a wider selection.");
    }

    private void Fill(int index)
    {
        if (filled[index]) return;
        response.Fill(list.States, list.Bands[index].Start, list.Bands[index].End, all);
        list.CopyWeights(list.Bands[index], all.Weight);
        filled[index] = true;
    }

    // The small terms vary smoothly, so a straight line through their logarithm at two levels stands in for them in the search.
    private double Finish(double rate, double bound)
    {
        const double Tolerance = 1e-8;
        var (level, step) = (Guess(bound), Step(bound));
        var (anchor, atAnchor, slope) = (level, small.Sum(level), 0.0);
        for (var pass = 0; pass < 6 && bound > all.Floor && atAnchor < 0.5 * rate; pass++)
        {
            level = Roots.OfFalling(x => large.Sum(x) + atAnchor * Math.Exp(slope * (x - anchor)), rate, level, step, all.Floor, Tolerance);
            var (assumed, actual) = (atAnchor * Math.Exp(slope * (level - anchor)), small.Sum(level));
            if (Math.Abs(actual - assumed) < 10 * Tolerance * rate) return level;
            (anchor, atAnchor, slope) = (level, actual, Math.Min(0, Math.Log(actual / atAnchor) / (level - anchor)));
        }

        return Roots.OfFalling(RateAt, rate, level, step, all.Floor, Tolerance);
    }

    private ShortTerm Typical() => response.In(list.States[large.Count > 0 ? large.Origins[large.Count / 8] : small.Origins[0]]);

    private double Guess(double bound) => bound > all.Floor ? bound : Typical().Mode;

    private double Step(double bound) => Math.Max(Typical().Spread, Math.Max(0.02 * Math.Abs(Guess(bound)), 1e-12));
}
