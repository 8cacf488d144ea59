namespace WaveCluster.Metocean.Responses;

/// <summary>The family of a short-term distribution: that of a response's largest value in one sea state.</summary>
public enum Law
{
    /// <summary>F = exp(−count·exp(−(x − location)/scale)).</summary>
    Gumbel,

    /// <summary>Peaks with Q = exp(−(x/scale)^shape), and F = (1 − Q)^count.</summary>
    Weibull,

    /// <summary>The peaks of a Gaussian response: Weibull of shape 2.</summary>
    Rayleigh,

    /// <summary>Rayleigh peaks, with F = exp(−count·Q).</summary>
    Poisson,

    /// <summary>Rayleigh peaks in groups, with Vanmarcke's decay rate.</summary>
    Vanmarcke,

    /// <summary>Rayleigh peaks in groups, with Lee's decay rate.</summary>
    Lee,
}
