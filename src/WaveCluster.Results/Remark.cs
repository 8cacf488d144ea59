namespace WaveCluster.Results;

/// <summary>In the order in which remarks are listed. The numbers are stored.</summary>
internal enum RemarkKind : byte
{
    /// <summary>Says why values are missing.</summary>
    Failure = 0,

    /// <summary>Says why values are doubtful.</summary>
    Warning = 1,

    /// <summary>Says that a rule has changed values from those that the method itself gives.</summary>
    Adjustment = 2,
}

/// <summary>Something to know before a task's values are used.</summary>
/// <param name="Code">Stable, and in snake case.</param>
/// <param name="Remedy">Empty where there is none, or where the message holds it.</param>
internal sealed record Remark(RemarkKind Kind, string Code, string Message, string Remedy = "")
{
    public const string FailureCode = "failed";

    public static Remark Failure(string cause) => new(RemarkKind.Failure, FailureCode, cause);
}

/// <summary>A remark with the rows of a task that it concerns.</summary>
/// <param name="Place">It concerns the rows that this place holds.</param>
/// <param name="Quantity">Where not empty, it concerns only the rows of the quantity of this name.</param>
internal sealed record PlacedRemark(Remark Remark, Place Place, string Quantity = "")
{
    public bool ConcernsAllRows => Place.Positions.Count == 0 && Quantity == "";

    public bool Concerns(Row row) => Place.Holds(row.Place) && (Quantity == "" || Quantity == row.Quantity.Name);
}
