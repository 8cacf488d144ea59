using WaveCluster.Results;

namespace WaveCluster.Studies.Analyses;

/// <summary>Names a column of one of a task's tables.</summary>
internal sealed record ColumnName(string Table, string Column);

/// <summary>All that one run of an estimator has found so far. Analyses fill it through <see cref="Findings"/>.</summary>
internal sealed class FindingsStore
{
    /// <summary>No quantity comes near this, and past it a square is no longer finite.</summary>
    private const double LargestValue = 1e150;

    /// <summary>The first quantity that overflowed. All that was found beside it is suspect, warnings included.</summary>
    private Quantity? overflowed;

    private int lastFound;

    public FindingsStore(Row[] rows)
    {
        Rows = rows;
        Estimates = new Estimates(Empty(rows.Length));
    }

    public bool WantsTables { get; init; }

    /// <summary>See <see cref="Findings.ValuesOnly"/>.</summary>
    public bool ValuesOnly { get; init; }

    public Row[] Rows { get; private set; }

    /// <summary>One for each row. A value that is never set becomes an empty cell.</summary>
    public Estimates Estimates { get; set; }

    /// <summary>The share that the intervals hold, where there are any.</summary>
    public double? Confidence { get; set; }

    public List<PlacedRemark> Remarks { get; } = [];

    public List<Note> Notes { get; } = [];

    public List<Table> Tables { get; } = [];

    /// <summary>The columns whose cells mean the same in every resample, and so can be given intervals.</summary>
    public List<ColumnName> BandedColumns { get; } = [];

    public Bounded Get(Quantity quantity, Place place) => Estimates[IndexOf(quantity, place)];

    public void Set(Quantity quantity, Place place, double value)
    {
        var isSound = Math.Abs(value) <= LargestValue;
        Estimates.Values[IndexOf(quantity, place)] = isSound ? value : double.NaN;
        if (!isSound)
            overflowed ??= quantity;
    }

    /// <summary>Sets a value with its interval. An end that is not finite is left empty.</summary>
    public void Set(Quantity quantity, Place place, Bounded estimate)
    {
        Set(quantity, place, estimate.Value);
        if (!Estimates.HasIntervals && double.IsNaN(estimate.Lower) && double.IsNaN(estimate.Upper))
            return;

        if (!Estimates.HasIntervals)
            Estimates = Estimates with { Lower = Empty(Rows.Length), Upper = Empty(Rows.Length) };
        var index = IndexOf(quantity, place);
        Estimates.Lower[index] = double.IsFinite(estimate.Lower) ? estimate.Lower : double.NaN;
        Estimates.Upper[index] = double.IsFinite(estimate.Upper) ? estimate.Upper : double.NaN;
    }

    public void Remove(Quantity quantity, Place place)
    {
        var index = IndexOf(quantity, place);
        Rows = [.. Rows[..index], .. Rows[(index + 1)..]];
        Estimates = new Estimates([.. Estimates.Values[..index], .. Estimates.Values[(index + 1)..]]);
        lastFound = 0;
    }

    /// <summary>Null where there is no such table or column.</summary>
    public Column? Find(ColumnName name) => Tables.Find(table => table.Name == name.Table)?.Find(name.Column);

    public void Replace(ColumnName name, Estimates estimates)
    {
        var index = Tables.FindIndex(table => table.Name == name.Table);
        var columns = Tables[index].Columns.Select(column => column.Name == name.Column ? column with { Estimates = estimates } : column);
        Tables[index] = Tables[index] with { Columns = [.. columns] };
    }

    public TaskResult ToResult(int task, TaskDescription description)
    {
        if (overflowed is null)
            return new TaskResult(task, description with { Confidence = Confidence }, Rows, Estimates, Remarks, Notes, Tables);

        return ToFailure(
            task, description, $"The calculation of {overflowed.Name} overflowed. Look for a setting that is far too large or too small.");
    }

    /// <summary>A result in which every value is empty.</summary>
    public TaskResult ToFailure(int task, TaskDescription description, string cause) => new(
        task, description, Rows, new Estimates(Empty(Rows.Length)), [new PlacedRemark(Remark.Failure(cause), Place.Whole)], Notes, []);

    private static double[] Empty(int count)
    {
        var values = new double[count];
        Array.Fill(values, double.NaN);
        return values;
    }

    /// <summary>Rows are set in about their own order, so the search goes outwards from the last one found.</summary>
    private int IndexOf(Quantity quantity, Place place)
    {
        bool IsAt(int index) =>
            index >= 0 && index < Rows.Length && Rows[index].Quantity.Name == quantity.Name && Rows[index].Place.Equals(place);

        for (var distance = 0; distance < Rows.Length; distance++)
        {
            var index = IsAt(lastFound + distance) ? lastFound + distance : lastFound - distance;
            if (!IsAt(index))
                continue;

            lastFound = index;
            return index;
        }

        throw new InvalidOperationException($"The analysis did not declare the row '{quantity.Name}'.");
    }
}
