using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>How often in a year a response exceeds a level, over all sea states of a climate. For one thread at a time.</summary>
/// <remarks>
/// The members may be called in any order and at any level. They are fastest at the level that <see cref="LevelAt"/> found last,
/// because the few terms that matter there are then at hand. At other levels they sum every sea state.
/// </remarks>
public sealed class LongTermSum(Climate climate, Response response, Counting counting) : IDisposable
{
    /// <summary>The terms that a sum leaves out move its level by less than this share.</summary>
    public const double DefaultTolerance = 3e-5;

    /// <summary>A quadrature has settled when halving either step moves the level by no more than this share.</summary>
    private const double SettledChange = 2e-5;

    /// <summary>In both axes together. The finest grid then has some millions of nodes.</summary>
    private const int MostHalvings = 8;

    /// <summary>
    /// A quadrature's sums use a tolerance this many times smaller, so that the terms left out cannot pass for the error of its grid.
    /// </summary>
    private const double QuadratureStrictness = 10;

    /// <summary>A map of a model halves both steps twice, so that several nodes fall in each of its classes.</summary>
    private static readonly Halvings MapGrid = new(2, 2);

    private readonly Dictionary<Halvings, ITailSum> sums = [];

    /// <summary>The sum on which the last level was found, unless it was found on <see cref="lastPartials"/>.</summary>
    private ITailSum? lastSum;

    /// <summary>Set where the last level was found on the partial sums of blocks.</summary>
    private PartialSums? lastPartials;

    /// <summary>The largest relative change that a quadrature's last refinement made, where it did not settle; otherwise 0.</summary>
    public double Unsettled { get; private set; }

    /// <summary>The level that is exceeded <paramref name="rate"/> times a year.</summary>
    /// <param name="tolerance">The terms that are left out move the level by less than this share. Above 0.</param>
    /// <exception cref="NotComputableException">No level is exceeded so often.</exception>
    public double LevelAt(double rate, double tolerance = DefaultTolerance)
    {
        Require.Positive(tolerance);
        lastSum = null;
        lastPartials = null;
        if (climate.PartialSums?.LevelAt(rate) is { } ofBlocks)
        {
            lastPartials = climate.PartialSums;
            return ofBlocks;
        }

        var termTolerance = climate.IsQuadrature ? tolerance / QuadratureStrictness : tolerance;
        var found = Refine(sum => sum.Solve(rate, termTolerance), sensitivity: 1);
        lastSum = found.Sum;
        return found.Value;
    }

    /// <summary>
    /// How many times a year the level is exceeded, to a few parts in 10,000. A model leaves out sea states rarer than about 1e-18.
    /// </summary>
    public double RateAt(double level) => lastPartials?.Covers(level) == true ? lastPartials.RateAt(level) : SumAt(level).Rate;

    /// <summary>The mean sea state behind the exceedances of a level.</summary>
    public Contributors ContributorsAt(double level, PeriodKind kind)
    {
        if (lastPartials?.Covers(level) == true) return lastPartials.ContributorsAt(level, kind);
        if (response.StretchCaveat is not null) return Contributors.Of(visit => VisitShares(level, visit), response, kind);

        var (hs, period) = SumAt(level).Sum.MeansAt(level, kind);
        return new Contributors(hs, period, Stretched: 0);
    }

    /// <summary>The number of a peak response's peaks in a year.</summary>
    public double PeaksPerYear()
    {
        var list = climate.At(0, 0);
        var weights = new double[list.States.Count];
        foreach (var band in list.Bands) list.CopyWeights(band, weights);
        double PeaksOf(Response part) => weights.Select((weight, i) => weight * part.In(list.States[i]).Count).Sum();

        return response.Parts.Count > 0 ? response.Parts.Sum(part => part.Share * PeaksOf(part.Response)) : PeaksOf(response);
    }

    /// <summary>The shares of the sum at the level that is exceeded <paramref name="rate"/> times a year.</summary>
    public ContributionMap MapAt(double rate, PeriodKind kind, double hsWidth, double periodWidth)
    {
        var map = new ContributionMap(hsWidth, periodWidth, smooth: climate.IsQuadrature);
        var sum = SumOn(climate.IsQuadrature ? MapGrid : default);
        sum.VisitShares(sum.Solve(rate, DefaultTolerance), (sea, share) => map.Add(sea.Hs, sea.Period(kind), share));
        return map;
    }

    /// <summary>Gives each sea state that matters with its share of the sum at a level.</summary>
    public void VisitShares(double level, Action<SeaState, double> visit) => SumAt(level).Sum.VisitShares(level, visit);

    public void Dispose()
    {
        foreach (var sum in sums.Values) sum.Dispose();
        sums.Clear();
        lastSum = null;
    }

    /// <summary>
    /// The rate by the grid and the terms of the last <see cref="LevelAt"/>, which must have succeeded. This is a smooth function of
    /// the level, so it can be differentiated. At and above that level, its error is a few times the tolerance times that level's rate.
    /// </summary>
    internal double RateByLastTerms(double level) => lastPartials?.RateAt(level) ?? lastSum!.RateOfKeptTerms(level);

    /// <summary>
    /// See <see cref="TailSum.RateByStorm"/>. The climate must be a record's own, the response must have no parts, and the last
    /// <see cref="LevelAt"/> must have succeeded.
    /// </summary>
    internal double RateByStorm(double level, double enough) => ((TailSum)lastSum!).RateByStorm(level, enough);

    /// <summary>A sum whose grid is fine enough at this level, and its rate there.</summary>
    private (ITailSum Sum, double Rate) SumAt(double level) => lastSum?.KeptTermsSuffice(level) == true
        ? (lastSum, lastSum.RateOfKeptTerms(level))
        : Refine(sum => sum.RateAt(level), sensitivity: TailSum.UsualSlope);

    /// <summary>Evaluates the sum. For a quadrature, it halves the step that matters more until the value settles.</summary>
    /// <param name="sensitivity">By how many per cent the value moves for each per cent of level.</param>
    private (ITailSum Sum, double Value) Refine(Func<ITailSum, double> evaluate, double sensitivity)
    {
        var grid = default(Halvings);
        var value = evaluate(SumOn(grid));
        while (climate.IsQuadrature)
        {
            var finerInHs = grid with { Hs = grid.Hs + 1 };
            var finerInPeriod = grid with { Period = grid.Period + 1 };
            var byHs = evaluate(SumOn(finerInHs));
            var byPeriod = evaluate(SumOn(finerInPeriod));
            var hsChange = Math.Abs(byHs - value);
            var periodChange = Math.Abs(byPeriod - value);
            grid = hsChange > periodChange ? finerInHs : finerInPeriod;
            value = hsChange > periodChange ? byHs : byPeriod;

            var change = Math.Max(hsChange, periodChange) / Math.Abs(value) / sensitivity;
            if (!(change > SettledChange)) break;
            if (grid.Hs + grid.Period < MostHalvings) continue;

            Unsettled = Math.Max(Unsettled, change);
            break;
        }

        return (SumOn(grid), value);
    }

    private ITailSum SumOn(Halvings grid)
    {
        if (!sums.TryGetValue(grid, out var sum))
        {
            var list = climate.At(grid.Hs, grid.Period);
            sum = response.Parts.Count > 0 ? new MixedSum(list, response, counting) : new TailSum(list, response, counting);
            sums.Add(grid, sum);
        }

        return sum;
    }

    /// <summary>How many times a quadrature's steps in Hs and in period have been halved.</summary>
    private readonly record struct Halvings(int Hs, int Period);
}
