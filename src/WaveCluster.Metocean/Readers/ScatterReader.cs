using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Scatter;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers;

public enum ScatterAxis
{
    Hs,
    Tp,
    Tz,

    /// <summary>The energy period, which is converted to Tp.</summary>
    Te,

    /// <summary>The mean period of the first spectral moment, which is converted to Tz.</summary>
    Tm01,
}

/// <summary>What the labels down the side and along the top of a scatter diagram are.</summary>
public sealed record ScatterAxes(ScatterAxis Rows, ScatterAxis Columns);

/// <summary>Reads a scatter diagram from a text file or a workbook.</summary>
public static class ScatterReader
{
    /// <param name="axes">Overrides what the file says; needed where it says nothing.</param>
    /// <exception cref="InputException">The file is not a scatter diagram, or its axes are unknown.</exception>
    public static Reading<ScatterDiagram> Read(InputFile file, ScatterAxes? axes, string? sheet = null) =>
        ReadWith(file, axes, new RecordOptions { Sheet = sheet });

    /// <param name="axes">Overrides what the file says; needed where it says nothing.</param>
    /// <param name="options">Of these, the unit of Hs and the sheet apply to a diagram.</param>
    /// <exception cref="InputException">The file is not a scatter diagram, or its axes are unknown.</exception>
    public static Reading<ScatterDiagram> ReadWith(InputFile file, ScatterAxes? axes, RecordOptions options)
    {
        var table = TextTable.Load(file, options.Sheet);
        var grid = ScatterGrid.Find(table);
        var total = grid.Weights.Sum(row => row.Sum());
        if (total is not (> 0 and < double.PositiveInfinity))
            throw file.Fault(grid.Line, "The cells of the diagram add up to nothing.", "Give counts, percent or probabilities.");

        var account = new AccountBuilder();
        var names = new AxisNames(file, grid, options.HsUnit);
        axes ??= names.Axes();
        if ((axes.Rows == ScatterAxis.Hs) == (axes.Columns == ScatterAxis.Hs))
            throw file.Fault(null, "One axis must be Hs and the other a period.", AxisNames.AxesRemedy);

        var hsInRows = axes.Rows == ScatterAxis.Hs;
        var byHs = hsInRows ? grid : grid.Transposed();
        var metres = names.Metres;
        var periodAxis = hsInRows ? axes.Columns : axes.Rows;
        var conversion = PeriodConversion.Of(AxisNames.QuantityOf(periodAxis));
        var heights = ClassLabel.Classes(file, grid.Line, byHs.Rows, metres);
        var periods = ClassLabel.Classes(file, grid.Line, byHs.Columns, conversion?.Factor ?? 1);
        var period = periodAxis is ScatterAxis.Tz or ScatterAxis.Tm01 ? PeriodKind.Tz : PeriodKind.Tp;
        var diagram = new ScatterDiagram(
            [.. heights.Select(h => h.Class)],
            [.. periods.Select(t => t.Class)],
            period,
            [.. heights.Select(h => periods.Select(t => byHs.Weights[h.Index][t.Index]).ToArray())]);

        var kind = Math.Abs(total - 1) < 0.03 ? "probabilities"
            : Math.Abs(total - 100) < 3 ? "percent"
            : Math.Abs(total - 1000) < 30 ? "parts per thousand"
            : null;
        account.Note(
            file,
            $"{table.Description}; Hs in the {(hsInRows ? "rows" : "columns")}, "
            + $"{heights.Length} classes from {heights[0].Class.Lower:0.###} "
            + $"to {heights[^1].Class.Upper:0.###} m{(metres == 1 ? "" : $" (converted from {names.Unit})")}; "
            + $"{period}{(conversion is null ? "" : $" ({conversion.Description})")} in {periods.Length} classes from "
            + $"{periods[0].Class.Lower:0.###} to {periods[^1].Class.Upper:0.###} s; {kind ?? "counts"} that add up to {total:0.####}.");
        conversion?.Warn(account);
        names.ReviewPeriod(periodAxis, account);
        table.Sheets.WarnOfOthers(file, account);
        grid.ErrorCells.WarnOfErrorCells(file, "0", account);
        grid.PassedOver.WarnOfRowsPassedOver(file, account);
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

        var openRow = Array.FindIndex(byHs.Rows, label => double.IsNaN(label.Upper));
        if (openRow >= 0 && byHs.Weights[openRow].Sum() > 0)
        {
            account.Warn(
                "open_class",
                $"The highest class of Hs has no upper limit, and was taken to end at {diagram.HsClasses[^1].Upper:0.##} m.",
                "If higher seas were seen, give it its real limits, or use the record that the diagram was made from.");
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

        if (byHs.DoubtfulSide is { } side)
        {
            account.Warn(
                "axes_doubtful",
                $"The classes down the side were read from column {side + 1}, but column {side} could hold them too.",
                "Name the right one in the header, such as Hs, and give every column of counts its label.");
        }

        if (byHs.MeanOfRows() * metres > byHs.Transposed().MeanOfRows())
        {
            account.Warn(
                "axes_doubtful",
                "The mean Hs in metres exceeds the mean period in seconds, which no sea does.",
                "Check `axes` and the unit of Hs.");
        }
    }
}
