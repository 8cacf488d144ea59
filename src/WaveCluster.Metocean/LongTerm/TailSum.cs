using System.Buffers;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>
/// A response summed over a list of sea states, keeping only the terms that matter.
/// </summary>
/// <remarks>
/// The level that some of the terms give is a lower bound on the level that all give, and every term falls as the level rises. So the
/// bands are taken in falling order of Hs, and a band or term that is negligible at the bound so far is negligible at the answer too.
/// The bound comes from the few large terms. The many small ones join only in the last steps of the search.
/// </remarks>
internal sealed class TailSum(StateList list, Response response, Counting counting) : ITailSum
{
    /// <summary>Exceedance rates mostly fall at least this many per cent for each per cent of level.</summary>
    public const double UsualSlope = 4;

    /// <summary>The slope is measured over this share of the level.</summary>
    private const double SlopeInterval = 1e-3;

    /// <summary>A curve with a slope below this is on a plateau, where the slope at one level says nothing of the next.</summary>
    private const double PlateauSlope = UsualSlope / 3;

    /// <summary>The slope that is assumed on a plateau: so small that hardly any term is left out.</summary>
    private const double AssumedPlateauSlope = 1e-6;

    /// <summary>A term is large if a whole band of such terms would give this share of the rate.</summary>
    private const double LargeShare = 0.02;

    /// <summary>
    /// A band may leave out one part in this many of the allowance that remains. The bands fall off quickly, so an equal part for
    /// each would waste most of the allowance on bands that need none.
    /// </summary>
    private const int AllowanceParts = 12;

    /// <summary>Checking whether all later bands are negligible costs as much as checking one, so it is done only this often.</summary>
    private const int BandsBetweenChecks = 4;

    /// <summary>The bound is raised once the large terms give this many times the rate. A smaller gain would not repay a sum.</summary>
    private const double RaiseAtExcess = 1.3;

    /// <summary>A guess at a higher bound goes this share of the way to the predicted level, so that it seldom overshoots.</summary>
    private const double GuessShare = 0.9;

    /// <summary>A guess is kept if it leaves less than this many times the rate: little enough not to be raised again at once.</summary>
    private const double GoodGuessExcess = 1.2;

    /// <summary>Otherwise the large terms' level is solved for, to this share, and the bound is put twice as far below it.</summary>
    private const double BoundAccuracy = 1e-4, BoundMargin = 2 * BoundAccuracy;

    /// <summary>A slope measured over so short a margin is rough, so it changes the decay length by at most these factors.</summary>
    private const double MostShortening = 10, MostLengthening = 3;

    /// <summary>The final level is solved for to this share, or to this part of the tolerance where that is less.</summary>
    private const double LevelAccuracy = 1e-6, AccuracyParts = 100;

    /// <summary>Small terms come from milder seas, so they are first assumed to fall this many times as fast as the large ones.</summary>
    private const double SmallTermsSteepness = 2;

    /// <summary>An exponential stands in for the small terms for at most so many passes, and only below this share of the rate.</summary>
    private const int MostPasses = 6;
    private const double MostShareOfSmallTerms = 0.5;

    /// <summary>Keeps that exponential finite far below the level at which it was fitted.</summary>
    private const double LargestExponent = 50;

    /// <summary>
    /// After a pass that moves the level by under this many decay lengths, the exponential is off by about the square of that. It is
    /// taken to be within <see cref="ErrorAfterShortMove"/> of the small terms, without summing them again.
    /// </summary>
    private const double ShortMove = 1e-3, ErrorAfterShortMove = 1e-5;

    /// <summary>The exponential is good enough once its error is below this share of what the tolerance allows.</summary>
    private const double ShareOfTolerance = 0.1;

    /// <summary>The search starts from the term one part in this many down the large ones: high in Hs, but no outlier.</summary>
    private const int TypicalTermParts = 8;

    /// <summary>A response with no scatter has no decay length, so one is assumed: this share of the level, or else a tiny one.</summary>
    private const double LeastDecayShare = 0.02, LeastDecayLength = 1e-12;

