using WaveCluster.Metocean.Data;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

/// <summary>Joins the further variables of a response to the site that must give them.</summary>
internal static class ResponseVariables
{
    /// <summary>The standard variables, and those that any of some sources defines.</summary>
    public static IReadOnlyList<Variable> KnownTo(params IEnumerable<DataSource?> sources)
    {
        var defined = sources.OfType<RecordSource>().SelectMany(record => record.Variables.Defined);
        return [.. Variable.Standard.Concat(defined.Select(each => each.Variable)).DistinctBy(variable => variable.Name)];
    }

    /// <summary>The analysis, with the variables of its response in its view of the record.</summary>
    /// <exception cref="FaultNotedException">Its sea states are not those of a record, and so have no such variables.</exception>
    public static Analysis AddTo(Analysis analysis, AnalysisKeys keys)
    {
        if (analysis is not { Response: { VariableNames.Count: > 0 } response, UsesSite: true })
            return analysis;

        if (keys.Site.Source is RecordSource record && (analysis.Over == Over.Record || response.HasAssociatedValues))
        {
            var variables = response.VariableNames.Select(record.Variables.Named);
            return analysis with { View = analysis.Over == Over.Record ? analysis.View.Needing(variables) : analysis.View.With(variables) };
        }

        response.RequireOnly(KnownTo(keys.Site.Source));
        if (response.HasAssociatedValues)
            keys.RequireRecord(AnalysisKeys.ResponseKey, $"The response '{response.Name}', with its 'variables',");

        throw keys.Section.Fault(
            AnalysisKeys.ResponseKey,
            $"The response '{response.Name}' reads {string.Join(" and ", response.VariableNames)}, and the sea states of a "
            + $"{(analysis.Over == Over.Scatter ? "scatter diagram" : "model")} have only hs, tp and tz.",
            (keys.Site.Source is RecordSource ? "Use" : "Give the site a 'record', and use")
            + " 'over: record', or for a contour 'kind: direct_iform'.");
    }
}
