namespace WaveCluster.Metocean.Spectra;

/// <summary>What the spectrum of a sea state follows from.</summary>
internal enum SpectrumKind
{
    /// <summary>One peak, from Hs and Tp. Pierson-Moskowitz is the one with no enhancement.</summary>
    Jonswap,

    /// <summary>Two peaks, from Hs and Tp.</summary>
    Torsethaugen,

    /// <summary>Two JONSWAP spectra, from the Hs, Tp and direction that a record's row has for each part.</summary>
    WindSeaAndSwell,

    /// <summary>The densities of a record's row.</summary>
    Measured,
}
