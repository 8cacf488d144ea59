using WaveCluster.Metocean;
using WaveCluster.Studies.Execution;

namespace WaveCluster.Studies.Results;

/// <summary>The tasks of one analysis that share a warning's code, or that failed, told by the first of them.</summary>
/// <param name="Case">Names the axes and steps of that first one; empty where it holds for every case.</param>
internal sealed record Remark(string Analysis, string Case, Caveat Caveat, int Tasks);

/// <summary>A finished study, read from its artifact: a version, the header, and chunks of task results.</summary>
internal sealed class StudyResults
{
    public const string FailureCode = "failed";

    private const int Magic = 0x52435755, FormatVersion = 1;
    private readonly TaskResult[] tasks;

    private StudyResults(BinaryReader reader)
    {
        if (reader.ReadInt32() != Magic || reader.ReadInt32() != FormatVersion)
        {
            throw new IOException("These results were stored by a later release of WaveCluster. Upgrade to open them.");
        }

        Header = ResultsHeader.Read(reader);
        tasks = new TaskResult[Header.Space.Tasks];
        for (var chunks = reader.ReadInt32(); chunks > 0; chunks--)
        {
            foreach (var result in ResultCodec.Read(reader)) tasks[result.Task] = result;
        }
    }

    public ResultsHeader Header { get; }

    public IReadOnlyList<TaskResult> Tasks => tasks;

    /// <summary>The steps of each case, with the last axis changing fastest.</summary>
    public IEnumerable<int[]> Cases => Enumerable.Range(0, Header.Space.Cases).Select(Header.Space.StepsOfCase);

    public static StudyResults Read(byte[] artifact) => Bytes.Read(artifact, reader => new StudyResults(reader));

    public static byte[] Write(ResultsHeader header, IReadOnlyList<byte[]> chunks) => Bytes.Write(
        writer =>
        {
            writer.Write(Magic);
            writer.Write(FormatVersion);
            header.Write(writer);
            writer.Write(chunks.Count);
            foreach (var chunk in chunks) writer.Write(chunk);
        },
        chunks.Sum(chunk => chunk.Length) + (1 << 16));

    /// <param name="analysis">Its place in the header's list.</param>
    public TaskResult Of(int analysis, int[] steps) => tasks[Header.Space.TaskOf(analysis, steps)];

    /// <summary>The analysis of a task, and its step on each axis that it depends on.</summary>
    public (string Analysis, IReadOnlyList<(string Axis, string Label)> Case) Describe(TaskResult task)
    {
        var (analysis, steps) = Header.Space.Locate(task.Task);
        var axes = Header.Space.SiteAxes.Concat(Header.Space.OwnAxes[analysis]).Order();
        return (Header.Analyses[analysis], [.. axes.Select(axis => (Header.Axes[axis].Name, Header.Axes[axis].Labels[steps[axis]]))]);
    }

    /// <summary>Failures first, and then warnings.</summary>
    public IReadOnlyList<Remark> Remarks() =>
    [
        .. from task in tasks
           from caveat in task.Failure is null ? task.Caveats : [new Caveat(FailureCode, task.Failure, ""), .. task.Caveats]
           group (task, caveat) by (Header.Space.AnalysisOf(task.Task), caveat.Code) into alike
           orderby alike.Key.Code != FailureCode
           let first = Describe(alike.First().task)
           let steps = string.Join(", ", first.Case.Select(step => $"{step.Axis} = {step.Label}"))
           select new Remark(first.Analysis, steps, alike.First().caveat, alike.DistinctBy(each => each.task.Task).Count()),
    ];
}
