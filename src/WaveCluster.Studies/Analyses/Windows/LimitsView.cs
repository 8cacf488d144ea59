using WaveCluster.Metocean.Data;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>Decides which rows and variables of a record some limits need.</summary>
internal static class LimitsView
{
    /// <summary>
    /// Hs is the studied variable wherever it is needed, so that sectors are of the waves. Otherwise it is the first limited variable that
    /// has a direction. A wave period stands beside its height, so that a calm keeps its row.
    /// </summary>
    public static RecordView Of(IReadOnlyList<Limit> limits, AnalysisKeys keys)
    {
        var variables = ((RecordSource)keys.Site.Source!).Variables;
        var ofVariables = limits.OfType<VariableLimit>().ToList();
        var needed = limits.Select(limit => limit is VariableLimit own ? own.Height ?? own.Variable : Variable.Hs).ToList();
        var studied = needed.Contains(Variable.Hs) ? Variable.Hs : needed.Find(each => variables.DirectionOf(each) is not null);
        var periods = ofVariables.Where(limit => limit.Height is not null).Select(limit => limit.Variable);

        // In order of name, so that limits which are written in another order share their view.
        var view = new RecordView(studied ?? needed[0])
            .Needing(needed.OrderBy(variable => variable.Name, StringComparer.Ordinal))
            .With(periods.OrderBy(variable => variable.Name, StringComparer.Ordinal));
        var raos = limits.OfType<ResponseLimit>().Select(limit => limit.Response).OfType<RaoSettings>();
        return raos.Aggregate(view, (soFar, rao) => ResponseVariables.WithSpectra(soFar, rao, keys));
    }
}
