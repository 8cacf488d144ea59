using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>A scatter diagram as its file lays it out, without titles and totals.</summary>
/// <param name="Line">That of the labels along the top.</param>
/// <param name="Corner">The text to the left of those labels.</param>
/// <param name="Captions">The other text above and beside the diagram.</param>
internal sealed record ScatterGrid(int Line, string Corner, string[] Captions, ClassLabel[] Rows, ClassLabel[] Columns, double[][] Weights)
{
    /// <summary>The cells that count as 0 because they hold a spreadsheet's error.</summary>
    public DoubtfulLines ErrorCells { get; init; } = new();

    /// <summary>The rows under the diagram that may be a class whose label was not understood.</summary>
    public DoubtfulLines PassedOver { get; init; } = new();

    /// <summary>The column, from 0, that gave the labels down the side, where the one before it could have too.</summary>
    public int? DoubtfulSide { get; init; }

    public static ScatterGrid Find(TextTable table) => ScatterList.Read(table) ?? ScatterMatrix.Read(table) ?? throw table.File.Fault(
        null,
        "No scatter diagram was found.",
        "Give the classes of one axis along the top, those of the other down the side, and the counts between.");

    /// <summary>The count or share in a cell. An empty one is 0, and so is a spreadsheet's error, which is added to the errors.</summary>
    public static double WeightIn(TextTable table, Row row, int column, DoubtfulLines errors)
    {
        if (Numbers.IsError(row[column]))
            errors.Add(row.Line, row[column]);
        if (Numbers.IsMissing(row[column]))
            return 0;
        var weight = Numbers.TryParse(row[column].AsSpan().TrimEnd("%‰ \u00A0"), out var value)
            ? value
            : table.Number(row, column, "count");
        return weight >= 0
            ? weight
            : throw table.File.Fault(row.Line, $"The count {weight} is negative.", "Leave an empty class empty, or write 0.");
    }

    public ScatterGrid Transposed() =>
        this with { Rows = Columns, Columns = Rows, Weights = [.. Columns.Select((_, j) => Array.ConvertAll(Weights, row => row[j]))] };

    /// <summary>The weighted mean of the labels down the side.</summary>
    public double MeanOfRows() => Rows.Zip(Weights, (label, row) => label.Middle * row.Sum()).Sum() / Weights.Sum(row => row.Sum());
}