    private readonly Terms all = new(response.Law, list.States.Count);

    private readonly TermSelection large = new(response.Law, counting, list.States.Count);
    private readonly TermSelection small = new(response.Law, counting, list.States.Count);

    /// <summary>The value of each term of <see cref="all"/>, at the level at which its band was last summed.</summary>
    private readonly double[] parts = ArrayPool<double>.Shared.Rent(list.States.Count);

    // What is known of each band does not depend on the level, so it is worked out once, when a search first needs it.
    private readonly bool[] isFilled = new bool[list.Bands.Length];
    private readonly ShortTerm?[] ownEnvelopes = new ShortTerm?[list.Bands.Length];
    private readonly ShortTerm?[] onwardEnvelopes = new ShortTerm?[list.Bands.Length / BandsBetweenChecks + 1];

    /// <summary>What <see cref="large"/> and <see cref="small"/> were chosen for; null until a search has succeeded.</summary>
    private SolvedLevel? solved;

    /// <summary>Set while <see cref="parts"/> holds every term at one level.</summary>
    private (double Level, double Rate)? fullSum;

    /// <summary>The best guess so far at the distance over which the sum falls by a factor e.</summary>
    private double decayLength;

    public static NotComputableException TooFewEvents(double eventsPerYear, double rate) => new(
        $"Too little data: the sea states give {eventsPerYear:G3} events a year, so none comes once in {1 / rate:G3} years. "
        + "Use a longer return period or a wider selection.");

    public double Solve(double rate, double tolerance)
    {
        if (solved is { } last && last.Rate == rate && last.Tolerance == tolerance) return last.Level;

        solved = null;
        fullSum = null;
        var level = Search(rate, UsualSlope * tolerance);

        // The level itself is summed last, so that its terms are at hand when the caller asks for their shares.
        var justAbove = large.Sum(level + SlopeInterval * Math.Abs(level));
        var slope = (large.Sum(level) - justAbove) / (SlopeInterval * rate);

        // On a flatter curve than usual, what was left out moves the level too far, so the search is repeated and leaves out less.
        // The curve has a plateau where a whole number of sea states, each sure to exceed the level, just meets the rate.
        if (!(slope >= UsualSlope)) level = Search(rate, tolerance * (slope > PlateauSlope ? slope / 2 : AssumedPlateauSlope));
        solved = new SolvedLevel(rate, tolerance, level);
        return level;
    }

    public bool KeptTermsSuffice(double level) => solved?.Serves(level, this) == true;

    public double RateOfKeptTerms(double level) => large.Sum(level) + small.Sum(level);

    public double RateAt(double level) => KeptTermsSuffice(level) ? RateOfKeptTerms(level) : RateOfAllTerms(level);

    public void VisitShares(double level, Action<SeaState, double> visit) =>
        VisitTerms(level, KeptTermsSuffice(level), RateAt(level), visit);

    /// <summary>Gives each sea state that matters with its term at a level, as a share of some total.</summary>
    public void VisitTerms(double level, bool onlyKept, double total, Action<SeaState, double> visit)
    {
        if (!onlyKept)
        {
            RateOfAllTerms(level);
            for (var i = 0; i < list.States.Count; i++)
            {
                if (parts[i] > 0) visit(list.States[i], parts[i] / total);
            }

            return;
        }

        foreach (var terms in (ReadOnlySpan<TermSelection>)[large, small])
        {
            var values = terms.PartsAt(level);
            for (var i = 0; i < values.Length; i++) visit(list.States[terms.Origins[i]], values[i] / total);
        }
    }

