using SpreadCheetah;
using WaveCluster.Reporting.Files;
using WaveCluster.Reporting.Report.Figures;
using static WaveCluster.Reporting.Workbook.SheetWriter;

namespace WaveCluster.Reporting.Workbook;

/// <summary>A table that is drawn as a matrix, set out as one. Each case has a block of its own, under its own heading.</summary>
internal sealed class MatrixSheet(StudyView study, SweptTable table)
{
    /// <summary>Null where the table is no matrix in any case.</summary>
    public string[]? Heading => Matrices().Select(each => HeadingOf(each.Matrix)).FirstOrDefault();

    /// <summary>Those under the first heading.</summary>
    /// <param name="caseOf">Gives the cells of the axes for the steps of a case.</param>
    public IEnumerable<DataCell[]> Rows(Func<int[], DataCell[]> caseOf)
    {
        foreach (var (index, (steps, matrix)) in Matrices().Index())
        {
            var start = caseOf(steps);
            if (index > 0)
            {
                yield return [];
                yield return [.. start, .. HeadingOf(matrix).Select(Text)];
            }

            foreach (var (line, name) in matrix.Lines.Index())
                yield return [.. start, Text(name), .. matrix.Columns.Select((_, column) => Number(matrix[line, column]))];
        }
    }

    private static string[] HeadingOf(Matrix matrix)
    {
        static string Name(Numbers numbers) => Phrases.Heading(numbers.Label, numbers.Subject.Unit);
        return [$"{Name(matrix.Cells.Amount)}: {Name(matrix.Cells.Y)} down, {Name(matrix.Cells.X)} across", .. matrix.Columns];
    }

    private IEnumerable<(int[] Steps, Matrix Matrix)> Matrices() =>
        from part in table.Parts()
        from plot in PlotData.Of(study.View(part.Task), (own, plot) => own.Name == table.Name && Matrix.Suits(plot.Kind))
        select (part.Steps, Matrix.Of(plot));
}
