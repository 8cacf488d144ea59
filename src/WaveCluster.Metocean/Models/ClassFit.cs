namespace WaveCluster.Metocean.Models;

/// <summary>How one class of Hs gets its lognormal parameters (Yao 2014, 3.1.2).</summary>
public enum ClassFit
{
    /// <summary>The mean and standard deviation of ln T, which is maximum likelihood.</summary>
    LogMoments,

    /// <summary>Those that give the mean and variance of T itself.</summary>
    Moments,

    /// <summary>Φ⁻¹(F) regressed on ln T.</summary>
    LeastSquares,
}
