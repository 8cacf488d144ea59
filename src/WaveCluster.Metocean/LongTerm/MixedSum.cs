using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>The sum of a response that has <see cref="Response.Parts"/>: that of each part, times its share of the time.</summary>
/// <remarks>
/// The level that one part gives alone is a lower bound on the level that all give. So the terms that each part keeps for its own level
/// are enough for the whole's.
/// </remarks>
internal sealed class MixedSum(StateList list, Response response, Counting counting) : ITailSum
{
    /// <summary>The level is solved for to this part of the tolerance.</summary>
    private const double AccuracyParts = 100;

    /// <summary>A sum mostly falls by a factor e over about this share of its level.</summary>
    private const double UsualDecayShare = 0.05;

    private readonly (TailSum Sum, double Share)[] parts =
        [.. response.Parts.Select(part => (new TailSum(list, part.Response, counting), part.Share))];

    private SolvedLevel? solved;

    public double Solve(double rate, double tolerance)
    {
        if (solved is { } last && last.Rate == rate && last.Tolerance == tolerance) return last.Level;

        solved = null;
        var bound = parts.Max(part => LevelAlone(part.Sum, rate / part.Share, tolerance / parts.Length));
        if (bound == 0 && !(RateOfKeptTerms(0) >= rate)) throw TailSum.TooFewEvents(RateOfKeptTerms(0), rate);

        var guess = bound > 0 ? bound : response.Leading(list.States, 0, list.States.Count).Mode + ShortTerm.LeastScale;
        var level = Roots.OfFalling(RateOfKeptTerms, rate, guess, UsualDecayShare * guess, floor: 0, tolerance / AccuracyParts);
        solved = new SolvedLevel(rate, tolerance, level);
        return level;
    }

    public bool KeptTermsSuffice(double level) => solved?.Serves(level, this) == true;

    public double RateOfKeptTerms(double level) => parts.Sum(part => part.Share * part.Sum.RateOfKeptTerms(level));

    public double RateAt(double level) =>
        KeptTermsSuffice(level) ? RateOfKeptTerms(level) : parts.Sum(part => part.Share * part.Sum.RateOfAllTerms(level));

    public void VisitShares(double level, Action<SeaState, double> visit)
    {
        var onlyKept = KeptTermsSuffice(level);
        var total = RateAt(level);
        foreach (var (sum, share) in parts) sum.VisitTerms(level, onlyKept, total / share, visit);
    }

    public (double Hs, double Period) MeansAt(double level, PeriodKind kind)
    {
        var contributors = Contributors.Of(visit => VisitShares(level, visit), response, kind);
        return (contributors.Hs, contributors.Period);
    }

    public void Dispose()
    {
        foreach (var part in parts) part.Sum.Dispose();
    }

    /// <summary>It is 0 for a part that never gives the rate. Its search has then kept all its terms that matter at any level.</summary>
    private static double LevelAlone(TailSum sum, double rate, double tolerance)
    {
        try
        {
            return Math.Max(0, sum.Solve(rate, tolerance));
        }
        catch (NotComputableException)
        {
            return 0;
        }
    }
}
