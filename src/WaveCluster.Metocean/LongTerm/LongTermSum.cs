using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>How often in a year a response exceeds a level, over all sea states of a climate. For one thread at a time.</summary>
public sealed class LongTermSum(Climate climate, Response response, Counting counting) : IDisposable
{
    /// <summary>The terms that a sum leaves out move its level by less than this share.</summary>
    public const double DefaultTolerance = 3e-5;

    private const double Settled = 2e-5;
    private const int MostHalvings = 8;
    private readonly Dictionary<(int Hs, int Period), TailSum> sums = [];
    private (int Hs, int Period) grid;

    /// <summary>Set where the last level was found on the partial sums of blocks.</summary>
    private PartialSums? partials;

    /// <summary>The largest relative change that a quadrature's last refinement made, where it did not settle; otherwise 0.</summary>
    public double Unsettled { get; private set; }

    private TailSum Current => SumOn(grid);

    /// <summary>The level that is exceeded <paramref name="rate"/> times a year. The other members describe the last level found.</summary>
    /// <exception cref="Statistics.NotComputableException">No level is exceeded so often.</exception>
    public double LevelAt(double rate, double tolerance = DefaultTolerance)
    {
        var ofBlocks = climate.PartialSums?.LevelAt(rate);
        partials = ofBlocks is null ? null : climate.PartialSums;
        if (ofBlocks is not null) return ofBlocks.Value;

        // What is left out must not pass for a quadrature that has not settled.
        (grid, tolerance) = ((0, 0), climate.IsQuadrature ? tolerance / 10 : tolerance);
        var level = Current.Solve(rate, tolerance);
        while (climate.IsQuadrature)
        {
            (int, int) alongHs = (grid.Hs + 1, grid.Period), alongPeriod = (grid.Hs, grid.Period + 1);
            var (byHs, byPeriod) = (SumOn(alongHs).Solve(rate, tolerance), SumOn(alongPeriod).Solve(rate, tolerance));
            var (hsChange, periodChange) = (Math.Abs(byHs - level), Math.Abs(byPeriod - level));
            (grid, level) = hsChange > periodChange ? (alongHs, byHs) : (alongPeriod, byPeriod);
            var change = Math.Max(hsChange, periodChange) / Math.Abs(level);
            if (!(change > Settled)) break;
            if (grid.Hs + grid.Period < MostHalvings) continue;

            Unsettled = Math.Max(Unsettled, change);
            break;
        }

        return level;
    }

    /// <summary>Right to a few times the tolerance times the last rate, at and above the last level.</summary>
    public double RateAt(double level) => partials?.RateAt(level) ?? Current.RateAt(level);

    public Contributors ContributorsAt(double level, PeriodKind kind)
    {
        if (partials is not null) return partials.ContributorsAt(level, kind);
        if (response.StretchCaveat is not null) return Contributors.Of(visit => Current.VisitShares(level, visit), response, kind);

        var (hs, period) = Current.MeansAt(level, kind);
        return new Contributors(hs, period, Stretched: 0);
    }

    /// <summary>The number of a peak response's peaks in a year.</summary>
    public double PeaksPerYear()
    {
        var list = climate.At(0, 0);
        var weights = new double[list.States.Count];
        foreach (var band in list.Bands) list.CopyWeights(band, weights);
        return weights.Select((weight, i) => weight * response.In(list.States[i]).Count).Sum();
    }

    /// <summary>The shares of the sum at the level that is exceeded <paramref name="rate"/> times a year.</summary>
    public ContributionMap MapAt(double rate, PeriodKind kind, double hsWidth, double periodWidth)
    {
        var (sum, map) = (SumOn(climate.IsQuadrature ? (2, 2) : (0, 0)), new ContributionMap(hsWidth, periodWidth, climate.IsQuadrature));
        sum.VisitShares(sum.Solve(rate, DefaultTolerance), (sea, share) => map.Add(sea.Hs, sea.Period(kind), share));
        return map;
    }

    /// <summary>Gives each sea state that matters with its share of the sum at a level.</summary>
    public void VisitShares(double level, Action<SeaState, double> visit) => Current.VisitShares(level, visit);

    public void Dispose()
    {
        foreach (var sum in sums.Values) sum.Dispose();
        sums.Clear();
    }

    private TailSum SumOn((int Hs, int Period) halvings) => sums.TryGetValue(halvings, out var sum)
        ? sum
        : sums[halvings] = new TailSum(climate.At(halvings.Hs, halvings.Period), response, counting);
}
