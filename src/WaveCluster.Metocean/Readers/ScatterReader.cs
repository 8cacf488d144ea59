using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Scatter;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers;

public enum ScatterAxis
{
    Hs,
    Tp,
    Tz,
}

/// <summary>What the labels down the side and along the top of a scatter diagram are.</summary>
public sealed record ScatterAxes(ScatterAxis Rows, ScatterAxis Columns);

/// <summary>Reads a scatter diagram from a text file or a workbook.</summary>
public static class ScatterReader
{
    private const string AxesRemedy = "State them, as in `axes: {rows: hs, columns: tp}`.";

    /// <param name="axes">Overrides what the file says; needed where it says nothing.</param>
    /// <exception cref="InputException">The file is not a scatter diagram, or its axes are unknown.</exception>
    public static Reading<ScatterDiagram> Read(InputFile file, ScatterAxes? axes, string? sheet = null)
    {
        var table = Table.Load(file, sheet);
        var grid = ScatterGrid.Find(table);
        var total = grid.Weights.Sum(row => row.Sum());
        if (total is not (> 0 and < double.PositiveInfinity))
            throw file.Fault(grid.Line, "The cells of the diagram add up to nothing.", "Give counts, percent or probabilities.");

        axes ??= AxesOf(file, grid);
        if ((axes.Rows == ScatterAxis.Hs) == (axes.Columns == ScatterAxis.Hs))
            throw file.Fault(null, "One axis must be Hs and the other a period.", AxesRemedy);

        var hsInRows = axes.Rows == ScatterAxis.Hs;
        var byHs = hsInRows ? grid : grid.Transposed();
        var (unit, metres) = HeightUnit(grid);
        var heights = ClassLabel.Classes(file, grid.Line, byHs.Rows, metres);
        var periods = ClassLabel.Classes(file, grid.Line, byHs.Columns, 1);
        var period = axes.Rows == ScatterAxis.Tz || axes.Columns == ScatterAxis.Tz ? PeriodKind.Tz : PeriodKind.Tp;
        var diagram = new ScatterDiagram(
            [.. heights.Select(h => h.Class)],
            [.. periods.Select(t => t.Class)],
            period,
            [.. heights.Select(h => periods.Select(t => byHs.Weights[h.Index][t.Index]).ToArray())]);

        var account = new AccountBuilder();
        var kind = Math.Abs(total - 1) < 0.03 ? "probabilities"
            : Math.Abs(total - 100) < 3 ? "percent"
            : Math.Abs(total - 1000) < 30 ? "parts per thousand"
            : null;
        account.Note(
            file,
            $"{table.Description}; Hs in the {(hsInRows ? "rows" : "columns")}, "
            + $"{heights.Length} classes from {heights[0].Class.Lower:0.###} "
            + $"to {heights[^1].Class.Upper:0.###} m{(metres == 1 ? "" : $" (converted from {unit})")}; "
            + $"{period} in {periods.Length} classes from "
            + $"{periods[0].Class.Lower:0.###} to {periods[^1].Class.Upper:0.###} s; {kind ?? "counts"} that add up to {total:0.####}.");
        Review(diagram, byHs, metres, shares: kind is not null, account);
        return account.For(diagram);
    }

    private static void Review(ScatterDiagram diagram, ScatterGrid byHs, double metres, bool shares, AccountBuilder account)
    {
        var filled = diagram.Weights.ToList().FindLastIndex(row => row.Any(weight => weight > 0));
        if (shares && filled < diagram.HsClasses.Count - 1)
        {
            account.Warn(
                "scatter_tail_lost",
                $"The classes above Hs {diagram.HsClasses[filled].Upper:0.##} m are all 0, "
                + "so rounding has probably removed the highest sea states.",
                "Use the diagram in counts or with more decimals, or the record that it was made from.");
        }

        var lowest = diagram.HsClasses[0];
        if (byHs.Rows.All(label => label.IsCentre) && byHs.Rows.Length > 1
            && (lowest.Centre == 0 || Math.Abs(diagram.HsClasses[1].Centre - 2 * lowest.Centre) < 1e-9))
        {
            account.Warn(
                "class_labels",
                $"The Hs labels {lowest.Centre:0.##}, "
                + $"{diagram.HsClasses[1].Centre:0.##} and so on were read as class centres, but look like class limits.",
                "If they are limits, write the labels as ranges, such as 1-2.");
        }

        if (byHs.MeanOfRows() * metres > byHs.Transposed().MeanOfRows())
        {
            account.Warn(
                "axes_doubtful",
                "The mean Hs in metres exceeds the mean period in seconds, which no sea does.",
                "Check `axes` and the unit of Hs.");
        }
    }

    private static ScatterAxes AxesOf(InputFile file, ScatterGrid grid)
    {
        var corner = Mentions(grid.Corner);
        var all = corner.Count == 2 ? corner : [.. corner.Union(grid.Captions.SelectMany(Mentions))];
        if (all.FindAll(axis => axis != ScatterAxis.Hs) is not [var period])
            throw file.Fault(grid.Line, "The diagram does not say which axis is Hs and whether the period is Tp or Tz.", AxesRemedy);

        // "Hs/Tp" does not say for certain which runs down the side, but a mean period in seconds far exceeds a mean Hs in metres.
        var (rows, columns) = (grid.MeanOfRows(), grid.Transposed().MeanOfRows());
        var bySize = HeightUnit(grid).Metres == 1 && Math.Max(rows, columns) > 1.5 * Math.Min(rows, columns);
        if (!bySize && corner.Count == 0)
            throw file.Fault(grid.Line, "The diagram does not say which axis is Hs.", AxesRemedy);
        return (bySize ? rows < columns : corner[0] == ScatterAxis.Hs)
            ? new ScatterAxes(ScatterAxis.Hs, period)
            : new ScatterAxes(period, ScatterAxis.Hs);
    }

    private static List<ScatterAxis> Mentions(string text) =>
    [
        .. Heading.WordsOf(text).Select(word => word switch
        {
            "height" or "significant" => Quantity.Hs,
            "peak" => Quantity.Tp,
            "zero" => Quantity.Tz,
            _ => Meaning.Of(Heading.Of(word))?.Quantity,
        }).Where(quantity => quantity is Quantity.Hs or Quantity.Tp or Quantity.Tz).Distinct().Select(quantity => quantity switch
        {
            Quantity.Hs => ScatterAxis.Hs,
            Quantity.Tp => ScatterAxis.Tp,
            _ => ScatterAxis.Tz,
        }),
    ];

    private static (string Unit, double Metres) HeightUnit(ScatterGrid grid)
    {
        var texts = grid.Captions.Where(text => Mentions(text).Contains(ScatterAxis.Hs)).Prepend(grid.Corner)
            .Concat(grid.Rows.Concat(grid.Columns).Select(label => label.Unit));
        var unit = texts.SelectMany(Heading.WordsOf).FirstOrDefault(word => word != "in" && ColumnCleaner.MetresIn(word) is not null)
            ?? "m";
        return (unit, ColumnCleaner.MetresIn(unit)!.Value);
    }
}
