using WaveCluster.Results;

namespace WaveCluster.Reporting;

/// <summary>A finished study as a reader looks at it: by analysis, and with each remark once.</summary>
internal sealed class StudyView
{
    private readonly List<TaskResult>[] tasksByAnalysis;

    public StudyView(StudyResults results)
    {
        Results = results;
        tasksByAnalysis = [.. Header.Analyses.Select(_ => new List<TaskResult>())];
        foreach (var task in results.Tasks)
        {
            if (task.Rows.Length > 0 || task.Failure is not null)
                tasksByAnalysis[Header.Space.AnalysisOf(task.Task)].Add(task);
        }

        Remarks = new RemarkIndex(this);
    }

    public StudyResults Results { get; }

    public ResultsHeader Header => Results.Header;

    public RemarkIndex Remarks { get; }

    /// <summary>The places of the analyses that have results, without the site's.</summary>
    public IEnumerable<int> Analyses =>
        Enumerable.Range(1, tasksByAnalysis.Length - 1).Where(analysis => tasksByAnalysis[analysis].Count > 0);

    /// <summary>Such as "Only the sea states in Jan from 15° to 45° are counted." Null unless that holds for every case.</summary>
    public string? Selection
    {
        get
        {
            var sites = TasksOf(ResultsHeader.SiteAnalysis);
            var phrases = sites.Count == 0 ? [] : Phrases.SharedBy(sites, site => site.Description.Settings.Select(each => each.Phrase));
            return phrases.Count == 0 ? null : $"Only the sea states {string.Join(' ', phrases)} are counted.";
        }
    }

    /// <summary>Leaves out those of cases that have no such analysis.</summary>
    public IReadOnlyList<TaskResult> TasksOf(int analysis) => tasksByAnalysis[analysis];

    public TaskView View(TaskResult task) => new(this, task);
}
