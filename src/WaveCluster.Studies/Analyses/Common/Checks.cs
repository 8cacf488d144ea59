using MathNet.Numerics;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Doubts about a fit that several methods share. Each becomes a warning, and docs/warnings.md gives its limit.</summary>
internal static class Checks
{
    /// <summary>A fit to fewer values gets a warning.</summary>
    public const int SmallSample = 20;

    /// <summary>How many times the record's length a return period may be. The fraction forgives 20 years that lack a leap day.</summary>
    private const double FarBeyond = 5.005;

    /// <summary>A value for so many times the record's length should not lie under the record's own largest.</summary>
    private const double WellBeyond = 3;

    /// <summary>Too many exceedances are both this many times the expected number, and less likely than <see cref="Improbable"/>.</summary>
    private const double ExcessOfEvents = 1.5;

    private const double Improbable = 0.02;

    /// <summary>Under this shape, maximum likelihood loses its usual properties (Coles 2001, 3.3.2).</summary>
    private const double LeastRegularShape = -0.5;

    /// <summary>A shape counts as heavy above one of these, the first where it rests on fewer than <see cref="LargeSample"/>.</summary>
    private const double HeavyShapeOfFew = 0.2, HeavyShapeOfMany = 0.3;

    private const int LargeSample = 100;

    /// <summary>A distribution ends too soon within this share of the data's range above their largest value.</summary>
    private const double NearEnd = 0.5;

    /// <summary>The probability of exceedance at which a bounded distribution has reached its end, to all digits.</summary>
    private const double AtEnd = 1e-300;

    /// <summary>Warns of the return periods or design lives that lie far beyond the years observed.</summary>
    public static void Extrapolation(Findings findings, Site site, Coordinate horizon, IEnumerable<double> asked)
    {
        if (findings.ValuesOnly || site.Years is not { } observed)
            return;

        var factor = findings.Rule.Factor;
        var far = asked.Where(years => years * factor > FarBeyond * observed).Order().ToList();
        if (far.Count == 0)
            return;

        var isOne = far.Count == 1;
        var span = isOne ? $"{far[0]:0.##}" : $"{far[0]:0.##} to {far[^1]:0.##}";
        var times = isOne ? $"{far[0] * factor / observed:0}" : $"{far[0] * factor / observed:0} to {far[^1] * factor / observed:0}";
        var name = isOne ? horizon.Label : horizon == Coordinate.DesignLife ? "design lives" : "return periods";
        var rule = factor > 1 ? $", times {factor:0.##} by NORSOK's rule," : "";
        var message = $"The {name} of {span} years{rule} {(isOne ? "is" : "are")} {times} times the {observed:0.0#} years observed.";
        foreach (var years in far)
            findings.At(horizon, years).Warn("beyond_record", message, $"Compare several methods. {IntervalAdvice(findings)}");
    }

    /// <summary>Judges a return value by the independent events of the data: storms, or years.</summary>
    /// <param name="findings">Those at the return period.</param>
    public static void AgainstEvents(Findings findings, Level level, double[] events, double yearsObserved)
    {
        if (findings.ValuesOnly || events.Length == 0)
            return;

        Exceedances(findings, level, events.Count(each => each > level.Value), yearsObserved);
        RecordMaximum(findings, level, events.Max(), yearsObserved);
    }

    /// <summary>Whether a value is so rare that the data are not expected to pass it.</summary>
    public static bool OutlastsRecord(Level level, double yearsObserved) => level.Years > WellBeyond * yearsObserved;

    /// <param name="findings">Those at the return period.</param>
    /// <param name="largest">Of the data; for a response, the most probable largest.</param>
    public static void RecordMaximum(Findings findings, Level level, double largest, double yearsObserved)
    {
        if (findings.ValuesOnly || !(level.Value < largest) || !OutlastsRecord(level, yearsObserved))
            return;

        var tail = findings.Tail;
        findings.Warn(
            "below_record_maximum",
            $"The {findings.Place[Coordinate.ReturnPeriod]:0.##}-year value of {tail.Turn(level.Value):G4} is {tail.Under} the "
            + $"{tail.Largest} in only {yearsObserved:0.#} years, {tail.Turn(largest):G4}.",
            findings.Store.Confidence is null
                ? "Check that event. If it is sound, use 'method: extremes', and design for no less than what has been seen."
                : $"Check that event. If it is sound, design with the {tail.SafeEnd} of the interval.");
    }

