namespace WaveCluster.Metocean.Responses;

/// <summary>The spectral moments of a response, for a sea of unit variance.</summary>
internal readonly record struct SpectralMoments(double M0, double M1, double M2)
{
    public static SpectralMoments operator +(SpectralMoments a, SpectralMoments b) => new(a.M0 + b.M0, a.M1 + b.M1, a.M2 + b.M2);

    public static SpectralMoments operator *(double factor, SpectralMoments a) => new(factor * a.M0, factor * a.M1, factor * a.M2);
}
