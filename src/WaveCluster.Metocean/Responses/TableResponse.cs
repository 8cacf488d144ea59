using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>Parameters on a grid: bilinear within it, and constant beyond its edges.</summary>
public sealed class TableResponse : ParametricResponse
{
    private readonly VariableReader rowVariable, columnVariable;
    private readonly double[] rows, columns;

    /// <summary>The two parameters, row by row.</summary>
    private readonly double[] first, second;

    /// <param name="table">With two parameters, each with a value at every point of a grid that is not empty.</param>
    public TableResponse(Law law, ParameterTable table, double hours = 3)
        : this(law, table, WaveAxes, hours)
    {
    }

    /// <param name="axes">
    /// The two variables that the table's <see cref="ParameterTable.Hs"/> and <see cref="ParameterTable.Tp"/> hold values of.
    /// </param>
    internal TableResponse(Law law, ParameterTable table, IReadOnlyList<Variable> axes, double hours)
        : base(law, hours)
    {
        if (axes.Count != 2) throw new ArgumentException("A table has two axes.", nameof(axes));
        var points = table.Hs.Count * table.Tp.Count;
        if (points == 0 || table.Values.Count != 2 || table.Values.Any(values => values.Count != points))
            throw new ArgumentException("The table must have two parameters, each with a value at every point.", nameof(table));

        rowVariable = new VariableReader(axes[0]);
        columnVariable = new VariableReader(axes[1]);
        rows = [.. table.Hs];
        columns = [.. table.Tp];
        first = [.. table.Values[0]];
        second = [.. table.Values[1]];
    }

    public override Caveat StretchCaveat { get; } = new(
        "table_edge",
        "The result rests on sea states beyond the edge of the response table, where its parameters were held constant.",
        "Extend the table to the sea states that the contribution map shows.");

    /// <summary>The axes of a table that names no others.</summary>
    internal static IReadOnlyList<Variable> WaveAxes { get; } = [Variable.Hs, Variable.Tp];

    public override bool IsStretched(SeaState sea) => IsBeyond(rows, rowVariable.Read(sea)) || IsBeyond(columns, columnVariable.Read(sea));

    protected override (double First, double Second) Parameters(SeaState sea)
    {
        var (rowBelow, rowAbove, rowShare) = Interpolation.Locate(rows, rowVariable.Read(sea));
        var (columnBelow, columnAbove, columnShare) = Interpolation.Locate(columns, columnVariable.Read(sea));
        double AlongRow(double[] values, int row) =>
            double.Lerp(values[row * columns.Length + columnBelow], values[row * columns.Length + columnAbove], columnShare);
        double Bilinear(double[] values) => double.Lerp(AlongRow(values, rowBelow), AlongRow(values, rowAbove), rowShare);
        return (Bilinear(first), Bilinear(second));
    }

    /// <summary>An axis with one value says that the parameters do not depend on it, so nothing is beyond it.</summary>
    private static bool IsBeyond(double[] knots, double x) => knots.Length > 1 && (x < knots[0] || x > knots[^1]);
}
