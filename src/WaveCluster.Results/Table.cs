namespace WaveCluster.Results;

/// <summary>What a table holds, and how it is drawn.</summary>
/// <param name="Name">Of its file. It is part of the released interface.</param>
/// <param name="Columns">Those that it may have.</param>
internal sealed record TableKind(string Name, string Title, IReadOnlyList<Quantity> Columns)
{
    public IReadOnlyList<Plot> Plots { get; init; } = [];

    /// <summary>Whether it describes the site's joint model, and not the site's data.</summary>
    public bool IsOfModel { get; init; }

    /// <summary>Such a table is thinned for the eye, so nothing may be computed from it, and it gets no file.</summary>
    public bool IsForPlotsAlone { get; init; }
}

/// <summary>A column of numbers, or else of text.</summary>
internal sealed record Column(Quantity Quantity, Estimates Estimates, string[] Texts)
{
    public string Name => Quantity.Name;

    public double[] Numbers => Estimates.Values;

    public int Length => Math.Max(Numbers.Length, Texts.Length);
}

/// <summary>A curve, a map or a list.</summary>
internal sealed record Table(TableKind Kind, IReadOnlyList<Column> Columns)
{
    public string Name => Kind.Name;

    public int Length => Columns[0].Length;

    /// <summary>A sentence on these very numbers, which comes before the caption of its plots.</summary>
    public string Caption { get; init; } = "";

    public Column? Find(string name) => Columns.FirstOrDefault(column => column.Name == name);

    /// <summary>As files have them: the columns, and then the two bounds of each that has intervals, as columns of their own.</summary>
    public IEnumerable<Column> ColumnsAndBounds()
    {
        foreach (var column in Columns)
            yield return column;

        foreach (var column in Columns.Where(column => column.Estimates.HasIntervals))
        {
            yield return new Column(column.Quantity with { Name = $"{column.Name}_lower" }, new Estimates(column.Estimates.Lower), []);
            yield return new Column(column.Quantity with { Name = $"{column.Name}_upper" }, new Estimates(column.Estimates.Upper), []);
        }
    }
}
