namespace WaveCluster.Metocean.Windows;

/// <summary>Something that must stay strictly under a limit for work to go on.</summary>
/// <param name="Values">One for each row of a record, and NaN where a row lacks it.</param>
internal sealed record LimitedColumn(ReadOnlyMemory<double> Values, double Limit)
{
    /// <summary>
    /// For a wave period, the heights of those waves. A calm has no period, and meets any limit on it. Empty for anything else.
    /// </summary>
    public ReadOnlyMemory<double> Heights { get; init; }

    public bool IsCalm(int row) => !Heights.IsEmpty && Heights.Span[row] == 0;

    public bool IsMetIn(int row) => double.IsNaN(Values.Span[row]) ? IsCalm(row) : Values.Span[row] < Limit;
}
