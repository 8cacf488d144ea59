using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>The variables that one instrument or model gives, and that therefore share flags, levels and conventions.</summary>
internal enum Family
{
    /// <summary>The total sea, the wind sea and the swell.</summary>
    Waves,
    Wind,
    Current,
    WaterLevel,

    /// <summary>Those that a study adds.</summary>
    Other,
}

internal static class Families
{
    public static Family Of(Variable variable)
    {
        if (Flow.Of(variable) is { } flow)
            return flow.Family;
        if (variable == Variable.WaterLevel)
            return Family.WaterLevel;
        return Variable.Standard.Contains(variable) ? Family.Waves : Family.Other;
    }

    /// <summary>The family that the subject of a flag stands for, as "wind" does in "wind_qc". Null for any other subject.</summary>
    public static Family? NamedBy(ColumnName subject) => subject.Key switch
    {
        "wind" or "winds" => Family.Wind,
        "current" or "currents" => Family.Current,
        "tide" or "level" or "waterlevel" or "sealevel" => Family.WaterLevel,
        _ => null,
    };
}
