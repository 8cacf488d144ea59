using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>The doubts about a record's periods.</summary>
internal static class PeriodReview
{
    public const string LadderCode = "period_ladder";

    private const int RowsNamed = 5;

    /// <summary>A spectral model has fewer frequencies than the second, and fewer values than the first show no pattern.</summary>
    private const int LeastDistinct = 4, MostDistinct = 64;

    /// <summary>With fewer rows for each distinct value, it may be chance that there are few of those.</summary>
    private const int LeastRowsPerValue = 20;

    /// <summary>Values that are closer than this ratio on average are fine enough to do no harm.</summary>
    private const double HarmlessRatio = 1.03;

    /// <summary>Hs over the deep-water wavelength of Tp, and of Tz, that real seas stay under.</summary>
    private const double SteepestByTp = 0.075, SteepestByTz = 0.125;

    /// <summary>A buoy gives a few such rows by itself. More than this share point to a wrong unit or column.</summary>
    private const double UsualShareTooSteep = 0.05;

    public static void Write(SeaRecord record, bool hasSpectra, AccountBuilder account)
    {
        ReviewLadder(record.Tp.Span, hasSpectra, account);
        if (!record.Tp.IsEmpty)
            Review(record, record.Tp.Span, PeriodKind.Tp, account);
        if (!record.Tz.IsEmpty)
            Review(record, record.Tz.Span, PeriodKind.Tz, account);
    }

    private static void Review(SeaRecord record, ReadOnlySpan<double> periods, PeriodKind kind, AccountBuilder account)
    {
        ReviewSteepness(record.Hs.Span, periods, kind, account);
        var wild = WildPeriods.RowsOf(record.Hs.Span, periods, kind);
        if (wild.Count == 0)
            return;

        var named = new List<string>();
        foreach (var row in wild.Take(RowsNamed))
            named.Add($"{periods[row]:0.#} s with {record.Hs.Span[row]:0.##} m at {TimeRange.Spell(record.TimeOf(row))}");
        account.Warn(
            "wild_periods",
            $"{wild.Count:N0} rows have a {kind} far above the others of their Hs, which can move a fitted period model at every height: "
            + $"{string.Join(", ", named)}{(wild.Count > RowsNamed ? " and more" : "")}.",
            "If they are false, list their times under `exclude`. Or use `model: recommended`, which they hardly move.");
    }

    private static void ReviewSteepness(ReadOnlySpan<double> hs, ReadOnlySpan<double> periods, PeriodKind kind, AccountBuilder account)
    {
        var highestAtOneSecond = (kind == PeriodKind.Tp ? SteepestByTp : SteepestByTz) * WaveTheory.DeepWaterLength(1);
        var tooSteep = 0;
        for (var row = 0; row < hs.Length; row++)
            tooSteep += hs[row] > highestAtOneSecond * periods[row] * periods[row] ? 1 : 0;
        if (tooSteep <= UsualShareTooSteep * hs.Length)
            return;
        account.Warn(
            "sea_too_steep",
            $"{Wording.Percent((double)tooSteep / hs.Length)} of the sea states are too high for their {kind} to exist.",
            "Check the columns taken, and state the unit of Hs, as in `columns: {hs_unit: ft}`.");
    }

    /// <summary>A spectral model or buoy gives Tp only at its own frequencies, which are some 10% apart.</summary>
    private static void ReviewLadder(ReadOnlySpan<double> periods, bool hasSpectra, AccountBuilder account)
    {
        // The distinct values so far, in rising order.
        Span<double> distinct = stackalloc double[MostDistinct];
        var count = 0;
        var rows = 0;
        var last = double.NaN;
        foreach (var period in periods)
        {
            rows += double.IsNaN(period) ? 0 : 1;
            if (period == last || double.IsNaN(period))
                continue;
            last = period;
            var at = 0;
            while (at < count && distinct[at] < period)
                at++;
            if (at < count && distinct[at] == period)
                continue;
            if (count == MostDistinct)
                return;
            distinct[at..count].CopyTo(distinct[(at + 1)..]);
            distinct[at] = period;
            count++;
        }

        if (count < LeastDistinct || rows < LeastRowsPerValue * count)
            return;

        var meanRatio = Math.Pow(distinct[count - 1] / distinct[0], 1.0 / (count - 1));
        if (meanRatio > HarmlessRatio)
        {
            account.Warn(
                LadderCode,
                $"Tp takes only {count} values, which distorts a fitted period model and any response that is narrow in period."
                + (hasSpectra ? " It does not touch an RAO's response to the spectra themselves, with `spectrum: {type: measured}`." : ""),
                "Set `spread_periods: true` under `site`.");
        }
    }
}
