using WaveCluster.Formats;
using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>
/// Makes calms of the times at which a record has no waves, as under ice. Those are the rows without an Hs or, where the files have
/// no such row, the gaps. A value that was flagged or impossible was measured in waves, so its time stays a gap.
/// </summary>
internal sealed class MissingAsCalm
{
    /// <summary>Ice stays for days. A shorter spell without values is more likely a fault of the instrument.</summary>
    private const long ShortestIce = TimeSpan.SecondsPerDay;

    /// <summary>Short spells that make up less than this share of the rows change the rates by too little to matter.</summary>
    private const double Noticeable = 0.02;

    private readonly Series series;
    private readonly AccountBuilder account;
    private readonly long[] rejectedTimes;

    /// <param name="series">With its rejected rows still in it.</param>
    public MissingAsCalm(Series series, AccountBuilder account)
    {
        this.series = series;
        this.account = account;
        var rejected = Enumerable.Range(0, series.Count).Where(row => series.Leading[row] == Series.Rejected);
        rejectedTimes = [.. rejected.Select(row => TimeText.NearestMinute(series.Times[row])).Order()];
    }

    /// <summary>The series must be sorted by now, with one row for each time.</summary>
    public void Fill()
    {
        var heights = series.Leading.AsSpan(0, series.Count);
        if (!heights.ContainsAnyExcept(double.NaN))
            series.Truncate(0);
        else if (heights.Contains(double.NaN))
            FillMissingRows();
        else
            FillGaps();
    }

    private void FillMissingRows()
    {
        var calms = 0;
        var brief = 0;
        var start = 0;

        // Each row with an Hs, and the end of the series, closes the spell of rows without one that began at the start.
        for (var row = 0; row <= series.Count; row++)
        {
            if (row < series.Count && double.IsNaN(series.Leading[row]))
                continue;
            var lasts = series.Times[Math.Min(row, series.Count - 1)] - series.Times[Math.Min(start, series.Count - 1)];
            calms += row - start;
            brief += lasts < ShortestIce ? row - start : 0;
            series.MakeCalm(start, row);
            start = row + 1;
        }

        account.Count("Rows without Hs, taken as calms", calms);
        if (brief > Noticeable * series.Count)
        {
            account.Warn(
                "calms_doubtful",
                $"{brief:N0} of the rows taken as calms ({Wording.Percent((double)brief / series.Count)} of all) lie in spells of under "
                + "a day, which look like gaps and not like ice.",
                "If there were waves at those times, the rates are too low by that share: remove `missing_is_calm`.");
        }
    }

    private void FillGaps()
    {
        var measured = series.Count;
        var hours = Steps.HoursOf(series.Times.AsSpan(0, measured));
        for (var row = 0; row + 1 < measured; row++)
        {
            var step = (long)Math.Round(hours[row] * 60) * 60;
            var end = series.Times[row + 1] - step / 2;
            for (var time = series.Times[row] + step; time <= end; time += step)
            {
                if (!IsRejectedWithin(time - step / 2, time + step / 2))
                    series.AddCalm(time);
            }
        }

        var added = series.Count - measured;
        if (added == 0)
            return;
        series.Sort();
        account.Warn(
            "calms_doubtful",
            $"No row lacks an Hs, so the gaps between the rows were taken as calms: {added:N0} sea states "
            + $"({Wording.Percent((double)added / series.Count)} of all).",
            "If there were waves in some of the gaps, the rates are too low: list those times under `exclude`.");
    }

    private bool IsRejectedWithin(long from, long to)
    {
        var found = Array.BinarySearch(rejectedTimes, from);
        var next = found >= 0 ? found : ~found;
        return next < rejectedTimes.Length && rejectedTimes[next] < to;
    }
}
