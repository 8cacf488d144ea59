namespace WaveCluster.Testing;

/// <summary>Gaps of one length at random places in a record. They may overlap.</summary>
/// <param name="Share">Of the rows, before any overlap.</param>
internal sealed record Punching(double Share, int RowsEach)
{
    /// <summary>The same text without the gaps' rows. A row is a line that starts with a digit.</summary>
    public string Of(string csv, int seed)
    {
        var lines = csv.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var firstRow = Array.FindIndex(lines, line => char.IsAsciiDigit(line[0]));
        var gaps = (int)Math.Round(Share * (lines.Length - firstRow) / RowsEach);
        var isLost = new bool[lines.Length];
        var random = new Random(seed);
        for (var gap = 0; gap < gaps; gap++)
            Array.Fill(isLost, true, random.Next(firstRow, lines.Length - RowsEach), RowsEach);

        return string.Join('\n', lines.Where((_, index) => !isLost[index]));
    }
}
