namespace WaveCluster.Metocean.Data;

public enum PeriodKind
{
    /// <summary>The spectral peak period.</summary>
    Tp,

    /// <summary>The mean zero-up-crossing period.</summary>
    Tz,
}
