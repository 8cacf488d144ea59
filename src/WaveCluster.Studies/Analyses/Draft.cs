using WaveCluster.Studies.Analyses.Uncertainty;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Simulators;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses;

/// <summary>What the rest of the study gives an analysis, in one case.</summary>
internal sealed record Surroundings(
    SiteSettings Site, Func<double[]?> ReturnPeriods, IReadOnlyList<string> ResponseNames, Func<string, ResponseSettings?> Response);

/// <summary>An analysis whose keys are each sound, but which has not yet met its site and response.</summary>
internal sealed class Draft(Section section, Func<AnalysisKeys, Analysis> read)
{
    /// <summary>A method's form, with the keys that every method has besides its own.</summary>
    public static Form<Draft> Form(IReadOnlyList<Key> keys, Func<AnalysisKeys, Analysis> read) =>
        new([.. keys, AnalysisKeys.ReturnPeriodsKey, BootstrapSettings.Key], section => new Draft(section, read)) { IsDeferred = true };

    /// <exception cref="FaultNotedException">The settings do not go together.</exception>
    public Analysis Complete(Surroundings surroundings)
    {
        var (site, analysis) = (surroundings.Site, read(new AnalysisKeys(section, surroundings)));
        if (analysis.Response is SimulatorSettings simulator && site != SiteSettings.None) analysis = new Simulated(analysis, simulator);
        var hasRuns = analysis is Simulated;
        var uncertainty = section.Find(BootstrapSettings.Key) ?? (hasRuns ? BootstrapSettings.OfSimulatorRuns : null);
        if (site.FollowsNorsok) analysis = new NorsokSector(analysis);
        if (uncertainty is not null)
        {
            var canResample = site.Source is RecordSource or SampleSource;
            analysis = canResample || hasRuns
                ? new Bootstrap(analysis, uncertainty with { ResamplesSite = uncertainty.ResamplesSite && canResample }, site)
                : throw section.Fault(
                    BootstrapSettings.Key, "'uncertainty' resamples a record or a list, and the site has neither.", "Remove it.");
        }

        section.RefuseIdleKeys();
        return analysis;
    }
}
