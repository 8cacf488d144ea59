using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.RandomStorm;

internal sealed record MostProbableSettings(bool OfLargestStep, WeibullFit Fit);

/// <param name="Replicates">Simulations of each storm; null to integrate exactly.</param>
/// <param name="UpperTail">The share that least squares uses; null to fit by moments.</param>
internal sealed record RatioSettings(int? Replicates, double? UpperTail, double? Location, double? Scale);

internal static class RandomStormKeys
{
    private static readonly Key<bool> Of = new(
        "of", Kinds.Choice(("whole_storm", false), ("largest_step", true)), "Whether it is that of the storm, or of its worst sea state.")
    { Default = "whole_storm" };

    private static readonly Key<MostProbableSettings> MostProbable = new(
        "most_probable",
        new Form<MostProbableSettings>([Of, .. WeibullKeys.All], keys => new(keys.Get(Of), WeibullKeys.Read(keys))),
        "The Weibull distribution of a storm's most probable largest response.")
    { Default = "{}" };

    private static readonly Key<int> Replicates =
        new("replicates", Kinds.Whole(1, 1_000_000), "Simulates each storm so often, in place of integrating.");
    private static readonly Key<double> Location = new("location", Kinds.Positive, "The location. Held where given.");

    private static readonly Key<bool> LeastSquares =
        new("fit", Kinds.Choice(("moments", false), ("least_squares", true)), "How the Gumbel is fitted.") { Default = "moments" };

    private static readonly Key<RatioSettings> Ratio = new(
        "ratio",
        new Form<RatioSettings>([Replicates, LeastSquares, WeibullKeys.UpperTail, Location, WeibullKeys.Scale], keys => new(
            keys.Optional(Replicates),
            keys.Get(LeastSquares) ? keys.Get(WeibullKeys.UpperTail) : null,
            keys.Optional(Location),
            keys.Optional(WeibullKeys.Scale))),
        "The Gumbel distribution of a storm's largest response over its most probable one.")
    { Default = "{}" };

    public static Form<Draft> Form() =>
        Draft.Form([AnalysisKeys.ResponseKey, .. AnalysisKeys.StormKeys, MostProbable, Ratio, AnalysisKeys.StormsPerYear], Read);

    private static RandomStormAnalysis Read(AnalysisKeys keys)
    {
        var section = keys.Section;
        var analysis = new RandomStormAnalysis(section.Get(MostProbable), section.Get(Ratio), section.Optional(AnalysisKeys.StormsPerYear))
        {
            ReturnPeriods = keys.ReturnPeriods(),
        };
        analysis = analysis with { Response = analysis.NeedsResponses ? keys.Response() : keys.ResponseOrHs() };
        if (analysis is { NeedsResponses: false, StormsPerYear: not null } && !section.Has(AnalysisKeys.Threshold)) return analysis;

        keys.NeedRecord(null, "Unless all its parameters and 'storms_per_year' are given, this method");
        return analysis with { Rule = AnalysisKeys.StormRule(section) };
    }
}
