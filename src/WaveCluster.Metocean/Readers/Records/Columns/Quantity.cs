namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>What a column or variable may hold.</summary>
internal enum Quantity
{
    Hs,
    Tp,
    Tz,
    Direction,
    PeakFrequency,
    EnergyPeriod,

    /// <summary>The period of the first spectral moment, Tm01.</summary>
    MeanPeriod,

    /// <summary>A wave period whose name does not say which.</summary>
    UnnamedPeriod,

    /// <summary>Anything but a wave parameter.</summary>
    Other,
}
