using WaveCluster.Metocean.Extremes;
using WaveCluster.Results;
using WaveCluster.Studies.Modifiers;

namespace WaveCluster.Studies.Analyses.Extremes;

/// <summary>Signs of the climates in which the interval of <c>extremes</c> holds the truth less often than it says.</summary>
internal static class TailChecks
{
    /// <param name="falling">The sizes of all the storms, or the annual maxima.</param>
    public static void Add(Findings findings, ExtremesFit fit, double[] falling)
    {
        if (fit.Thresholds.FirstOrDefault(each => each.Tail.IsAtThreshold) is { } tied)
        {
            findings.Warn(
                "tied_peaks",
                $"Half or more of the storms {findings.Tail.Above} a threshold equal it, {findings.Tail.Turn(tied.Tail.Threshold):G4}, so "
                + $"no tail or shape is fitted there, and the values and their intervals are {findings.Tail.TooMild}.",
                "Check whether the data are capped, coarsely rounded or calm.");
            return;
        }

        var outlying = OutlyingStorms.CountIn(falling.AsSpan(0, Math.Min(falling.Length, fit.Thresholds[^1].Tail.Count + 1)));
        if (outlying > 0)
            WarnOfOutlying(findings, falling, outlying);
    }

    /// <summary>Warns of a return period so short that its value lies under all the storms that were fitted.</summary>
    /// <param name="findings">Those at the return period.</param>
    public static void Reach(Findings findings, ExtremesFit fit, Level level)
    {
        var lowest = fit.Thresholds[^1].Tail;
        if (findings.ValuesOnly || level.IsCapped || lowest.Count * level.Years >= lowest.Years)
            return;

        findings.Warn(
            "below_threshold",
            $"The {findings.Place[Coordinate.ReturnPeriod]:0.####}-year value is commoner than the storms that were fitted, so it is "
            + "their tail carried on past its threshold.",
            "Take it as rough, or use longer return periods.");
    }

    /// <summary>The same for the levels whose return periods are asked for.</summary>
    public static void Reach(Findings findings, ExtremesFit fit, IEnumerable<double> levels)
    {
        foreach (var level in levels.Where(level => level < fit.Thresholds[^1].Tail.Threshold))
        {
            findings.At(Coordinate.Level, level).Warn(
                "below_threshold",
                $"The level {findings.Tail.Turn(level):G6} is {findings.Tail.Under} the storms that were fitted, so its return period is "
                + "their tail carried on past its threshold.",
                "Take it as rough, or ask for a more severe level.");
        }
    }

    /// <summary>A group's message has no numbers, so that the groups which the same hurricanes reach can share it.</summary>
    private static void WarnOfOutlying(Findings findings, double[] falling, int outlying)
    {
        var tail = findings.Tail;
        var largest = outlying == 1
            ? $"The {tail.Largest} event, {tail.Turn(falling[0]):G4}, stands"
            : $"The {outlying} {tail.Largest} events, out to {tail.Turn(falling[0]):G4}, stand";
        var seen = findings.Rule.Whole is null
            ? $"{largest} far {tail.Above} the rest, which reach {tail.Turn(falling[outlying]):G4}."
            : $"A few storms stand far {tail.Above} the rest.";
        findings.Warn(
            "outlying_storms",
            $"{seen} If that is another kind of storm, such as a hurricane, the interval covers less than it says and lies {tail.TooMild}.",
            $"Check the measurements. If they are sound, set 'shape_prior: {{sd: 0.25}}' and design with the {tail.SafeEnd}.");
    }
}