    // This is much faster than visiting the shares.
    public (double Hs, double Period) MeansAt(double level, PeriodKind kind)
    {
        var heights = list.States.Hs;
        var periods = kind == PeriodKind.Tp ? list.States.Tp : list.States.Tz;
        var total = RateAt(level);
        if (!KeptTermsSuffice(level))
        {
            double hs = 0, period = 0;
            for (var i = 0; i < heights.Length; i++)
            {
                hs += parts[i] * heights[i];
                period += parts[i] * periods[i];
            }

            return (hs / total, period / total);
        }

        var ofLarge = large.WeightedSums(level, heights, periods);
        var ofSmall = small.WeightedSums(level, heights, periods);
        return ((ofLarge.First + ofSmall.First) / total, (ofLarge.Second + ofSmall.Second) / total);
    }

    /// <summary>
    /// The rate at a level with each storm of a record counted once. It takes the terms that the last <see cref="Solve"/> kept. Under
    /// that level it is therefore a little too low, and far under it no more than a lower bound.
    /// </summary>
    /// <param name="enough">The small terms are left out where the large ones give this rate.</param>
    public double RateByStorm(double level, double enough)
    {
        using var tally = new StormTally(list.Source!, counting);
        tally.Add(large.PartsAt(level), large.Origins);
        var ofLarge = tally.Rate();
        if (ofLarge >= enough)
            return ofLarge;

        tally.Add(small.PartsAt(level), small.Origins);
        return tally.Rate();
    }

    /// <summary>Also leaves each term in <see cref="parts"/>.</summary>
    public double RateOfAllTerms(double level)
    {
        if (fullSum is { } last && last.Level == level) return last.Rate;

        for (var index = 0; index < list.Bands.Length; index++)
        {
            Cancellation.ThrowIfRequested();
            Fill(index);
        }

        var rate = all.Sum(level, counting, 0, list.States.Count, parts);
        fullSum = (level, rate);
        return rate;
    }

    public void Dispose()
    {
        all.Dispose();
        large.Dispose();
        small.Dispose();
        ArrayPool<double>.Shared.Return(parts);
    }

    /// <summary>Chooses the terms that matter, and finds the level at which they give the rate.</summary>
    /// <param name="tolerance">What is left out is less than this share of the rate.</param>
    private double Search(double rate, double tolerance)
    {
        // The allowance is how much may still be left out. The two sums are of the kept terms, each at the bound of its time.
        var allowance = tolerance * rate;
        var bound = all.Floor;
        double ofLarge = 0, ofSmall = 0;
        large.Clear();
        small.Clear();
        for (var index = 0; index < list.Bands.Length; index++)
        {
            Cancellation.ThrowIfRequested(index);
            var band = list.Bands[index];
            var bandAllowance = allowance / Math.Min(AllowanceParts, list.Bands.Length - index);
            var most = MostRate(band.Own, ref ownEnvelopes[index], bound);
            if (most < bandAllowance)
            {
                var checksOnward = index % BandsBetweenChecks == 0;
                if (checksOnward && MostRate(band.Onward, ref onwardEnvelopes[index / BandsBetweenChecks], bound) < allowance) break;
                allowance -= most;
                continue;
            }

            Fill(index);
            var whole = all.Sum(bound, counting, band.Start, band.End, parts);
            if (whole < bandAllowance)
            {
                allowance -= whole;
                continue;
            }

            var size = band.End - band.Start;
            var leastLarge = Math.Max(bandAllowance, LargeShare * rate) / size;
            var leastSmall = bandAllowance / size;
            var newLarge = whole > leastLarge ? large.Add(all, parts, band.Start..band.End, leastLarge, double.PositiveInfinity) : 0;
            var newSmall = small.Add(all, parts, band.Start..band.End, leastSmall, leastLarge);
            ofLarge += newLarge;
            ofSmall += newSmall;
            allowance -= Math.Clamp(whole - newLarge - newSmall, 0, bandAllowance);
            if (ofLarge >= RaiseAtExcess * rate) (bound, ofLarge) = Raise(bound, ofLarge, rate);
        }

        return ofLarge + ofSmall >= rate ? Finish(rate, bound, tolerance) : throw TooFewEvents(ofLarge + ofSmall, rate);
    }

