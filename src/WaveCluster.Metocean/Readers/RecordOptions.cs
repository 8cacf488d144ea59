namespace WaveCluster.Metocean.Readers;

/// <summary>What a record's files leave open, or what the user knows better. Null leaves the matter to the reader.</summary>
public sealed record RecordOptions
{
    /// <summary>The name of the time column, or its position from 1; several, separated by blanks, where the time is split.</summary>
    public string? Time { get; init; }

    /// <summary>The name of a column or variable, or a column's position from 1.</summary>
    public string? Hs { get; init; }

    /// <inheritdoc cref="Hs"/>
    public string? Tp { get; init; }

    /// <inheritdoc cref="Hs"/>
    public string? Tz { get; init; }

    /// <summary>The column of the energy period, which stands in for Tp.</summary>
    public string? Te { get; init; }

    /// <summary>The column of the mean period Tm01, which stands in for Tz.</summary>
    public string? Tm01 { get; init; }

    /// <inheritdoc cref="Hs"/>
    public string? Direction { get; init; }

    /// <summary>The name of a quality flag; several, separated by blanks. Only values with a <see cref="Good"/> flag count.</summary>
    public string? Flag { get; init; }

    /// <summary>The numbers or words of <see cref="Flag"/> that mark a good value.</summary>
    public IReadOnlyList<string> Good { get; init => field = new ValueList<string>(value); } = ValueList<string>.None;

    /// <summary>Spans of time whose sea states are false. They become gaps.</summary>
    public IReadOnlyList<TimeRange> Exclude { get; init => field = new ValueList<TimeRange>(value); } = ValueList<TimeRange>.None;

    /// <summary>Whether there are no waves where the record has no Hs, as under ice. Those times then count as observed calms.</summary>
    public bool MissingIsCalm { get; init; }

    /// <summary>Whether the files give the direction that waves go to.</summary>
    public bool? GoingTo { get; init; }

    /// <summary>Selects the nearest cell or station of a NetCDF file.</summary>
    public GeoPosition? Position { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>Numbers and words that mean "no value" besides the usual ones, separated by blanks.</summary>
    public string? Missing { get; init; }

    /// <summary>The time between rows, for a file that has no times. Any time column is then ignored.</summary>
    public double? StepHours { get; init; }

    /// <summary>The UTC time of the first row, with <see cref="StepHours"/>.</summary>
    public DateTime? Start { get; init; }

    /// <summary>How far times without an offset of their own are ahead of UTC.</summary>
    public double? UtcOffsetHours { get; init; }

    /// <summary><c>m</c>, <c>cm</c>, <c>mm</c> or <c>ft</c>.</summary>
    public string? HsUnit { get; init; }

    /// <summary>The name of a workbook's sheet.</summary>
    public string? Sheet { get; init; }
}

/// <summary>How to read a date such as 01/02/03.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}
