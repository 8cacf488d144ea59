using WaveCluster.Studies.Analyses.AllSeaStates;
using WaveCluster.Studies.Analyses.AnnualMaxima;
using WaveCluster.Studies.Analyses.Contours;
using WaveCluster.Studies.Analyses.DesignWaves;
using WaveCluster.Studies.Analyses.Encounter;
using WaveCluster.Studies.Analyses.Everyday;
using WaveCluster.Studies.Analyses.Extremes;
using WaveCluster.Studies.Analyses.Fatigue;
using WaveCluster.Studies.Analyses.Lifetime;
using WaveCluster.Studies.Analyses.RandomStorm;
using WaveCluster.Studies.Analyses.ShortTermResponses;
using WaveCluster.Studies.Analyses.StormPeaks;
using WaveCluster.Studies.Analyses.Windows;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Analyses;

/// <summary>The methods that a study may name.</summary>
internal sealed class Methods(IReadOnlyList<Method> all)
{
    /// <summary>The registry.</summary>
    public static Methods BuiltIn { get; } = new(
    [
        ExtremesMethod.Descriptor,
        AllSeaStatesMethod.Descriptor,
        LifetimeMethod.Descriptor,
        RandomStormMethod.Descriptor,
        StormPeaksMethod.Descriptor,
        AnnualMaximaMethod.Descriptor,
        ContourMethod.Descriptor,
        EncounterMethod.Descriptor,
        DesignWaveMethod.Descriptor,
        StatisticsMethod.Descriptor,
        FatigueMethod.Descriptor,
        ShortTermMethod.Descriptor,
        WindowsMethod.Descriptor,
    ]);

    public IReadOnlyList<Method> All => all;

    /// <summary>Reads one entry under <c>analyses</c>.</summary>
    public Kind<AnalysisEntry> Entry { get; } = new TaggedKeyMap<AnalysisEntry>("method", fallback: null, [.. all.Select(Choice)]);

    private static (string Word, Func<KeyMap<AnalysisEntry>> Keys) Choice(Method method) =>
        (method.Name, () => AnalysisEntry.KeysOf(method));
}
