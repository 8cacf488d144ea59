namespace WaveCluster.Results;

/// <summary>One step of a sweep's axis.</summary>
internal sealed record Step(string Axis, string Label)
{
    public override string ToString() => $"{Axis} = {Label}";
}

/// <summary>Everything that a finished study found.</summary>
internal sealed class StudyResults
{
    private readonly TaskResult[] tasks;
    private readonly Lazy<List<Coordinate>> furtherCoordinates;

    /// <param name="results">One for each of the header's tasks, in any order.</param>
    public StudyResults(ResultsHeader header, IEnumerable<TaskResult> results)
    {
        Header = header;
        tasks = new TaskResult[header.Space.Tasks];
        foreach (var result in results)
            tasks[result.Task] = result;
        furtherCoordinates = new(FindFurtherCoordinates);
    }

    public ResultsHeader Header { get; }

    public IReadOnlyList<TaskResult> Tasks => tasks;

    /// <summary>The steps of each case, with the last axis changing fastest.</summary>
    public IEnumerable<int[]> Cases => Enumerable.Range(0, Header.Space.Cases).Select(Header.Space.StepsOfCase);

    /// <summary>The coordinates that any row has, besides return period and design life, in the order of their columns.</summary>
    public IReadOnlyList<Coordinate> FurtherCoordinates => furtherCoordinates.Value;

    /// <summary>Return period and design life, and then the <see cref="FurtherCoordinates"/>.</summary>
    public IReadOnlyList<Coordinate> Coordinates => [Coordinate.ReturnPeriod, Coordinate.DesignLife, .. FurtherCoordinates];

    /// <param name="analysis">Its place in the header's list.</param>
    public TaskResult Of(int analysis, int[] steps) => tasks[Header.Space.TaskOf(analysis, steps)];

    /// <summary>The name of a task's analysis.</summary>
    public string AnalysisOf(TaskResult task) => Header.Analyses[Header.Space.AnalysisOf(task.Task)];

    /// <summary>A task's step on each axis that it depends on.</summary>
    public IReadOnlyList<Step> CaseOf(TaskResult task)
    {
        var (analysis, steps) = Header.Space.Locate(task.Task);
        return [.. Header.Space.AxesOf(analysis).Select(axis => new Step(Header.Axes[axis].Name, Header.Axes[axis].Labels[steps[axis]]))];
    }

    private List<Coordinate> FindFurtherCoordinates()
    {
        // Tasks with the same rows share one array of them, so there are few arrays to look through.
        var used = tasks.Select(task => task.Rows).Distinct()
            .SelectMany(rows => rows)
            .SelectMany(row => row.Place.Positions, (_, position) => position.Coordinate)
            .DistinctBy(coordinate => coordinate.Name)
            .Where(coordinate => !coordinate.IsHorizon)
            .ToList();
        var usual = Coordinate.Usual.IntersectBy(used.Select(each => each.Name), each => each.Name);
        return [.. usual.UnionBy(used, each => each.Name)];
    }
}