    /// <summary>Warns where chance hardly explains how many independent events of the data lie above a return value.</summary>
    /// <param name="findings">Those at the return period.</param>
    /// <param name="detail">Follows the number of events in the message.</param>
    public static void Exceedances(Findings findings, Level level, int events, double yearsObserved, string detail = "")
    {
        if (findings.ValuesOnly)
            return;

        var expected = yearsObserved / level.Years;
        if (events <= expected * ExcessOfEvents || SpecialFunctions.GammaLowerRegularized(events, expected) > Improbable)
            return;

        findings.Warn(
            "record_exceeds_return_value",
            $"The data pass the {findings.Place[Coordinate.ReturnPeriod]:0.##}-year value of {findings.Tail.Turn(level.Value):G4} on "
            + $"{events} occasions{detail} in {yearsObserved:0.#} years, where {expected:G2} are expected.",
            $"The fit is {findings.Tail.TooMild} in the tail: compare other fits, distributions or methods.");
    }

    /// <exception cref="NotComputableException">There are fewer than <paramref name="least"/>.</exception>
    public static void SampleSize(Findings findings, int count, int least, string what, string remedy)
    {
        NotComputableException.ThrowIfFewer(count, least, what, remedy);
        if (count < SmallSample)
            findings.Warn("small_sample", $"The fit rests on only {count} {what}.", $"{remedy} {IntervalAdvice(findings)}");
    }

    /// <summary>Judges the shape of a generalised Pareto or extreme value distribution.</summary>
    /// <param name="rising">What it was fitted to.</param>
    /// <exception cref="NotComputableException">The fit is degenerate.</exception>
    public static void Tail(Findings findings, Distribution fitted, double shape, double[] rising)
    {
        const string Remedy = "Use more data or a simpler distribution.";
        if (shape <= -1)
            throw new NotComputableException($"The fit is degenerate: its shape is {shape:0.00}. {Remedy}");
        if (findings.ValuesOnly)
            return;

        if (shape is >= 1 or < LeastRegularShape)
        {
            var why = shape > 0 ? "the distribution has no mean" : "the usual theory of the estimate fails";
            findings.Warn("degenerate_fit", $"The fit is degenerate: at a shape of {shape:0.00}, {why}.", Remedy);
        }

        if (shape > (rising.Length < LargeSample ? HeavyShapeOfFew : HeavyShapeOfMany))
        {
            findings.Warn(
                "heavy_tail",
                $"A heavy tail (shape {shape:0.00}) from {rising.Length} values makes long return periods very uncertain.",
                "Use 'method: extremes', whose shape cannot run away, and check for a mix of storm types.");
        }

        var largest = rising[^1];
        var end = shape < 0 ? fitted.InverseSurvival(AtEnd) : double.PositiveInfinity;
        if (end - largest > NearEnd * (largest - rising[0]))
            return;

        var tail = findings.Tail;
        findings.Warn(
            "bounded_tail",
            $"The fitted distribution ends at {tail.Turn(end):G4}, {(end > largest ? $"just {tail.Above}" : tail.Under)} the "
            + $"{tail.Largest} value seen, {tail.Turn(largest):G4}.",
            "A later storm may well pass that end: use 'method: extremes', or compare an exponential or Gumbel fit.");
    }

    /// <summary>A method that has its own interval says so before it checks anything.</summary>
    private static string IntervalAdvice(Findings findings) =>
        findings.Store.Confidence is null ? "Ask for an interval with 'uncertainty'." : "Design with the interval in view.";
}
