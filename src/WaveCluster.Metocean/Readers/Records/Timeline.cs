using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Review;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Turns rows in any order into one row for each time, with the observed time that each stands for.</summary>
internal static class Timeline
{
    public static RecordTable Assemble(Intake intake)
    {
        var series = intake.Series;
        var account = intake.Account;
        var calms = intake.IsOfSeaStates && intake.Options.MissingIsCalm ? new MissingAsCalm(series, account) : null;
        var sparse = intake.IsOfSeaStates ? null : SparseColumn.Of(series);
        PutInOrder(series, keepsMissing: calms is not null, account);
        if (intake.IsOfSeaStates)
            CalmReview.Write(series.Leading.AsSpan(0, series.Count), account);
        calms?.Fill();

        var hours = Steps.HoursOf(series.Times.AsSpan(0, series.Count));
        sparse?.Review(hours, account);
        Exclusions.Apply(series, hours, intake.Options.Exclude, account);

        return series.ToTable(hours);
    }

    /// <summary>Leaves the series with one row for each minute that has a value, in rising order of time.</summary>
    /// <param name="keepsMissing">Whether the rows without a value stay too.</param>
    public static void PutInOrder(Series series, bool keepsMissing, AccountBuilder account)
    {
        KeepRowsWithValue(series, keepsMissing, account);
        account.Count("Rows out of order, sorted", series.Sort());
        RepeatedRows.Drop(series, account);
    }

    /// <summary>Also rounds the times to the minute.</summary>
    private static void KeepRowsWithValue(Series series, bool keepsMissing, AccountBuilder account)
    {
        var times = series.Times;
        var values = series.Leading;
        var isOnMinutes = Scan.EvenSpacing(times.AsSpan(0, series.Count)) % 60 == 0 && times[0] % 60 == 0;
        if (isOnMinutes && Scan.CountWithin(values.AsSpan(0, series.Count), double.MinValue, double.MaxValue) == series.Count)
            return;

        var kept = 0;
        var missing = 0;
        var rounded = 0;
        for (var i = 0; i < series.Count; i++)
        {
            var isLeftOut = double.IsNaN(values[i]) && !keepsMissing;
            missing += isLeftOut ? 1 : 0;
            if (isLeftOut || values[i] == Series.Rejected)
                continue;
            if (times[i] % 60 != 0)
            {
                times[i] = TimeText.NearestMinute(times[i]);
                rounded++;
            }

            series.Move(i, kept++);
        }

        account.Count($"Rows without {series.Variable.Noun()}, left out", missing);
        account.Count("Times rounded to the minute", rounded);
        series.Truncate(kept);
    }
}
