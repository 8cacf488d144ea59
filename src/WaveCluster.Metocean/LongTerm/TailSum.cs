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

    /// <summary>Exceedance rates mostly fall at least this many per cent for each per cent of level.</summary>
    private const double UsualSlope = 4;

    private readonly Terms all = new(response.Law, list.States.Count);
    private readonly TermSelection large =
        new(response.Law, counting, list.States.Count + 1), small = new(response.Law, counting, list.States.Count + 1);
    private readonly double[] parts = ArrayPool<double>.Shared.Rent(list.States.Count);
    private readonly bool[] filled = new bool[list.Bands.Length];

    /// <summary>The best guess so far at the distance over which the sum falls by a factor e.</summary>
    private double step;

    /// <summary>The level exceeded <paramref name="rate"/> times a year. The other members then hold at and above it.</summary>
    /// <param name="tolerance">What is left out moves the level by less than this share of it.</param>
    public double Solve(double rate, double tolerance)
    {
        // Where a whole number of sea states just meets the rate, the curve is flat, and less may be left out.
        var level = Search(rate, UsualSlope * tolerance);
        var slope = (large.Sum(level) - large.Sum(level + 1e-3 * Math.Abs(level))) / (1e-3 * rate);
        return slope >= UsualSlope ? level : Search(rate, tolerance * (slope > UsualSlope / 3 ? slope / 2 : 1e-6));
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

    /// <param name="tolerance">What is left out is less than this share of the rate.</param>
    private double Search(double rate, double tolerance)
    {
        var (left, bound, ofLarge, ofSmall) = (tolerance * rate, all.Floor, 0.0, 0.0);
        large.Clear();
        small.Clear();
        for (var index = 0; index < list.Bands.Length; index++)
        {
            Cancellation.ThrowIfRequested(index);

            // Each band may leave out a share of what the bands before it have not.
            var (band, budget) = (list.Bands[index], left / Math.Min(12, list.Bands.Length - index));
            var most = Most(band.Own, bound);
            if (most < budget)
            {
                if (index % 4 == 0 && Most(band.Onward, bound) < left) break;
                left -= most;
                continue;
            }

            Fill(index);
            var (size, whole) = (band.End - band.Start, all.Sum(bound, counting, band.Start, band.End, parts));
            if (whole < budget)
            {
                left -= whole;
                continue;
            }

            var (newLarge, newSmall) = TermSelection.Sort(
                all, parts, band.Start..band.End, (large, Math.Max(budget, LargeShare * rate) / size), (small, budget / size));
            (ofLarge, ofSmall) = (ofLarge + newLarge, ofSmall + newSmall);
            left -= Math.Clamp(whole - newLarge - newSmall, 0, budget);
            if (ofLarge >= 1.3 * rate) (bound, ofLarge) = Raise(bound, ofLarge, rate);
        }

        return ofLarge + ofSmall >= rate ? Finish(rate, bound, tolerance) : throw new NotComputableException(
            $"Too little data: the sea states give {ofLarge + ofSmall:G3} events a year, so none comes once in {1 / rate:G3} years. "
            + "Use a longer return period or a wider selection.");
    }

    private double Most(StateList.Extent states, double bound) =>
        (bound > 0 ? states.Weight * response.Envelope(states.Worst, states.LongestTp)?.Bound(bound) : null) ?? double.PositiveInfinity;

    /// <summary>A higher level at which the large terms still give the rate, and what they give there.</summary>
    private (double Bound, double Sum) Raise(double bound, double atBound, double rate)
    {
        if (bound > all.Floor && bound + 0.9 * step * Math.Log(atBound / rate) is var next && large.Sum(next) is var there
            && there >= rate && there < 1.2 * rate)
        {
            step = (next - bound) / Math.Log(atBound / there);
            return (next, there);
        }

        var level = Roots.OfFalling(x => large.Sum(x), rate, Start(bound), step, all.Floor, 1e-4);
        var (lower, atLower) = (level - 2e-4 * Math.Abs(level), large.Sum(level - 2e-4 * Math.Abs(level)));
        if (atLower > rate) step = Math.Clamp((level - lower) / Math.Log(atLower / rate), step / 10, step * 3);
        return lower > bound && atLower >= rate ? (lower, atLower) : (bound, rate);
    }

    private void Fill(int index)
    {
        if (filled[index]) return;
        response.Fill(list.States, list.Bands[index].Start, list.Bands[index].End, all);
        list.CopyWeights(list.Bands[index], all.Weight);
        filled[index] = true;
    }

    // The small terms vary smoothly, so a straight line through their logarithm at two levels stands in for them in the search.
    private double Finish(double rate, double bound, double tolerance)
    {
        var (level, accuracy) = (Start(bound), Math.Min(1e-6, tolerance / 100));
        var (anchor, atAnchor, slope) = (level, small.Sum(level), -2 / step);
        for (var pass = 0; pass < 6 && bound > all.Floor && atAnchor < 0.5 * rate; pass++)
        {
            double Assumed(double x) => atAnchor * Math.Exp(Math.Min(50, slope * (x - anchor)));
            level = Roots.OfFalling(x => large.Sum(x) + Assumed(x), rate, level, step, all.Floor, accuracy);
            if (Math.Abs(level - anchor) < 1e-3 * step && pass > 0 && atAnchor * 1e-5 < tolerance * rate) return level;
            var actual = small.Sum(level);
            if (Math.Abs(actual - Assumed(level)) < 0.1 * tolerance * rate) return level;
            (anchor, atAnchor, slope) = (level, actual, Math.Min(0, Math.Log(actual / atAnchor) / (level - anchor)));
        }

        return Roots.OfFalling(RateAt, rate, level, step, all.Floor, accuracy);
    }

    /// <summary>Where to search from. With no bound yet, a typical term gives that and the <see cref="step"/>.</summary>
    private double Start(double bound)
    {
        if (bound > all.Floor) return bound;
        var typical = response.In(list.States[large.Count > 0 ? large.Origins[large.Count / 8] : small.Origins[0]]);
        step = Math.Max(typical.Spread, Math.Max(0.02 * Math.Abs(typical.Mode), 1e-12));
        return typical.Mode;
    }
}
