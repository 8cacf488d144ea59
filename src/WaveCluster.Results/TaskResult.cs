namespace WaveCluster.Results;

/// <summary>Some numbers, with an interval for each or for none. NaN stands for an empty cell.</summary>
internal sealed record Estimates(double[] Values, double[] Lower, double[] Upper)
{
    public Estimates(double[] values)
        : this(values, [], [])
    {
    }

    public bool HasIntervals => Lower.Length > 0;

    public double LowerAt(int index) => HasIntervals ? Lower[index] : double.NaN;

    public double UpperAt(int index) => HasIntervals ? Upper[index] : double.NaN;
}

/// <summary>What one analysis found for the cases that share it.</summary>
/// <param name="Task">Its number in the study's <see cref="TaskSpace"/>.</param>
/// <param name="Estimates">One for each row.</param>
internal sealed record TaskResult(
    int Task,
    TaskDescription Description,
    Row[] Rows,
    Estimates Estimates,
    IReadOnlyList<PlacedRemark> Remarks,
    IReadOnlyList<Note> Notes,
    IReadOnlyList<Table> Tables)
{
    public double[] Values => Estimates.Values;

    /// <summary>The first cause for which values are missing. Null where the task did not fail.</summary>
    public string? Failure => Remarks.FirstOrDefault(each => each.Remark.Kind == RemarkKind.Failure)?.Remark.Message;

    public IEnumerable<Remark> Warnings => Remarks.Select(each => each.Remark).Where(each => each.Kind == RemarkKind.Warning).Distinct();

    public bool IsAdjusted => Remarks.Any(each => each.Remark.Kind == RemarkKind.Adjustment);

    public double LowerAt(int row) => Estimates.LowerAt(row);

    public double UpperAt(int row) => Estimates.UpperAt(row);

    /// <summary>The remarks that concern one row. A failure concerns only the values that are missing.</summary>
    public IEnumerable<Remark> RemarksOn(int row) => Remarks
        .Where(each => each.Concerns(Rows[row]))
        .Select(each => each.Remark)
        .Where(remark => remark.Kind != RemarkKind.Failure || double.IsNaN(Values[row]))
        .Distinct();
}
