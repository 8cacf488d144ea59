namespace WaveCluster.Results;

/// <summary>
/// How a plot is laid out. Except in a <see cref="Chart"/>, each layer has a fixed part to play. The numbers are stored.
/// </summary>
internal enum PlotKind : byte
{
    /// <summary>Any layers, on the axes of the first.</summary>
    Chart = 0,

    /// <summary>
    /// The answer (Y) against return period (X). Further layers are drawn over it. The report also sets it beside other methods.
    /// </summary>
    ReturnLevels = 1,

    /// <summary>The same, except that the analysis's own figure is on Gumbel paper.</summary>
    GumbelPaper = 2,

    /// <summary>The data's own extremes (Y) at their return periods (X). They are drawn only in plots of return levels.</summary>
    Extremes = 3,

    /// <summary>A model and then its data (X) against their probability of exceedance (Y).</summary>
    WeibullPaper = 4,

    /// <summary>Quantiles of the data (Y) against those of a model (X).</summary>
    Quantiles = 5,

    /// <summary>The highest and then the mean value (Y) in equal spans of time (X). Then the gaps, and the largest storms.</summary>
    Record = 6,

    /// <summary>The share observed (Amount) of each month (Y) of each year (X).</summary>
    Coverage = 7,

    /// <summary>The share (Amount) of each class (Y to YEnd) from each direction (X).</summary>
    Rose = 8,

    /// <summary>The weight (Amount) of each pair of classes (X to XEnd, and Y to YEnd).</summary>
    ScatterDiagram = 9,

    /// <summary>A chart whose first layer is a map of shares. Only the last value of that layer's By is drawn.</summary>
    Shares = 10,

    /// <summary>No plot: the table is short, and is shown as it stands.</summary>
    Listing = 11,

    /// <summary>A share (Amount) for each line (Y) and column (X). A second layer, with no X, gives a column for the whole.</summary>
    Matrix = 12,
}

/// <summary>The numbers are stored.</summary>
internal enum AxisStyle : byte
{
    Linear = 0,
    FromZero = 1,

    /// <summary>Logarithmic, from one in a thousand to 1.</summary>
    Probability = 2,

    Logarithmic = 3,
}

/// <summary>One way to draw a table. The report makes a figure of it.</summary>
/// <param name="Name">Of the figure's file, in lower case with hyphens.</param>
/// <param name="Layers">The plot is left out where the data of the first are missing.</param>
internal sealed record Plot(string Name, string Title, string Caption, IReadOnlyList<Layer> Layers)
{
    public PlotKind Kind { get; init; }

    public AxisStyle Across { get; init; }

    public AxisStyle Up { get; init; }

    /// <summary>Shows the table itself, with a caption.</summary>
    public static Plot Listing(string caption) => new("", "", caption, []) { Kind = PlotKind.Listing };
}
