namespace WaveCluster.Results;

/// <summary>A number with the ends of its interval. NaN stands for any of them that it lacks.</summary>
internal readonly record struct Bounded(double Value, double Lower = double.NaN, double Upper = double.NaN)
{
    /// <summary>Each of the three numbers, held at or under its like in a cap that has one.</summary>
    public Bounded AtMost(Bounded cap) => With(cap, (own, most) => own > most ? most : own);

    public Bounded AtLeast(Bounded floor) => With(floor, (own, least) => own < least ? least : own);

    public Bounded Select(Func<double, double> change) => new(change(Value), change(Lower), change(Upper));

    private Bounded With(Bounded other, Func<double, double, double> choose) =>
        new(choose(Value, other.Value), choose(Lower, other.Lower), choose(Upper, other.Upper));
}

/// <summary>Some numbers, with an interval for each or for none. NaN stands for an empty cell.</summary>
internal sealed record Estimates(double[] Values, double[] Lower, double[] Upper)
{
    public Estimates(double[] values)
        : this(values, [], [])
    {
    }

    public bool HasIntervals => Lower.Length > 0;

    public Bounded this[int index] => new(Values[index], LowerAt(index), UpperAt(index));

    /// <summary>They have intervals where any of the numbers has an end of one.</summary>
    public static Estimates Of(IReadOnlyList<Bounded> numbers)
    {
        double[] values = [.. numbers.Select(number => number.Value)];
        return numbers.All(number => double.IsNaN(number.Lower) && double.IsNaN(number.Upper))
            ? new Estimates(values)
            : new Estimates(values, [.. numbers.Select(number => number.Lower)], [.. numbers.Select(number => number.Upper)]);
    }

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

    /// <summary>Whether a rule has changed any value that is not of a month or a sector.</summary>
    public bool IsAdjusted => Remarks.Any(each => each.Remark.Kind == RemarkKind.Adjustment && each.Place.Group is null);

    public double LowerAt(int row) => Estimates.LowerAt(row);

    public double UpperAt(int row) => Estimates.UpperAt(row);

    /// <summary>The remarks that concern one row. A failure concerns only the values that are missing.</summary>
    public IEnumerable<Remark> RemarksOn(int row) => Remarks
        .Where(each => each.Concerns(Rows[row]))
        .Select(each => each.Remark)
        .Where(remark => remark.Kind != RemarkKind.Failure || double.IsNaN(Values[row]))
        .Distinct();
}
