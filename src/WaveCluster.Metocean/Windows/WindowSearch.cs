using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Windows;

/// <summary>The waits for a window of one duration, in a whole record. Immutable, and safe to share between threads.</summary>
/// <remarks>
/// A wait is followed to the first time at which a window may open, which it may wherever no unworkable row lies within it. If that window
/// was observed throughout, the wait ends there. If it holds a gap, the wait is cut short. So a wait passes a gap only where the bad
/// weather round it leaves no room for a window, whatever the gap hides.
/// <para>
/// On its way, a wait is at risk of ending only at the times whose whole window was observed. That depends on the gaps alone. Counting all
/// times at which the weather is known to be bad would make the waits far too long, since one row shows that a window fails, and it takes
/// all of them to show that it holds.
/// </para>
/// </remarks>
internal sealed class WindowSearch
{
    /// <summary>The window's duration, in ticks.</summary>
    private readonly int window;

    /// <summary>Those of the weather's spells that have room for a window.</summary>
    private readonly Spell[] observed, possibleRuns;

    /// <summary>Rows that start after this tick have no wait.</summary>
    private readonly int lastOpening = -1;

    public WindowSearch(Workability weather, double hours)
    {
        window = weather.Clock.TicksIn(hours);
        observed = [.. weather.Observed.Where(HasRoom)];
        possibleRuns = [.. weather.PossibleRuns.Where(HasRoom)];
        LongRuns = weather.Runs.Count(HasRoom);
        if (HasWindow)
            lastOpening = LastStartIn(weather.Runs.Last(HasRoom));
    }

    /// <summary>How many unbroken runs of workable rows have room for a window.</summary>
    public int LongRuns { get; }

    public bool HasWindow => LongRuns > 0;

    /// <param name="selected">In order of time. The rows between them count for their waits all the same.</param>
    [MethodImpl(HotPath.Compiled)]
    public WaitTally Tally(IEnumerable<SteadyRows> selected)
    {
        var tally = new WaitTally();
        var nextRun = 0;
        var nextObserved = 0;
        foreach (var rows in selected)
        {
            Cancellation.ThrowIfRequested();
            var start = rows.From;
            while (start < rows.To && start <= lastOpening)
            {
                // The last opening lies ahead, so neither search passes the end of its list.
                while (LastStartIn(possibleRuns[nextRun]) < start)
                    nextRun++;
                while (LastStartIn(observed[nextObserved]) < start)
                    nextObserved++;

                // Rows are taken together for as long as they all lie before the run or all within it, and have the same spells ahead.
                var run = possibleRuns[nextRun];
                var lastAlike = Math.Min(start < run.From ? run.From - 1 : LastStartIn(run), LastStartIn(observed[nextObserved]));
                var last = Math.Min(lastAlike, Math.Min(rows.To - 1, lastOpening));
                var count = (last - start) / rows.Length + 1;
                var alike = new SteadyRows(start, start + count * rows.Length, rows.Length);
                var haveEnds = start < run.From
                    ? AddWaitsUntil(run.From, alike, nextObserved, tally.Table)
                    : AddWaitsOfZero(alike, observed[nextObserved], tally.Table);
                tally.AddWaits(alike, areCutShort: !haveEnds);
                start = alike.To;
            }

            tally.AddWithoutWait(rows.To - start);
        }

        return tally;
    }

    /// <summary>Enters some rows at which a window may open at once.</summary>
    /// <param name="next">The first observed spell that has room for a window at or after the rows.</param>
    /// <returns>Whether it is seen to open.</returns>
    private static bool AddWaitsOfZero(SteadyRows rows, Spell next, LifeTable table)
    {
        if (next.From > rows.From)
            return false;

        var atOnce = new Ages(First: 0, Step: 0, rows.Count);
        table.AddRisk(atOnce, atOnce, rows.Length);
        table.AddEnds(atOnce, rows.Length);
        return true;
    }

    private bool HasRoom(Spell spell) => spell.Length >= window;

    /// <summary>The last tick from which a window lies within a spell.</summary>
    private int LastStartIn(Spell spell) => spell.To - window;

    /// <summary>Enters some rows that have to wait.</summary>
    /// <param name="firstChance">The first tick at which a window may open.</param>
    /// <param name="firstObserved">The place of the first observed spell that has room for a window at or after the rows.</param>
    /// <returns>Whether a window is seen to open at the first chance.</returns>
    [MethodImpl(HotPath.Compiled)]
    private bool AddWaitsUntil(int firstChance, SteadyRows rows, int firstObserved, LifeTable table)
    {
        Ages AgesAt(int tick) => new(tick - rows.From, rows.Length, rows.Count);

        for (var index = firstObserved; index < observed.Length && observed[index].From < firstChance; index++)
        {
            var spell = observed[index];
            var last = Math.Min(firstChance, LastStartIn(spell));

            // No wait is ever seen to end at the very end of a gap, because that window may have opened within the gap.
            if (spell.From <= rows.From)
                table.AddRisk(new Ages(First: 0, Step: 0, rows.Count), AgesAt(last), rows.Length);
            else if (spell.From < last)
                table.AddRisk(AgesAt(spell.From + 1), AgesAt(last), rows.Length);

            if (last == firstChance)
            {
                table.AddEnds(AgesAt(firstChance), rows.Length);
                return true;
            }
        }

        return false;
    }
}
