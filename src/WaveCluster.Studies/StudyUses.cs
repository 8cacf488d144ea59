using WaveCluster.Metocean.Data;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies;

/// <summary>What the analyses of a study take from its sites. A site's own facts describe that, and nothing that goes unused.</summary>
internal sealed class StudyUses
{
    /// <summary>The views of each record in the order of their first use, each with the line of that analysis.</summary>
    private readonly Dictionary<RecordSource, OrderedDictionary<RecordView, int>> views = [];

    /// <summary>What is asked of each view of a record, with the line of the first key that asks it.</summary>
    private readonly Dictionary<(RecordSource, RecordView), OrderedDictionary<RecordDemand, int>> demands = [];

    /// <summary>Whether any analysis needs a joint model.</summary>
    public bool Model { get; private set; }

    public void Note(TaskSettings task)
    {
        Model |= task.Analysis.UsesModel;
        if (task.Site.Source is not RecordSource record || task.Section is not { } section)
            return;

        views.TryAdd(record, []);
        views[record].TryAdd(task.Site.View, section.LineOf(null));
        foreach (var demand in task.Analysis.Demands)
        {
            demands.TryAdd((record, task.Site.View), []);
            demands[(record, task.Site.View)].TryAdd(demand, section.LineOf(demand.Key));
        }
    }

    public IEnumerable<(RecordDemand Demand, int Line)> DemandsOn(RecordSource record, RecordView view) =>
        demands.GetValueOrDefault((record, view))?.Select(each => (each.Key, each.Value)) ?? [];

    /// <summary>Each with the line of the first analysis that takes it.</summary>
    public IEnumerable<(RecordView View, int Line)> ViewsOf(RecordSource record) =>
        views.GetValueOrDefault(record)?.Select(each => (each.Key, each.Value)) ?? [];

    /// <summary>Those that its analyses name. Where there are no analyses, those that the site defines.</summary>
    public IEnumerable<Variable> VariablesOf(RecordSource record) => views.ContainsKey(record)
        ? ViewsOf(record).SelectMany(each => each.View.All).Distinct()
        : record.Variables.Defined.Select(definition => definition.Variable);

    /// <summary>
    /// The rows that a record's facts are of: its sea states, or the first variable that is studied where no analysis needs those. Null
    /// where there are no analyses, so that only the files can tell.
    /// </summary>
    public RecordView? MainViewOf(RecordSource record) => ViewsOf(record).Select(each => each.View).ToList() switch
    {
        [] => null,
        var all when all.Exists(view => view.HasSeaStates) => RecordView.Waves,
        [var first, ..] => new RecordView(first.Studied),
    };
}
