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

    /// <inheritdoc cref="Hs"/>
    public string? Direction { get; init; }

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
