using WaveCluster.Metocean.Extremes;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>
/// Sets values that count sea states beside the storms of the site's record. A storm passes a level for hours on end, so counting those
/// hours as events gives higher values. For one run of an estimator.
/// </summary>
/// <param name="response">That of the analysis.</param>
internal sealed class StormComparison(TaskContext sample, Analysis analysis, Response response) : IDisposable
{
    /// <summary>A value may be so many times that counted by storm.</summary>
    private const double AllowedRatio = 1.15;

    /// <summary>A sum over the record that would take longer than this on one core is not made for a check alone.</summary>
    private const double MostSeconds = 2;

    private const string Code = "above_storm_count";
    private const string Remedy = "Use 'method: extremes', which counts each storm once, unless a rule asks for this method.";

    private readonly Lazy<ExtremesFit> byStorm = new(() => FitOf(Series.OfResponse(sample.Site.Observations!, response), response));
    private LongTermSum? ofRecord;

    private Site Site => sample.Site;

    private LongTermSum OfRecord => ofRecord ??= new LongTermSum(Site.Climate(Over.Record), response, Counting.Hazard);

    /// <summary>Judges a model's Hs.</summary>
    /// <param name="findings">Those at the return period.</param>
    public static void OfHs(Findings findings, TaskContext context, Level hs)
    {
        if (findings.ValuesOnly || context.Site.Observations is not { Rows.IsEmpty: false } observations)
            return;

        ExtremesFit FitOfHs() => FitOf(Series.OfStudied(observations), response: null);
        if (Computable.OrNull(() => context.Cache.Get(observations, FitOfHs)) is { } fit)
            Compare(findings, hs, fit);
    }

    /// <summary>Judges a value of the response. A record that cannot be summed leaves out this check and nothing else.</summary>
    /// <param name="findings">Those at the return period.</param>
    /// <param name="own">The analysis's own sum, where that is over the record and was made whole.</param>
    public void Check(Findings findings, Level level, LongTermSum? own = null)
    {
        if (findings.ValuesOnly || Site.Observations is not { } observations || !(level.Value > 0))
            return;

        // The record does not say which of several headings a storm was met at.
        if (response.Parts.Count > 0)
            return;

        if (own is null && observations.Rows.Length * analysis.Response!.SecondsPerState > MostSeconds)
        {
            findings.Note($"The {findings.Place[Coordinate.ReturnPeriod]:0.##}-year value is too costly to compare with a count by storm.");
            return;
        }

        try
        {
            if (analysis.Over == Over.Model)
                CheckLargest(findings, level, observations.Calendar.YearsObserved);
            CountByStorm(findings, level, own ?? OfRecord);
        }
        catch (NotComputableException)
        {
            // The record has no periods, too few storms, or sea states in which the response is not defined.
        }
    }

    public void Dispose() => ofRecord?.Dispose();

    /// <summary>What <c>extremes</c> gives with no keys.</summary>
    /// <exception cref="NotComputableException">There are too few storms.</exception>
    private static ExtremesFit FitOf(Series series, Response? response)
    {
        var storms = RankedStorms.Of(series, response, StormRule.UsualSeparationHours);
        NotComputableException.ThrowIfFewer(storms.Ranked.Count, RankedStorms.LeastStorms, "storms", remedy: "");
        return storms.Fit(ExtremesFit.UsualPrior);
    }

    private static void Compare(Findings findings, Level level, ExtremesFit fit)
    {
        var counted = Computable.OrNaN(() => fit.Median(1 / level.Years));
        if (!(counted > 0 && level.Value > AllowedRatio * counted))
            return;

        findings.Warn(
            Code,
            $"The {findings.Place[Coordinate.ReturnPeriod]:0.##}-year value of {level.Value:G3} counts every sea state as an event, and is "
            + $"{100 * (level.Value / counted - 1):0}% above the {counted:G3} that the record's storms give.",
            Remedy);
    }

    /// <summary>The terms of a sum tell cheaply how often the record's storms pass a level, and that clears most values.</summary>
    private void CountByStorm(Findings findings, Level level, LongTermSum sum)
    {
        var rate = 1 / level.Years;
        sum.LevelAt(rate);
        if (sum.RateByStorm(level.Value / AllowedRatio, enough: rate) >= rate)
            return;

        // A model reaches beyond the record's storms, so it is compared with a fit that does too.
        if (analysis.Over == Over.Model)
        {
            Compare(findings, level, byStorm.Value);
            return;
        }

        findings.Warn(
            Code,
            $"The {findings.Place[Coordinate.ReturnPeriod]:0.##}-year value counts each of a storm's sea states as an event, and is more "
            + $"than {100 * (AllowedRatio - 1):0}% above the one that counts each storm once.",
            Remedy);
    }

    /// <summary>A record's most probable largest response is where the hazard of all its years is 1.</summary>
    private void CheckLargest(Findings findings, Level level, double yearsObserved)
    {
        if (Checks.OutlastsRecord(level, yearsObserved))
            Checks.RecordMaximum(findings, level, OfRecord.LevelAt(1 / yearsObserved), yearsObserved);
    }
}
