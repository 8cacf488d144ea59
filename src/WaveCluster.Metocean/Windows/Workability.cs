using System.Runtime.CompilerServices;
using WaveCluster.Formats;

namespace WaveCluster.Metocean.Windows;

/// <summary>What one row says of work. Under several limits, it is the last of these that any of them gives.</summary>
internal enum RowState : byte
{
    Workable,
    Unworkable,

    /// <summary>It lacks a limited value, and is a gap whatever the others say. So the weather never decides what is a gap.</summary>
    Unknown,
}

/// <summary>When a whole record allows work under some limits. Immutable, and safe to share between threads.</summary>
internal sealed class Workability
{
    private readonly RowState[] states;
    private readonly List<Spell> observed = [];
    private readonly List<Spell> runs = [];
    private readonly List<Spell> possibleRuns = [];

    public Workability(RecordClock clock, IEnumerable<LimitedColumn> columns)
    {
        Clock = clock;
        states = new RowState[clock.Starts.Length];
        foreach (var column in columns)
            Judge(column);

        FindSpells();
    }

    public RecordClock Clock { get; }

    /// <summary>One for each row.</summary>
    public ReadOnlySpan<RowState> States => states;

    /// <summary>The spells that have no gap, in order of time.</summary>
    public IReadOnlyList<Spell> Observed => observed;

    /// <summary>The unbroken spells of workable rows.</summary>
    public IReadOnlyList<Spell> Runs => runs;

    /// <summary>The spells that have no unworkable row. They would be the runs if every gap hid good weather.</summary>
    public IReadOnlyList<Spell> PossibleRuns => possibleRuns;

    /// <summary>Adds a spell to the last of a list where it follows that at once, and otherwise to the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(List<Spell> spells, Spell spell)
    {
        if (spells.Count > 0 && spells[^1].To == spell.From)
            spells[^1] = spells[^1] with { To = spell.To };
        else
            spells.Add(spell);
    }

    [MethodImpl(HotPath.Compiled)]
    private void Judge(LimitedColumn column)
    {
        var values = column.Values.Span;
        var limit = column.Limit;
        for (var row = 0; row < states.Length; row++)
        {
            if (values[row] < limit)
                continue;

            if (!double.IsNaN(values[row]))
                states[row] = states[row] == RowState.Unknown ? RowState.Unknown : RowState.Unworkable;
            else if (!column.IsCalm(row))
                states[row] = RowState.Unknown;
        }
    }

    [MethodImpl(HotPath.Compiled)]
    private void FindSpells()
    {
        var starts = Clock.Starts;
        var lengths = Clock.Lengths;
        var first = 0;
        for (var last = 0; last < states.Length; last++)
        {
            var end = starts[last] + lengths[last];
            var nextStart = last + 1 < states.Length ? starts[last + 1] : end;
            var goesOn = last + 1 < states.Length && nextStart == end && states[last + 1] == states[last];
            if (goesOn)
                continue;

            Add(new Spell(starts[first], end), states[last]);
            if (nextStart > end)
                Add(new Spell(end, nextStart), RowState.Unknown);
            first = last + 1;
        }
    }

    private void Add(Spell spell, RowState state)
    {
        if (state != RowState.Unknown)
            Append(observed, spell);
        if (state != RowState.Unworkable)
            Append(possibleRuns, spell);
        if (state == RowState.Workable)
            runs.Add(spell);
    }
}
