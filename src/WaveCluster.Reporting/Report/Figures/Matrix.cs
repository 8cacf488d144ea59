using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>A plot's first layer set out in lines and columns, as the report draws it and the workbook holds it.</summary>
internal sealed class Matrix
{
    private readonly double[,] amounts;

    private Matrix(PlotData plot)
    {
        var cells = plot.First;
        var layer = cells.Layer;
        var whole = plot.Plot.Kind == PlotKind.Matrix ? plot.Layers.ElementAtOrDefault(1) : null;
        var lines = Steps(cells.Y, layer.YEnd is null ? null : cells.YEnd);
        var columns = Steps(cells.X, layer.XEnd is null ? null : cells.XEnd);
        Cells = cells;
        Lines = [.. lines.Values];
        Columns = whole is null ? [.. columns.Values] : [.. columns.Values, whole.Layer.Label];
        amounts = new double[Lines.Count, Columns.Count];
        for (var line = 0; line < Lines.Count; line++)
        {
            for (var column = 0; column < Columns.Count; column++)
                amounts[line, column] = double.NaN;
        }

        for (var cell = 0; cell < cells.Count; cell++)
            amounts[lines.IndexOfKey(cells.Y.Values[cell]), columns.IndexOfKey(cells.X.Values[cell])] = cells.Amount.Values[cell];
        for (var cell = 0; cell < whole?.Count; cell++)
            amounts[lines.IndexOfKey(whole.Y.Values[cell]), columns.Count] = whole.Amount.Values[cell];
    }

    /// <summary>Says what the lines (Y), the columns (X) and the amounts are.</summary>
    public LayerData Cells { get; }

    /// <summary>Their names, by rising value.</summary>
    public IReadOnlyList<string> Lines { get; }

    public IReadOnlyList<string> Columns { get; }

    /// <summary>NaN where the table has no such cell.</summary>
    public double this[int line, int column] => amounts[line, column];

    /// <summary>Whether a plot of this kind can be set out so.</summary>
    public static bool Suits(PlotKind kind) => kind is PlotKind.Matrix or PlotKind.ScatterDiagram or PlotKind.Rose;

    public static Matrix Of(PlotData plot) => new(plot);

    /// <param name="ends">Null where the values are no classes.</param>
    private static SortedList<double, string> Steps(Numbers starts, double[]? ends)
    {
        var steps = new SortedList<double, string>();
        foreach (var (cell, start) in starts.Values.Index())
            steps.TryAdd(start, NameOf(start, ends?[cell], starts.Subject));

        return steps;
    }

    private static string NameOf(double start, double? end, Subject subject) => end switch
    {
        _ when subject == Subject.Month => Phrases.Month(start),
        null => Digits.Exact(start),
        double.NaN => $"{Digits.Exact(start)} or more",
        _ => $"{Digits.Exact(start)} to {Digits.Exact(end.Value)}",
    };
}
