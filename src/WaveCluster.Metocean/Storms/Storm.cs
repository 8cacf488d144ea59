namespace WaveCluster.Metocean.Storms;

/// <summary>One storm of a record.</summary>
/// <param name="Index">Its place among the record's storms, in order of time.</param>
/// <param name="Rows">Its sea states at or above the threshold.</param>
/// <param name="PeakHs">Hs at its peak; or the value there, where a study names another variable.</param>
/// <param name="Hours">The time that those cover.</param>
public sealed record Storm(int Index, IReadOnlyList<int> Rows, int PeakRow, double PeakHs, double Hours)
{
    /// <summary>The different storms with the highest Hs; of equal ones, the earlier.</summary>
    public static IEnumerable<Storm> Largest(IEnumerable<Storm> storms, int count) =>
        storms.DistinctBy(storm => storm.Index).OrderByDescending(storm => storm.PeakHs).Take(count);
}
