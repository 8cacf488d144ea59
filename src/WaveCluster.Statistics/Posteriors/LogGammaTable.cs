using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics;

namespace WaveCluster.Statistics.Posteriors;

/// <summary>
/// The distribution of the logarithm of a gamma variable with rate 1. A posterior asks for it at every node of its grid, so it is tabled.
/// </summary>
internal sealed class LogGammaTable
{
    /// <summary>Between so many points, a straight line is within 1e-4 of the distribution.</summary>
    private const int Points = 512;

    /// <summary>The tables up to this shape are kept, since the sites of a map all ask for the same few.</summary>
    private const int LargestShapeKept = 500;

    /// <summary>2⁵². Adding it to a whole number leaves that number in the lowest bits of the sum.</summary>
    private const double IntoLowestBits = 4503599627370496.0;

    private static readonly ConcurrentDictionary<int, LogGammaTable> Kept = new();

    private readonly double first;
    private readonly double pointsPerUnit;

    /// <summary>From each point to the next.</summary>
    private readonly Segment[] segments = new Segment[Points];

    private LogGammaTable(int shape)
    {
        // The table ends where less than 1e-7 lies beyond it. The lower tail of a small shape is exponential, and so is longer.
        const double Deviations = 5.5, ExponentialReach = 12;
        var spread = Deviations / Math.Sqrt(shape);
        first = Math.Log(shape) - spread - ExponentialReach / shape;
        var last = Math.Log(shape) + spread;
        pointsPerUnit = (Points - 1) / (last - first);
        var below = new double[Points];
        for (var i = 1; i < Points - 1; i++)
            below[i] = SpecialFunctions.GammaLowerRegularized(shape, Math.Exp(first + i / pointsPerUnit));
        below[^1] = 1;
        for (var i = 0; i < Points; i++)
            segments[i] = new Segment(below[i], below[Math.Min(i + 1, Points - 1)] - below[i]);
    }

    /// <param name="shape">1 or more.</param>
    public static LogGammaTable Of(int shape) =>
        shape <= LargestShapeKept ? Kept.GetOrAdd(shape, each => new LogGammaTable(each)) : new LogGammaTable(shape);

    /// <summary>The probability that the logarithm is under a value, which may be infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cdf(double logarithm)
    {
        var position = (logarithm - first) * pointsPerUnit;
        if (!(position > 0))
            return 0;
        if (position >= Points - 1)
            return 1;

        var index = (int)position;
        return segments[index].Start + (position - index) * segments[index].Rise;
    }

    /// <summary>The weighted sum of <see cref="Cdf"/> over the logarithms at the nodes of a slice, which are overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double WeightedCdf(Span<double> logarithms, ReadOnlySpan<double> weights)
    {
        Span<long> indices = stackalloc long[TailGrid.Nodes];
        var lanes = MemoryMarshal.Cast<double, Vector<double>>(logarithms);
        var lanesOfIndices = MemoryMarshal.Cast<long, Vector<long>>(indices);
        var last = new Vector<double>(Points - 1);
        for (var i = 0; i < lanes.Length; i++)
        {
            var positions = (lanes[i] - new Vector<double>(first)) * pointsPerUnit;
            var isInside = Vector.GreaterThan(positions, Vector<double>.Zero);
            positions = Vector.ConditionalSelect(isInside, Vector.MinNative(positions, last), Vector<double>.Zero);
            var whole = Vector.Floor(positions);
            lanesOfIndices[i] = Vector.AsVectorInt64(whole + new Vector<double>(IntoLowestBits));
            lanes[i] = positions - whole;
        }

        var table = segments;
        var sum = 0.0;
        for (var i = 0; i < logarithms.Length; i++)
        {
            var segment = table[(int)indices[i]];
            sum += weights[i] * (segment.Start + logarithms[i] * segment.Rise);
        }

        return sum;
    }

    private readonly record struct Segment(double Start, double Rise);
}
