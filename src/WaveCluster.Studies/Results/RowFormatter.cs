namespace WaveCluster.Studies.Results;

/// <summary>Formats the rows of one analysis, case after case, without redoing what a case shares with the one before.</summary>
/// <param name="frame">Formats what does not depend on the numbers.</param>
/// <param name="line">Puts the numbers of a task's row into its frame.</param>
internal sealed class RowFormatter<TFrame, TLine>(Func<Row, TFrame> frame, Func<TFrame, TaskResult, int, TLine> line)
{
    private TaskResult? last;
    private TFrame[] frames = [];
    private TLine[] lines = [];

    /// <returns>Valid until the next call.</returns>
    public TLine[] Of(TaskResult task)
    {
        if (ReferenceEquals(task, last)) return lines;
        if (task.Rows != last?.Rows) (frames, lines) = ([.. task.Rows.Select(frame)], new TLine[task.Rows.Length]);
        for (var i = 0; i < lines.Length; i++) lines[i] = line(frames[i], task, i);
        last = task;
        return lines;
    }
}
