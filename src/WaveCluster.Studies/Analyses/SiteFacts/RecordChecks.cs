using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Ways in which the selected rows of a record may misrepresent its sea.</summary>
internal static class RecordChecks
{
    /// <summary>The share of the sea states that may lack a direction where a sector is selected.</summary>
    private const double AllowedUndirected = 0.01;

    /// <summary>None of so many may lack one at its peak.</summary>
    private const int LargestStorms = 5;

    /// <summary>The share by which a mean over the rows may differ from that over the time.</summary>
    private const double AllowedBias = 0.02;

    public static void Add(Observations observations, Findings findings)
    {
        CheckDirections(observations, findings);
        if (!observations.Studied.View.HasSeaStates)
            return;

        CheckStep(observations, findings);
        NoteIncompleteRows(observations, findings);
    }

    /// <summary>Only where a sector is selected.</summary>
    public static void CheckDirections(Observations observations, Findings findings)
    {
        if (observations.Selection.Sector is null || observations.ShareInNoSector == 0)
            return;

        var values = observations.Studied;
        var allDirections = observations.With(new Selection(observations.Selection.Months, sector: null));
        var largest = allDirections.PeakRows(StormRule.UsualSeparationHours).OrderByDescending(row => values[row]).Take(LargestStorms);
        var undirected = largest.Where(row => double.IsNaN(values.DirectionOf(row))).ToList();
        var isCommon = observations.ShareInNoSector > AllowedUndirected;
        if (!isCommon && undirected.Count == 0)
            return;

        var tail = findings.Tail;
        var share = isCommon ? $"{100 * observations.ShareInNoSector:0}%" : "A few";
        var ofStorms = undirected.Count == 0
            ? ""
            : $" Among them are the peaks of {undirected.Count} of the {LargestStorms} largest storms, "
                + $"up to {tail.Spell(values[undirected[0]], values.View.Studied)}, so its values may be far {tail.TooMild}.";
        findings.Warn(
            "directions_missing",
            $"{share} of the {(values.View.HasSeaStates ? "sea states" : "rows")} have no direction and lie in no sector, so its rates are "
            + $"too low.{ofStorms}",
            "Use only the years that have directions, or the value for all directions.");
    }

    private static void CheckStep(Observations observations, Findings findings)
    {
        var hs = observations.Record.Hs.Span;
        var steps = observations.Record.Hours.Span;
        if (Scan.LengthOfRun(steps) == steps.Length)
            return;

        var byRow = default(HeightMoments);
        var byTime = default(HeightMoments);
        foreach (var row in observations.Rows.Span)
        {
            byRow = byRow.With(hs[row], 1);
            byTime = byTime.With(hs[row], steps[row]);
        }

        // Extra rows in the few worst storms hardly move the mean, but they move the cubes, and with them a fitted tail.
        var bias = Math.Max(Math.Abs(byRow.Mean / byTime.Mean - 1), Math.Abs(byRow.CubicMean / byTime.CubicMean - 1));
        if (!(bias > AllowedBias))
            return;

        findings.Warn(
            "step_biases_fit",
            $"The record's step changes with the sea: its rows have a mean Hs of {byRow.Mean:G3} m, and its hours {byTime.Mean:G3} m. "
            + "A joint model and the site's means count each row once.",
            "Thin the record to one step, or use methods that sum over the record or its storms.");
    }

    private static void NoteIncompleteRows(Observations observations, Findings findings)
    {
        var hs = observations.Record.Hs.Span;
        var tp = observations.HasTp ? observations.Record.Tp.Span : [];
        var tz = observations.HasTz ? observations.Record.Tz.Span : [];
        var hasEveryPeriod = Scan.CountNumbers(tp) == hs.Length || Scan.CountNumbers(tz) == hs.Length;
        if (Scan.CountZeros(hs) == 0 && (hasEveryPeriod || observations.Period is null))
            return;

        var calms = 0;
        var withoutPeriod = 0;
        foreach (var row in observations.Rows.Span)
        {
            var hasPeriod = (!tp.IsEmpty && tp[row] > 0) || (!tz.IsEmpty && tz[row] > 0);
            if (hs[row] == 0)
                calms++;
            else if (!hasPeriod)
                withoutPeriod++;
        }

        if (calms > 0)
            findings.Note($"{calms} selected calms (Hs = 0) count as observed time and are left out of fits.");
        if (withoutPeriod > 0 && observations.Period is not null)
            findings.Note($"{withoutPeriod} selected sea states with no period take their Hs class's median.");
    }

    private readonly record struct HeightMoments(double Weight, double Sum, double SumOfCubes)
    {
        public double Mean => Sum / Weight;

        /// <summary>The cube root of the mean cube.</summary>
        public double CubicMean => Math.Cbrt(SumOfCubes / Weight);

        public HeightMoments With(double hs, double weight) => new(Weight + weight, Sum + weight * hs, SumOfCubes + weight * hs * hs * hs);
    }
}
