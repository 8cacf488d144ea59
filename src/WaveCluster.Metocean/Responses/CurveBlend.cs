using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.Responses;

/// <summary>The weights of four entries that follow each other in a list, from <paramref name="First"/>.</summary>
internal readonly record struct CurveBlend(int First, double A, double B = 0, double C = 0, double D = 0)
{
    /// <summary>A list has so many entries after the last that may be first.</summary>
    public const int Padding = 3;

    public static CurveBlend Only(int index) => new(index, 1);

    /// <summary>Lagrange's cubic through four equally spaced entries, at a share of the way from the second to the third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CurveBlend Cubic(int first, double share)
    {
        var fromFirst = share + 1;
        var fromThird = share - 1;
        var fromFourth = share - 2;
        return new CurveBlend(
            first,
            share * fromThird * fromFourth * (-1.0 / 6),
            fromFirst * fromThird * fromFourth / 2,
            fromFirst * share * fromFourth / -2,
            fromFirst * share * fromThird * (1.0 / 6));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpectralMoments Of(SpectralMoments[] row)
    {
        var entries = row.AsSpan(First, Padding + 1);
        return A * entries[0] + B * entries[1] + (C * entries[2] + D * entries[3]);
    }

    /// <summary>The entries that have a weight.</summary>
    public IEnumerable<(T Entry, double Weight)> Among<T>(IReadOnlyList<T> entries)
    {
        var first = First;
        return new[] { A, B, C, D }.Index().Where(each => each.Item != 0).Select(each => (entries[first + each.Index], each.Item));
    }
}
