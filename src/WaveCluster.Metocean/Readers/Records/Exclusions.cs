using WaveCluster.Formats;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>What one span of <see cref="RecordOptions.Exclude"/> removed.</summary>
/// <param name="Highest">The largest value of the variable that was read. Null where the span held none.</param>
internal sealed record Exclusion(TimeRange Span, int SeaStates, NotableSeaState? Highest);

/// <summary>Removes the spans of time that the user knows to be false. They become gaps, whatever the step.</summary>
internal static class Exclusions
{
    /// <summary>The account holds them all, and its notes spell out so many.</summary>
    private const int MostNoted = 10;

    /// <param name="hours">One for each row of the sorted series. They are thinned with it.</param>
    public static void Apply(Series series, double[] hours, IReadOnlyList<TimeRange> spans, AccountBuilder account)
    {
        if (spans.Count == 0)
            return;

        var removed = new bool[series.Count];
        foreach (var span in spans)
            account.Exclusions.Add(Mark(series, span, removed));

        var kept = 0;
        for (var row = 0; row < series.Count; row++)
        {
            if (removed[row])
                continue;
            hours[kept] = hours[row];
            series.Move(row, kept++);
        }

        Write(series.Variable, series.Count - kept, account);
        series.Truncate(kept);
    }

    private static Exclusion Mark(Series series, TimeRange span, bool[] removed)
    {
        var start = FirstRowFrom(series, span.First);
        var end = Math.Max(start, FirstRowFrom(series, span.Last.AddSeconds(1)));
        removed.AsSpan(start..end).Fill(true);
        if (start == end)
            return new Exclusion(span, 0, null);

        var highest = Enumerable.Range(start, end - start).MaxBy(row => series.Leading[row]);
        return new Exclusion(span, end - start, new(DateTime.UnixEpoch.AddSeconds(series.Times[highest]), series.Leading[highest]));
    }

    private static int FirstRowFrom(Series series, DateTime time)
    {
        var found = series.Times.AsSpan(0, series.Count).BinarySearch((long)(time - DateTime.UnixEpoch).TotalSeconds);
        return found >= 0 ? found : ~found;
    }

    private static void Write(Variable variable, int removed, AccountBuilder account)
    {
        string Spell(NotableSeaState row) => $"{variable.Spell(row.Hs)} at {TimeRange.Spell(row.Time)}";
        var isOfSeaStates = variable == Variable.Hs;
        var used = account.Exclusions.Where(each => each.Highest is not null)
            .Select(each => $"{each.Span} ({each.SeaStates:N0}, the highest {Spell(each.Highest!)})").ToList();
        var rows = isOfSeaStates ? "Sea states" : "Rows";
        if (used.Count > 0)
            account.Note($"{rows} removed by `exclude`: {removed:N0}, in {Wording.Some(used, MostNoted)}.");

        var idle = account.Exclusions.Where(each => each.Highest is null).Select(each => each.Span.ToString()).ToList();
        if (idle.Count > 0)
        {
            account.Warn(
                "nothing_excluded",
                $"The record has no {(isOfSeaStates ? "sea state" : variable.Noun())} to exclude at {Wording.Some(idle, MostNoted)}.",
                "Give the times in UTC, as `wavecluster inspect` shows them.");
        }
    }
}
