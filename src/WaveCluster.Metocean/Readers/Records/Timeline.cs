using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Review;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Turns rows in any order into one sea state for each time, with the observed time that each stands for.</summary>
internal static class Timeline
{
    public static RecordTable Assemble(Intake intake)
    {
        var series = intake.Series;
        var account = intake.Account;
        var calms = intake.Options.MissingIsCalm ? new MissingAsCalm(series, account) : null;
        KeepRowsWithHs(series, keepsMissing: calms is not null, account);
        account.Count("Rows out of order, sorted", series.Sort());
        RepeatedRows.Drop(series, account);
        CalmReview.Write(series.Hs.AsSpan(0, series.Count), account);
        calms?.Fill();

        var hours = Steps.HoursOf(series.Times.AsSpan(0, series.Count));
        Exclusions.Apply(series, hours, intake.Options.Exclude, account);

        return series.ToTable(hours);
    }

    /// <summary>Also rounds the times to the minute.</summary>
    [MethodImpl(HotPath.Compiled)]
    private static void KeepRowsWithHs(Series series, bool keepsMissing, AccountBuilder account)
    {
        var times = series.Times;
        var hs = series.Hs;
        var kept = 0;
        var missing = 0;
        var rounded = 0;
        for (var i = 0; i < series.Count; i++)
        {
            var isLeftOut = double.IsNaN(hs[i]) && !keepsMissing;
            missing += isLeftOut ? 1 : 0;
            if (isLeftOut || hs[i] == Series.Rejected)
                continue;
            if (times[i] % 60 != 0)
            {
                times[i] = TimeText.NearestMinute(times[i]);
                rounded++;
            }

            series.Move(i, kept++);
        }

        account.Count("Rows without Hs, left out", missing);
        account.Count("Times rounded to the minute", rounded);
        series.Truncate(kept);
    }
}
