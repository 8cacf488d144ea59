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
        var heights = ScatterClasses.Of(file, grid.Line, byHs.Rows, metres);
        var periods = ScatterClasses.Of(file, grid.Line, byHs.Columns, conversion?.Factor ?? 1);
        var period = periodAxis is ScatterAxis.Tz or ScatterAxis.Tm01 ? PeriodKind.Tz : PeriodKind.Tp;
        var diagram = new ScatterDiagram(
            [.. heights.Select(h => h.Class)],
            [.. periods.Select(t => t.Class)],
            period,
            [.. heights.Select(h => periods.Select(t => byHs.Weights[h.Index][t.Index]).ToArray())]);

        var kind = KindOfShares(total);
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
        ScatterReview.Write(diagram, byHs, metres, holdsShares: kind is not null, account);
        return account.For(diagram);
    }

    /// <summary>Rounded shares add up to within 3% of their whole. Null for any other total, which is one of counts.</summary>
    private static string? KindOfShares(double total)
    {
        if (Math.Abs(total - 1) < 0.03)
            return "probabilities";
        if (Math.Abs(total - 100) < 3)
            return "percent";
        return Math.Abs(total - 1000) < 30 ? "parts per thousand" : null;
    }
}
