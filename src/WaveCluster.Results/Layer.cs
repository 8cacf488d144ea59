namespace WaveCluster.Results;

/// <summary>What a layer draws. The numbers are stored.</summary>
internal enum Mark : byte
{
    /// <summary>With a band, where Y has intervals.</summary>
    Line = 0,

    /// <summary>A dashed line in the colour of the layer before it.</summary>
    Alternative = 1,

    /// <summary>A closed line. Dotted ones show the intervals of Y.</summary>
    Loop = 2,

    /// <summary>The space between 0 and Y.</summary>
    Area = 3,

    /// <summary>A 95% band round Y, whose standard error is the Amount.</summary>
    ErrorBand = 4,

    Points = 5,

    OpenPoints = 6,

    /// <summary>Large marks for the few points that matter most.</summary>
    Highlights = 7,

    /// <summary>Faint points behind all else. They are left out where X is not of the same subject as the plot's axis.</summary>
    Backdrop = 8,

    /// <summary>Points whose size shows a count, which is the Amount.</summary>
    Bubbles = 9,

    /// <summary>Rectangles whose shade shows the Amount.</summary>
    Tiles = 10,

    /// <summary>An upright line at each X. It has no Y.</summary>
    UprightRule = 11,

    /// <summary>A level line at each Y. It has no X.</summary>
    LevelRule = 12,
}

/// <summary>One set of marks in a plot. A layer whose data a task lacks is left out.</summary>
/// <param name="Label">For the legend. An empty one gives no entry.</param>
internal sealed record Layer(Mark Mark, string Label, Source? X, Source? Y)
{
    /// <summary>Where a class ends.</summary>
    public Source? XEnd { get; init; }

    public Source? YEnd { get; init; }

    /// <summary>A third number for each point, which the mark or the kind of plot explains.</summary>
    public Source? Amount { get; init; }

    /// <summary>Each of its values gets a line of its own, with an entry in the legend.</summary>
    public Source? By { get; init; }

    /// <summary>Only the points at which this is not 0 are drawn.</summary>
    public Source? OnlyWhere { get; init; }

    /// <summary>Only the points at which this is 0 are drawn.</summary>
    public Source? OnlyWhereNot { get; init; }

    /// <summary>The side of square tiles that are given by their centres.</summary>
    public double TileSize { get; init; }

    /// <summary>Whether Y has an axis of its own.</summary>
    public bool IsOnRight { get; init; }

    /// <summary>Is added to the plot's caption where the layer is drawn.</summary>
    public string Caption { get; init; } = "";
}

/// <summary>The numbers are stored.</summary>
internal enum SourceKind : byte
{
    /// <summary>A column of one of the task's tables.</summary>
    Column = 0,

    /// <summary>A column of one of the tables of the task's site.</summary>
    SiteColumn = 1,

    /// <summary>The task's rows of one quantity.</summary>
    Rows = 2,

    /// <summary>The return periods or design lives of those rows.</summary>
    YearsOfRows = 3,

    /// <summary>One of the task's settings.</summary>
    Setting = 4,
}

/// <summary>Where a layer's numbers come from. A single number serves for all points of its layer.</summary>
/// <param name="Table">Empty for the table that the plot belongs to.</param>
/// <param name="Name">Of the column, the quantity or the key.</param>
internal sealed record Source(SourceKind Kind, string Table, string Name)
{
    /// <summary>A column of the table that the plot belongs to.</summary>
    public static implicit operator Source(Quantity column) => new(SourceKind.Column, "", column.Name);

    public static Source In(TableKind table, Quantity column) => new(SourceKind.Column, table.Name, column.Name);

    public static Source OfSite(TableKind table, Quantity column) => new(SourceKind.SiteColumn, table.Name, column.Name);

    public static Source Rows(Quantity quantity) => new(SourceKind.Rows, "", quantity.Name);

    public static Source YearsOf(Quantity quantity) => new(SourceKind.YearsOfRows, "", quantity.Name);

    public static Source Setting(string key) => new(SourceKind.Setting, "", key);
}
