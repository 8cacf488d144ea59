namespace WaveCluster.Metocean.Contours;

public enum ContourKind
{
    /// <summary>Winterstein et al. (1993): the circle of radius Φ⁻¹(1 − p) in normal space.</summary>
    Iform,

    /// <summary>Chai and Leira (2018): the circle that holds 1 − p.</summary>
    Isorm,

    /// <summary>Haselsteiner et al. (2017): the level set of the density that holds 1 − p.</summary>
    HighestDensity,

    /// <summary>Huseby et al. (2013): the intersection of the half-planes that each hold 1 − p.</summary>
    DirectSampling,
}