    /// <summary>The most that some sea states can add to the rate at a level; infinite where that is not known.</summary>
    /// <param name="envelope">The response's envelope over them, which is worked out here if it has not been.</param>
    private double MostRate(StateList.Extent states, ref ShortTerm? envelope, double level)
    {
        if (!(level > 0)) return double.PositiveInfinity;
        envelope ??= response.Envelope(states.Worst, states.LongestTp);
        return states.Weight * envelope?.Bound(level) ?? double.PositiveInfinity;
    }

    /// <summary>A higher level at which the large terms still give the rate, and what they give there.</summary>
    private (double Bound, double Sum) Raise(double bound, double atBound, double rate)
    {
        if (bound > all.Floor)
        {
            var guess = bound + GuessShare * decayLength * Math.Log(atBound / rate);
            var atGuess = large.Sum(guess);
            if (atGuess >= rate && atGuess < GoodGuessExcess * rate)
            {
                decayLength = (guess - bound) / Math.Log(atBound / atGuess);
                return (guess, atGuess);
            }
        }

        var start = StartSearch(bound);
        var level = Roots.OfFalling(large.Sum, rate, start, decayLength, all.Floor, BoundAccuracy);
        var lower = level - BoundMargin * Math.Abs(level);
        var atLower = large.Sum(lower);
        if (atLower > rate)
        {
            var measured = (level - lower) / Math.Log(atLower / rate);
            decayLength = Math.Clamp(measured, decayLength / MostShortening, decayLength * MostLengthening);
        }

        return lower > bound && atLower >= rate ? (lower, atLower) : (bound, rate);
    }

    private void Fill(int index)
    {
        if (isFilled[index]) return;
        response.Fill(list.States, list.Bands[index].Start, list.Bands[index].End, all);
        list.CopyWeights(list.Bands[index], all.Weight);
        isFilled[index] = true;
    }

    /// <summary>
    /// The level at which the kept terms give the rate. The small terms are many and costly to sum, but their sum varies smoothly. So
    /// an exponential stands in for them in the search, and is fitted again at each level that the search finds.
    /// </summary>
    private double Finish(double rate, double bound, double tolerance)
    {
        var level = StartSearch(bound);
        var accuracy = Math.Min(LevelAccuracy, tolerance / AccuracyParts);
        var anchor = level;
        var atAnchor = small.Sum(level);
        var logSlope = -SmallTermsSteepness / decayLength;
        double Assumed(double x) => atAnchor * Math.Exp(Math.Min(LargestExponent, logSlope * (x - anchor)));

        for (var pass = 0; pass < MostPasses && bound > all.Floor && atAnchor < MostShareOfSmallTerms * rate; pass++)
        {
            level = Roots.OfFalling(x => large.Sum(x) + Assumed(x), rate, level, decayLength, all.Floor, accuracy);
            var isShortMove = pass > 0 && Math.Abs(level - anchor) < ShortMove * decayLength;
            if (isShortMove && atAnchor * ErrorAfterShortMove < tolerance * rate) return level;

            var actual = small.Sum(level);
            if (Math.Abs(actual - Assumed(level)) < ShareOfTolerance * tolerance * rate) return level;

            logSlope = Math.Min(0, Math.Log(actual / atAnchor) / (level - anchor));
            anchor = level;
            atAnchor = actual;
        }

        return Roots.OfFalling(RateOfKeptTerms, rate, level, decayLength, all.Floor, accuracy);
    }

    /// <summary>Where to search from. With no bound yet, a typical term gives that, and sets <see cref="decayLength"/>.</summary>
    private double StartSearch(double bound)
    {
        if (bound > all.Floor) return bound;
        var typical = response.In(list.States[large.Count > 0 ? large.Origins[large.Count / TypicalTermParts] : small.Origins[0]]);
        decayLength = Math.Max(typical.Spread, Math.Max(LeastDecayShare * Math.Abs(typical.Mode), LeastDecayLength));
        return typical.Mode;
    }
}
