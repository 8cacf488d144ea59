using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Data;

/// <summary>The values of one variable, with one for each row of a record. NaN is a value that the row lacks.</summary>
internal sealed record RecordColumn(Variable Variable, ReadOnlyMemory<double> Values)
{
    /// <summary>Set for the column of a record's measured spectra, whose values are places in this list.</summary>
    public IReadOnlyList<MeasuredSpectrum>? Spectra { get; init; }
}

/// <summary>
/// A record: rows in strictly rising order of time, and a column for each variable that it has. Gaps are absent rows. A table never
/// changes, and it shares the memory that it is given instead of copying it.
/// </summary>
internal sealed class RecordTable
{
    private readonly RecordColumn[] columns;

    /// <param name="columns">An empty one stands for a variable that the record lacks, and is left out.</param>
    /// <exception cref="ArgumentException">The hours or a column have another length than the times, or a name stands twice.</exception>
    public RecordTable(ReadOnlyMemory<long> times, ReadOnlyMemory<double> hours, IEnumerable<RecordColumn> columns)
    {
        Times = times;
        Hours = hours;
        this.columns = [.. columns.Where(column => !column.Values.IsEmpty)];
        Variables = [.. this.columns.Select(column => column.Variable)];
        if (hours.Length != times.Length)
            throw new ArgumentException($"There are {hours.Length} durations for {times.Length} times.", nameof(hours));

        var names = new HashSet<string>();
        foreach (var (variable, values) in this.columns)
        {
            if (values.Length != times.Length)
                throw new ArgumentException($"{variable.Label} has {values.Length} values for {times.Length} times.", nameof(columns));
            if (!names.Add(variable.Name))
                throw new ArgumentException($"Two columns are named '{variable.Name}'.", nameof(columns));
        }
    }

    /// <summary>Seconds since 1970-01-01 UTC.</summary>
    public ReadOnlyMemory<long> Times { get; }

    /// <summary>How much observed time each row stands for.</summary>
    public ReadOnlyMemory<double> Hours { get; }

    public IReadOnlyList<RecordColumn> Columns => columns;

    /// <summary>The variables that it has, in the order of <see cref="Columns"/>.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    public int Count => Times.Length;

    /// <summary>A variable's values, in its unit; empty where the record lacks it. This is a search, so keep it out of loops.</summary>
    public ReadOnlyMemory<double> this[Variable variable] => Array.Find(columns, column => column.Variable == variable)?.Values ?? default;

    public bool Has(Variable variable) => !this[variable].IsEmpty;

    /// <summary>The same rows, with a variable's column replaced in its place or added at the end. Empty values remove it.</summary>
    public RecordTable With(Variable variable, ReadOnlyMemory<double> values)
    {
        var changed = new RecordColumn(variable, values);
        return Has(variable)
            ? new RecordTable(Times, Hours, columns.Select(column => column.Variable == variable ? changed : column))
            : new RecordTable(Times, Hours, [.. columns, changed]);
    }
}
