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
        if (analysis is { Response: RaoSettings rao, UsesSite: true } && keys.Site.Spectrum.FollowsRows)
            return analysis.Over == Over.Record ? analysis with { View = WithSpectra(analysis.View, rao, keys) } : throw OffRecord(keys);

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

    /// <summary>A view with all that the site's spectrum takes from each row for an RAO.</summary>
    public static RecordView WithSpectra(RecordView view, RaoSettings rao, AnalysisKeys keys) =>
        keys.Site.Spectrum.AddTo(view, withDirections: rao.Headings.Bow is not null);

    /// <summary>Refuses an RAO in sea states that are no rows of the record, where the site's spectrum needs those.</summary>
    public static FaultNotedException OffRecord(AnalysisKeys keys) => keys.Section.Fault(
        AnalysisKeys.ResponseKey,
        $"Under {keys.Site.Spectrum.Words} only the record's own sea states have a spectrum, and not those of a model or a contour.",
        "Set 'over: record', or in place of a contour use 'method: extremes'. 'type: torsethaugen' needs only Hs and Tp.");
}
