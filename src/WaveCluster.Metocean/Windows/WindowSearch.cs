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
    private readonly Workability weather;

    /// <summary>The window's duration, in ticks.</summary>
    private readonly int window;

    /// <summary>Those of the weather's spells that have room for a window.</summary>
    private readonly Spell[] observed, possibleRuns;

    /// <summary>Rows that start after this tick have no wait.</summary>
    private readonly int lastOpening = -1;

    public WindowSearch(Workability weather, double hours)
    {
        this.weather = weather;
        window = weather.Clock.TicksIn(hours);
        observed = [.. weather.Observed.Where(HasRoom)];
        possibleRuns = [.. weather.PossibleRuns.Where(HasRoom)];
        var lastRun = weather.Runs.LastOrDefault(HasRoom);
        if (lastRun.Length > 0)
            lastOpening = lastRun.To - window;
    }

    public bool HasWindow => lastOpening >= 0;

    /// <param name="rows">In order of time. The rows between them count for their waits all the same.</param>
    [MethodImpl(HotPath.Compiled)]
    public WaitTally Tally(ReadOnlySpan<int> rows)
    {
        Cancellation.ThrowIfRequested();
        var states = weather.States;
        var starts = weather.Clock.Starts;
        var lengths = weather.Clock.Lengths;
        var tally = new WaitTally();
        var nextRun = 0;
        var nextObserved = 0;
        foreach (var row in rows)
        {
            if (states[row] == RowState.Unknown)
                continue;

            var start = starts[row];
            if (start > lastOpening)
            {
                tally.AddWithoutWait(lengths[row]);
                continue;
            }

            // The last opening lies ahead, so neither search passes the end of its list.
            while (possibleRuns[nextRun].To - window < start)
                nextRun++;
            while (observed[nextObserved].To - window < start)
                nextObserved++;

            var firstChance = Math.Max(start, possibleRuns[nextRun].From);
            var ends = Follow(start, firstChance, nextObserved, lengths[row], tally.Table);
            tally.AddWait(lengths[row], isCutShort: !ends);
        }

        return tally;
    }

    private bool HasRoom(Spell spell) => spell.Length >= window;

    /// <summary>Enters one row's wait in a table.</summary>
    /// <param name="firstChance">The first tick at which a window may open.</param>
    /// <param name="firstObserved">The first of the observed spells that has room for a window at or after the start.</param>
    /// <returns>Whether a window is seen to open at the first chance.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Follow(int start, int firstChance, int firstObserved, int weight, LifeTable table)
    {
        for (var index = firstObserved; index < observed.Length && observed[index].From <= firstChance; index++)
        {
            // No wait is ever seen to end at the very end of a gap, because that window may have opened within the gap.
            var spell = observed[index];
            var from = spell.From <= start ? start : spell.From + 1;
            var to = Math.Min(firstChance, spell.To - window);
            if (from > to)
                continue;

            table.AddRisk(from - start, to - start, weight);
            if (to < firstChance)
                continue;

            table.AddEnd(firstChance - start, weight);
            return true;
        }

        return false;
    }
}
