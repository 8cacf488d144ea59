using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WaveCluster.Metocean.Responses;

/// <summary>The moments m0, m1, m2 and m4 of a spectrum by rad/s. They share a vector, so all four are added at once.</summary>
internal readonly struct SpectralMoments
{
    /// <summary>Below this, the sea misses a response's frequencies, and ratios of the moments would be rounding errors.</summary>
    private const double Least = 1e-60;

    private readonly Vector256<double> moments;

    public SpectralMoments(double m0, double m1, double m2, double m4) => moments = Vector256.Create(m0, m1, m2, m4);

    private SpectralMoments(Vector256<double> moments) => this.moments = moments;

    public double M0 => moments[0];

    public double M1 => moments[1];

    public double M2 => moments[2];

    public double M4 => moments[3];

    /// <summary>Whether there is no response. Moments that have overflowed do not pass for none, and so fail their result.</summary>
    public bool IsZero => M0 <= Least || M2 <= Least;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpectralMoments operator +(SpectralMoments a, SpectralMoments b) => new(a.moments + b.moments);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpectralMoments operator *(double factor, SpectralMoments a) => new(factor * a.moments);

    /// <summary>Those of a variance of 1 that is all at one frequency.</summary>
    public static SpectralMoments At(double frequency)
    {
        var square = frequency * frequency;
        return new SpectralMoments(1, frequency, square, square * square);
    }
}
