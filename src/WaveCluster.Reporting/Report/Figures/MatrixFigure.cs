using WaveCluster.Reporting.Report.Charts;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>A matrix of shares as a heat map, in per cent.</summary>
internal static class MatrixFigure
{
    /// <summary>A larger matrix has no room for a number in each cell.</summary>
    private const int MostNumberedLines = 36, MostNumberedColumns = 25;

    /// <summary>In pixels. The height follows the lines, within bounds.</summary>
    private const int AxisHeight = 70, LineHeight = 18, Lowest = 200, Tallest = 640;

    private const double HalfTile = 0.5;

    public static LaidOut Of(PlotData plot)
    {
        var matrix = Matrix.Of(plot);
        var isNumbered = matrix.Lines.Count <= MostNumberedLines && matrix.Columns.Count <= MostNumberedColumns;
        var tiles =
            from line in Enumerable.Range(0, matrix.Lines.Count)
            from column in Enumerable.Range(0, matrix.Columns.Count)
            let percent = 100 * matrix[line, column]
            select new Tile(column - HalfTile, column + HalfTile, line - HalfTile, line + HalfTile, percent)
            {
                Text = isNumbered ? Brief(percent) : null,
            };

        var height = Math.Clamp(AxisHeight + LineHeight * matrix.Lines.Count, Lowest, Tallest);
        var across = StepsOf(matrix.Cells.X, matrix.Columns);
        var up = StepsOf(matrix.Cells.Y, matrix.Lines);
        var chart = new Chart(across, up) { IsWide = true, Height = height };
        return new LaidOut(chart.Tiles([.. tiles], new Scale(matrix.Cells.Amount.Label, "%") { Min = 0, Max = 100 }));
    }

    private static Scale StepsOf(Numbers numbers, IReadOnlyList<string> names) =>
        Scale.Steps(Phrases.Heading(numbers.Label, numbers.Subject.Unit), names) with { MaySkipSteps = true };

    /// <summary>Only all of the time is written as 100, since the rare rest is what a designer looks for.</summary>
    private static string Brief(double percent) => percent switch
    {
        0 or 100 => $"{percent}",
        >= 99.995 => ">99.99",
        >= 99 => $"{percent:0.00}",
        _ => $"{percent:0.0}",
    };
}
