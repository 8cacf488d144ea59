using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Variables.Names;

/// <summary>Knows the names of the water level. The total comes before the tide alone, and a surge is never taken.</summary>
internal static class WaterLevelNames
{
    private static readonly string[] Starts = ["waterlevel", "sealevel", "seasurfaceheight", "seasurfaceelevation", "watersurface"];

    /// <summary>Null for any other name.</summary>
    public static Field? Of(Wordset words)
    {
        var all = words.All;
        if (FlowNames.IsOfWaves(words) || all.Has("pressure", "temperature", "wind", "surge", "residual", "anomaly", "trend"))
            return null;

        var isOfTideAlone = all.Has("predicted", "prediction", "astronomical", "tidal", "tide");
        var name = words.Name;
        var isCode = name.Key is "zos" or "slev" or "wlv" or "wlev" or "wl" or "twl" or "ssh" or "zeta" or "tide";

        // "Height above sea level" has the same words, so they must lead the name, after any that only qualify them.
        var lead = string.Concat(name.Words.SkipWhile(IsQualifier));
        var isPhrase = Array.Exists(Starts, start => lead.StartsWith(start, StringComparison.Ordinal))
            || lead is "surfaceelevation" or "waterelevation"
            || (isOfTideAlone && lead is ("level" or "height" or "elevation"));
        return isCode || isPhrase ? new Field(Variable.WaterLevel, isOfTideAlone ? Field.Related : Field.Exact) : null;
    }

    private static bool IsQualifier(string word) =>
        word is "total" or "observed" or "measured" or "still" or "verified" or "predicted" or "astronomical" or "tidal" or "tide";
}
