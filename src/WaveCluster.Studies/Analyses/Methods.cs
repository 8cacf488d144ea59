using WaveCluster.Studies.Analyses.AllSeaStates;
using WaveCluster.Studies.Analyses.AnnualMaxima;
using WaveCluster.Studies.Analyses.Contours;
using WaveCluster.Studies.Analyses.DesignWaves;
using WaveCluster.Studies.Analyses.Encounter;
using WaveCluster.Studies.Analyses.Lifetime;
using WaveCluster.Studies.Analyses.RandomStorm;
using WaveCluster.Studies.Analyses.StormPeaks;
using WaveCluster.Studies.Keys;

namespace WaveCluster.Studies.Analyses;

/// <summary>The registry of methods.</summary>
internal static class Methods
{
    public static Kind<Draft> All { get; } = new TaggedForm<Draft>(
        "method",
        null,
        ("all_sea_states", AllSeaStatesKeys.Form),
        ("lifetime_maximum", LifetimeAnalysis.Form),
        ("random_storm", RandomStormKeys.Form),
        ("storm_peaks", StormPeaksAnalysis.Form),
        ("annual_maxima", AnnualMaximaAnalysis.Form),
        ("contour", ContourAnalysis.Form),
        ("encounter", EncounterKeys.Form),
        ("design_wave", DesignWaveAnalysis.Form));
}
