using WaveCluster.Results;

namespace WaveCluster.Reporting.Files;

/// <summary>The text of a row before its numbers, and that after them.</summary>
internal sealed record RowFrame(string Before, string After);

/// <summary>Formats the rows of one analysis, case after case, without redoing what a case shares with the one before.</summary>
/// <param name="frameOf">Formats what does not depend on the numbers. It is given the row and its unit.</param>
/// <param name="lineOf">Puts the numbers of a task's row into its frame.</param>
internal sealed class RowFormatter(Func<Row, string, RowFrame> frameOf, Func<RowFrame, TaskResult, int, string> lineOf)
{
    private TaskResult? last;
    private RowFrame[] frames = [];
    private string[] lines = [];

    /// <returns>Valid until the next call.</returns>
    public string[] Of(TaskResult task)
    {
        if (ReferenceEquals(task, last))
            return lines;

        if (task.Rows != last?.Rows || task.Description.Response.Unit != last.Description.Response.Unit)
        {
            frames = Array.ConvertAll(task.Rows, row => frameOf(row, task.Description.UnitOf(row.Quantity)));
            lines = new string[task.Rows.Length];
        }

        for (var i = 0; i < lines.Length; i++)
            lines[i] = lineOf(frames[i], task, i);
        last = task;
        return lines;
    }
}
