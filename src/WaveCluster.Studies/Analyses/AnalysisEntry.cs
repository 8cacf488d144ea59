using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Analyses;

/// <summary>What the rest of the study gives an analysis, in one case.</summary>
internal sealed record Surroundings(
    SiteSettings Site,
    int Seed,
    Func<double[]?> ReturnPeriods,
    IReadOnlyList<string> ResponseNames,
    Func<string, ResponseSettings?> Response);

/// <summary>An entry under <c>analyses</c> whose keys are each sound, but which has not yet met its site and its response.</summary>
internal sealed class AnalysisEntry(Method method, Section section)
{
    /// <summary>A method's own keys, with those that every method has.</summary>
    public static KeyMap<AnalysisEntry> KeysOf(Method method) => new(
        [.. method.Keys, AnalysisKeys.ReturnPeriodsKey, BootstrapSettings.Key], section => new AnalysisEntry(method, section))
    {
        IsDeferred = true,
    };

    /// <summary>Reads the analysis, and lays over it the modifiers that the study asks for.</summary>
    /// <exception cref="FaultNotedException">The settings do not go together.</exception>
    public TaskSettings Complete(Surroundings surroundings)
    {
        var site = surroundings.Site;
        var analysis = method.Read(new AnalysisKeys(section, surroundings));
        var task = new TaskSettings(site, surroundings.Seed, analysis, [method]) { Section = section };

        var simulator = site == SiteSettings.None ? null : analysis.Response as SimulatorSettings;
        if (simulator is not null)
        {
            RequireSupport(Modifier.Simulators, AnalysisKeys.ResponseKey, "a simulator", "Use a response of another type.");
            task = task.ModifiedBy(Simulated.Descriptor, new Simulated(analysis, simulator));
        }

        if (site.FollowsNorsok)
        {
            RequireSupport(Modifier.NorsokRule, null, "'sector_rule: norsok'", "Move this analysis to a study without that rule.");
            task = task.ModifiedBy(NorsokSector.Descriptor, new NorsokSector(task.Calculation, analysis.UsesSite));
        }

        if (Uncertainty(site, hasRuns: simulator is not null) is { } uncertainty)
            task = task.ModifiedBy(Bootstrap.Descriptor, new Bootstrap(task.Calculation, uncertainty));

        section.RefuseIdleKeys();
        return task;
    }

    /// <summary>Null where the analysis gets no intervals.</summary>
    private BootstrapSettings? Uncertainty(SiteSettings site, bool hasRuns)
    {
        if (section.Find(BootstrapSettings.Key) is not { } asked)
            return hasRuns && method.Supports.HasFlag(Modifier.Intervals) ? BootstrapSettings.OfSimulatorRuns : null;

        RequireSupport(Modifier.Intervals, BootstrapSettings.Key, "'uncertainty'", "Remove it.");
        var canResample = site.Source is RecordSource or SampleSource;
        if (!canResample && !hasRuns)
        {
            throw section.Fault(
                BootstrapSettings.Key, "'uncertainty' resamples a record or a list, and the site has neither.", "Remove it.");
        }

        return asked with { ResamplesSite = canResample, RedrawsRuns = hasRuns };
    }

    private void RequireSupport(Modifier modifier, Key? key, string what, string remedy)
    {
        if (!method.Supports.HasFlag(modifier))
            throw section.Fault(key, $"The method '{method.Name}' cannot be used with {what}.", remedy);
    }
}
