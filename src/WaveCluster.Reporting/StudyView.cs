using WaveCluster.Results;

namespace WaveCluster.Reporting;

/// <summary>A finished study as a reader looks at it: by analysis, and with each remark once.</summary>
internal sealed class StudyView
{
    /// <summary>The terminal has room for the answers of so many positions.</summary>
    private const int MostPositionsListed = 20;

    private readonly List<TaskResult>[] tasksByAnalysis;
    private Dictionary<int, double>? yearsBySite;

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

    /// <summary>Whether it has too many positions for a summary to name them all.</summary>
    public bool IsLargeMap => Header.Map is { Locations.Count: > MostPositionsListed };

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
            return Phrases.Selection(phrases);
        }
    }

    /// <summary>The observed years of the variable of a site that has most. Null where no task of that site tells.</summary>
    public double? YearsAt(int site)
    {
        yearsBySite ??= Results.Tasks.Where(task => task.Description.YearsObserved is not null)
            .AggregateBy(task => Header.Space.SiteOf(task.Task), 0.0, (most, task) => Math.Max(most, task.Description.YearsObserved!.Value))
            .ToDictionary();
        return yearsBySite.TryGetValue(site, out var years) ? years : null;
    }

    /// <summary>Leaves out those of cases that have no such analysis.</summary>
    public IReadOnlyList<TaskResult> TasksOf(int analysis) => tasksByAnalysis[analysis];

    public TaskView View(TaskResult task) => new(this, task);
}
