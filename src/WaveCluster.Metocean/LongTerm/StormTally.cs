using System.Buffers;
using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Gathers the terms of a sum over a record by storm, so that each storm counts at most once.</summary>
internal sealed class StormTally : IDisposable
{
    private readonly int[] rows;
    private readonly int[] stormOfRow;
    private readonly int storms;
    private readonly double years;
    private readonly Counting counting;

    /// <summary>For each storm, the chance that none of its sea states so far passes the level.</summary>
    private readonly double[] chancesOfNone;

    public StormTally(RecordRows source, Counting counting)
    {
        var partition = source.Observations.Partition;
        rows = source.Rows;
        stormOfRow = partition.StormOfRow;
        storms = partition.Count;
        years = source.Observations.Calendar.YearsObserved;
        this.counting = counting;
        chancesOfNone = ArrayPool<double>.Shared.Rent(storms);
        chancesOfNone.AsSpan(0, storms).Fill(1);
    }

    /// <param name="terms">Each is a rate a year.</param>
    /// <param name="states">The place of each term's sea state in the list.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> terms, ReadOnlySpan<int> states)
    {
        for (var i = 0; i < terms.Length; i++)
        {
            // The states that pad a list have no row, and no weight.
            if (states[i] >= rows.Length)
                continue;

            var expected = terms[i] * years;
            chancesOfNone[stormOfRow[rows[states[i]]]] *= counting == Counting.SeaStates ? Math.Max(0, 1 - expected) : Math.Exp(-expected);
        }
    }

    /// <summary>Storms a year that pass the level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Rate()
    {
        var passing = 0.0;
        foreach (var chance in chancesOfNone.AsSpan(0, storms))
            passing += 1 - chance;
        return passing / years;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(chancesOfNone);
}
