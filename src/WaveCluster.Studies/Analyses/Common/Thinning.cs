namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Thins the rows of a record for a plot of one variable against another.</summary>
internal static class Thinning
{
    /// <summary>One row from each cell of a fine grid, which keeps the outline of the data and every lone row.</summary>
    /// <param name="cells">On each side of the grid.</param>
    /// <param name="placeOf">Gives a row's place on each axis, from 0 to 1, or null to leave the row out.</param>
    public static List<int> OneInEachCell(ReadOnlySpan<int> rows, int cells, Func<int, (double Across, double Up)?> placeOf)
    {
        var isTaken = new bool[cells + 1, cells + 1];
        var kept = new List<int>();
        foreach (var row in rows)
        {
            if (placeOf(row) is not var (across, up))
                continue;

            ref var taken = ref isTaken[(int)(across * cells), (int)(up * cells)];
            if (!taken)
                kept.Add(row);
            taken = true;
        }

        return kept;
    }
}
