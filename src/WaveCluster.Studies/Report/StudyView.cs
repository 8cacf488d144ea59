using System.Text.Json;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>A finished study as the report looks at it: the settings of any case, and the few tasks that it has room to draw.</summary>
internal sealed class StudyView
{
    /// <summary>How many sites, and how many cases of one analysis, get figures of their own.</summary>
    public const int MostDrawn = 4;

    private readonly List<TaskResult>[] tasks;

    public StudyView(StudyResults results)
    {
        Results = results;
        Study = JsonElement.Parse(Header.Study, new JsonDocumentOptions { MaxDepth = 1000 });
        tasks = [.. Header.Analyses.Select(_ => new List<TaskResult>())];
        foreach (var task in results.Tasks)
        {
            if (task.Rows.Length > 0 || task.Failure is not null) tasks[Header.Space.AnalysisOf(task.Task)].Add(task);
        }
    }

    public StudyResults Results { get; }

    public ResultsHeader Header => Results.Header;

    public JsonElement Study { get; }

    /// <summary>The places of the analyses that have results, without the site's.</summary>
    public IEnumerable<int> Analyses => Enumerable.Range(1, tasks.Length - 1).Where(analysis => tasks[analysis].Count > 0);

    /// <summary>Leaves out those of cases that have no such analysis.</summary>
    public IReadOnlyList<TaskResult> TasksOf(int analysis) => tasks[analysis];

    public TaskView View(TaskResult task) => new(this, task);

    /// <summary>Every task of an analysis where they are few, or else the first at each of the first sites.</summary>
    public List<TaskView> Drawn(int analysis)
    {
        var all = tasks[analysis];
        var drawable = all.FindAll(task => task.Tables.Count > 0) is { Count: > 0 } some ? some : all;
        var chosen = all.Count <= MostDrawn ? all : drawable.DistinctBy(task => Header.Space.SiteOf(task.Task)).Take(MostDrawn);
        return [.. chosen.Select(View)];
    }

    /// <summary>The value at a path of keys in one case; null where there is none.</summary>
    public JsonElement? Setting(int[] steps, params string[] path)
    {
        var value = Study;
        foreach (var key in path)
        {
            if (value.ValueKind != JsonValueKind.Object || !value.TryGetProperty(key, out value)) return null;
            if (value.ValueKind == JsonValueKind.String && value.GetString() is ['$', .. var name]) value = Variable(name, steps) ?? value;
        }

        return value.ValueKind == JsonValueKind.Null ? null : value;
    }

    private JsonElement? Variable(string name, int[] steps)
    {
        for (var i = 0; i < steps.Length; i++)
        {
            var (axis, label) = (Header.Axes[i].Name, Header.Axes[i].Labels[steps[i]]);
            var given = Study.GetProperty("sweep").GetProperty(axis);
            if (given.ValueKind == JsonValueKind.Object && given.TryGetProperty(label, out var set) && set.ValueKind == JsonValueKind.Object
                && set.TryGetProperty(name, out var member))
            {
                return member;
            }

            if (axis != name) continue;
            return given.ValueKind == JsonValueKind.Array ? given[steps[i]] : JsonElement.Parse($"\"{JsonEncodedText.Encode(label)}\"");
        }

        return null;
    }
}
