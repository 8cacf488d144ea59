using WaveCluster.Formats;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>A variable that has no value in most rows of its files. It may only have a longer step than they have, or be missing.</summary>
internal sealed class SparseColumn(Variable variable, double hoursOfFiles)
{
    private const double Most = 0.5;

    /// <summary>Null where half of the rows or more have a value, and where none has.</summary>
    /// <param name="series">With all the rows of its files still in it.</param>
    public static SparseColumn? Of(Series series)
    {
        var missing = series.Leading.AsSpan(0, series.Count).Count(double.NaN);
        if (missing <= Most * series.Count || missing == series.Count)
            return null;

        long[] times = [.. series.Times.Take(series.Count).Select(TimeText.NearestMinute).Distinct().Order()];
        return new SparseColumn(series.Variable, Steps.HoursOf(times).Sum());
    }

    /// <param name="hours">The time that each row with a value covers.</param>
    public void Review(double[] hours, AccountBuilder account)
    {
        var missed = 1 - hours.Sum() / hoursOfFiles;
        if (missed <= Most)
            return;

        account.Warn(
            "variable_mostly_missing",
            $"{variable.Name} is missing for {Wording.Percent(missed)} of the time that its files cover. Only the rest is used.",
            "See with `wavecluster inspect` whether the rest has all seasons, or use a record that has more of it.");
    }
}
