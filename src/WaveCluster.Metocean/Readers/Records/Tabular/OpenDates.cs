using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers.Records.Tabular;

/// <summary>Dates such as 01/02/2003, kept until the whole file shows which number is the day.</summary>
internal sealed class OpenDates(InputFile file)
{
    /// <summary>An order is the right one if it makes more than so many times as many days follow each other as any other does.</summary>
    private const int ClearLead = 2;

    /// <summary>With one row a date, so few dates may as well be the first of each month as the days of one month.</summary>
    private const int MostDoubtfulDates = 31;

    private const string Remedy = "State the order: `columns: {date_order: day_first}`, `month_first` or `year_first`.";

    // One entry for each run of rows with the same date.
    private readonly List<Run> runs = [];

    /// <summary>The row's time in the series is its time of day, to which <see cref="Settle"/> adds the date.</summary>
    public void Add(int row, int line, TimeText date)
    {
        date = date with { Seconds = 0, Offset = null };
        if (runs.Count > 0 && runs[^1].Date == date && runs[^1].End == row)
            runs[^1] = runs[^1] with { End = row + 1 };
        else
            runs.Add(new Run(row, row + 1, line, date));
    }

    public void Settle(long[] times, AccountBuilder account)
    {
        if (runs.Count == 0)
            return;

        var possible = Array.FindAll(
            Enum.GetValues<DateLayout>(), order => runs.TrueForAll(run => run.Date.Midnight(order) != TimeText.Invalid));
        var midnights = possible.Length == 0 ? Mixed(account) : Midnights(Choose(possible, account));
        for (var i = 0; i < runs.Count; i++)
        {
            for (var row = runs[i].Start; row < runs[i].End; row++)
                times[row] += midnights[i];
        }
    }

    private long[] Midnights(DateLayout order) => [.. runs.Select(run => run.Date.Midnight(order))];

    // Where several orders give real dates, only the right one makes one day follow another.
    private DateLayout Choose(DateLayout[] possible, AccountBuilder account)
    {
        static int Successions(long[] days) =>
            days.Zip(days.Skip(1)).Count(pair => Math.Abs(pair.First - pair.Second) == TimeSpan.SecondsPerDay);
        var ranked = possible.OrderByDescending(order => Successions(Midnights(order))).ToArray();
        var best = Midnights(ranked[0]);
        var rival = ranked.Skip(1).Select(Midnights).FirstOrDefault(other => !other.SequenceEqual(best));
        var severalRowsADay = runs[^1].End - runs[0].Start > runs.Count;
        var hasEnoughDates = severalRowsADay || runs.Count > MostDoubtfulDates;
        if (rival is not null && (Successions(best) <= ClearLead * Successions(rival) || !hasEnoughDates))
        {
            var run = runs[best.AsSpan().CommonPrefixLength(rival)];
            if (!runs[0].Date.Dotted || ranked[0] != DateLayout.DayFirst)
                throw file.Fault(run.Line, $"The date {run} can be read in more than one order.", Remedy);

            account.Warn(
                "date_order_assumed", $"The dates of {file.ShortName()}, such as {run}, have points, and so were read day first.", Remedy);
            return DateLayout.DayFirst;
        }

        var name = ranked[0] switch { DateLayout.DayFirst => "day first", DateLayout.MonthFirst => "month first", _ => "year first" };
        account.Note(file, $"dates are {name}, the only order in which they {(rival is null ? "all exist" : "run on from day to day")}.");
        return ranked[0];
    }

    /// <summary>
    /// For a file with dates in both orders, as Excel leaves one. A date that could be either takes the reading nearest to the date
    /// before it. The same is done from the end, and the two must agree and keep time in order.
    /// </summary>
    private long[] Mixed(AccountBuilder account)
    {
        var dayFirst = Midnights(DateLayout.DayFirst);
        var monthFirst = Midnights(DateLayout.MonthFirst);
        long[] Walk(int from, int step)
        {
            var chosen = new long[runs.Count];
            var last = TimeText.Invalid;
            for (var i = from; i >= 0 && i < runs.Count; i += step)
            {
                if (dayFirst[i] == TimeText.Invalid && monthFirst[i] == TimeText.Invalid)
                    throw file.Fault(runs[i].Line, $"There is no such date as {runs[i]}.", "Correct the row.");
                chosen[i] = Nearer(dayFirst[i], monthFirst[i], last);
                last = chosen[i];
            }

            return chosen;
        }

        var forward = Walk(0, 1);
        var backward = Walk(runs.Count - 1, -1);

        // Invalid is the least of all times, so this takes the walk that has an answer.
        var result = forward.Zip(backward, Math.Max).ToArray();
        var sense = Math.Sign(result[^1] - result[0]);
        for (var i = 0; i < runs.Count; i++)
        {
            var doubtful = dayFirst[i] != monthFirst[i] && dayFirst[i] != TimeText.Invalid && monthFirst[i] != TimeText.Invalid;
            var disputed = forward[i] != backward[i] && forward[i] != TimeText.Invalid && backward[i] != TimeText.Invalid;
            var disordered = (i > 0 && Math.Sign(result[i] - result[i - 1]) == -sense)
                || (i + 1 < runs.Count && Math.Sign(result[i + 1] - result[i]) == -sense);
            if (doubtful && (disputed || disordered))
            {
                throw file.Fault(
                    runs[i].Line,
                    $"The file has both day-first and month-first dates, and {runs[i]} could be either.",
                    "Write the dates year first.");
            }
        }

        account.Warn(
            "mixed_date_order",
            $"{file.ShortName()} has both day-first and month-first dates; "
            + "each was read so that time runs on from its neighbours.",
            "Check the span and coverage that `wavecluster inspect` shows, or write the dates year first.");
        return result;
    }

    /// <summary>The one of two readings that exists, or else that nearer to a neighbour; invalid while there is no neighbour.</summary>
    private static long Nearer(long one, long other, long neighbour)
    {
        if (one == TimeText.Invalid || one == other)
            return other;
        if (other == TimeText.Invalid)
            return one;
        if (neighbour == TimeText.Invalid)
            return TimeText.Invalid;
        return Math.Abs(one - neighbour) <= Math.Abs(other - neighbour) ? one : other;
    }

    /// <summary>The rows from <paramref name="Start"/> up to <paramref name="End"/>, which have one date.</summary>
    private readonly record struct Run(int Start, int End, int Line, TimeText Date)
    {
        public override string ToString() => $"{Date.First:00}/{Date.Second:00}/{Date.Third:00}";
    }
}
