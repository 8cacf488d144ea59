namespace WaveCluster.Results;

/// <summary>One row of <c>results.csv</c>, without its numbers.</summary>
internal sealed record Row(Quantity Quantity, Place Place)
{
    public Row(Quantity quantity)
        : this(quantity, Place.Whole)
    {
    }

    /// <summary>The columns that every <c>results.csv</c> has after those of the axes.</summary>
    public static IReadOnlyList<string> ColumnNames { get; } =
        ["analysis", "quantity", Coordinate.ReturnPeriod.Name, Coordinate.DesignLife.Name, "value", "lower", "upper", "unit"];

    public double? ReturnPeriod => Place[Coordinate.ReturnPeriod];

    public double? DesignLife => Place[Coordinate.DesignLife];

    /// <summary>The return period, or else the design life.</summary>
    public double? Years => ReturnPeriod ?? DesignLife;

    /// <summary>A row for each quantity, with no coordinates.</summary>
    public static IEnumerable<Row> Of(params IEnumerable<Quantity> quantities) => quantities.Select(quantity => new Row(quantity));

    /// <summary>Repeats some rows at each value of a coordinate.</summary>
    public static IEnumerable<Row> AtEach(Coordinate coordinate, IEnumerable<double> values, IEnumerable<Row> rows)
    {
        var repeated = rows.ToList();
        return values.SelectMany(value => repeated.Select(row => new Row(row.Quantity, row.Place.With(coordinate, value))));
    }
}
