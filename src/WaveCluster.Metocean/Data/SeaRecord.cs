namespace WaveCluster.Metocean.Data;

/// <summary>
/// A time series of sea states in strictly rising order of time, a column a variable. Every row has a valid Hs, which is 0 in a calm;
/// gaps are absent rows. A column that the source lacks is empty, and a value that a row lacks is NaN.
/// </summary>
/// <param name="Times">Seconds since 1970-01-01 UTC.</param>
/// <param name="Hours">The step in force at each row: how much observed time the row stands for.</param>
/// <param name="Hs">Metres.</param>
/// <param name="Tp">Seconds, above 0.</param>
/// <param name="Tz">Seconds, above 0.</param>
/// <param name="Direction">Degrees clockwise from north that the waves come from, in [0, 360).</param>
public sealed record SeaRecord(
    ReadOnlyMemory<long> Times,
    ReadOnlyMemory<double> Hours,
    ReadOnlyMemory<double> Hs,
    ReadOnlyMemory<double> Tp,
    ReadOnlyMemory<double> Tz,
    ReadOnlyMemory<double> Direction)
{
    private static readonly Variable[] NamedVariables = [Variable.Hs, Variable.Tp, Variable.Tz, Variable.Direction];

    /// <summary>
    /// The columns of the table that have no property here, so that <c>with</c> keeps them. It is null where there are none, which
    /// keeps two records of the same columns equal.
    /// </summary>
    private readonly RecordColumn[]? otherColumns;

    /// <summary>A view of a table, which shares its columns.</summary>
    internal SeaRecord(RecordTable table)
        : this(table.Times, table.Hours, table[Variable.Hs], table[Variable.Tp], table[Variable.Tz], table[Variable.Direction])
    {
        RecordColumn[] others = [.. table.Columns.Where(column => !NamedVariables.Contains(column.Variable))];
        otherColumns = others.Length > 0 ? others : null;
    }

    public int Count => Times.Length;

    /// <summary>
    /// The record by variable: Hs, Tp, Tz and direction where it has them, and then any others. Each call makes a small object over the
    /// same columns, so that it is also true of a record that <c>with</c> has changed.
    /// </summary>
    /// <exception cref="ArgumentException">The columns differ in length.</exception>
    internal RecordTable Table => new(
        Times,
        Hours,
        [new(Variable.Hs, Hs), new(Variable.Tp, Tp), new(Variable.Tz, Tz), new(Variable.Direction, Direction), .. otherColumns ?? []]);

    /// <summary>The columns besides Hs, Tp, Tz and direction.</summary>
    internal IReadOnlyList<RecordColumn> OtherColumns => otherColumns ?? [];

    public DateTime TimeOf(int row) => DateTime.UnixEpoch.AddSeconds(Times.Span[row]);
}
