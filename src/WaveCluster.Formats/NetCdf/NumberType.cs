using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WaveCluster.Formats.NetCdf;

/// <summary>How a variable's numbers are stored.</summary>
/// <param name="Size">Bytes.</param>
internal readonly record struct NumberType(int Size, bool IsFloat = false, bool IsSigned = true)
{
    /// <summary>Just under the default fill values of real numbers and of 64-bit integers, which a double may not hold exactly.</summary>
    private const double NearFloatFill = 9.9e36, NearLongFill = 9.2e18;

    /// <summary>No number that is smaller than this in size is a default fill value.</summary>
    public double LeastDefaultFill => IsFloat ? NearFloatFill : short.MaxValue;

    /// <summary>Whether a number is what the NetCDF library writes to unset cells of a variable that names no fill value.</summary>
    public bool IsDefaultFill(double raw) => this switch
    {
        { IsFloat: true } => raw > NearFloatFill,
        { Size: 2, IsSigned: true } => raw == -short.MaxValue,
        { Size: 2 } => raw == ushort.MaxValue,
        { Size: 4, IsSigned: true } => raw == -int.MaxValue,
        { Size: 4 } => raw == uint.MaxValue,
        _ => Math.Abs(raw) > NearLongFill,
    };

    /// <param name="stored">In this machine's byte order.</param>
    public void Widen(ReadOnlySpan<byte> stored, Span<double> values)
    {
        switch (this)
        {
            case { IsFloat: true, Size: 4 }: Widen<float>(stored, values); break;
            case { IsFloat: true }: Widen<double>(stored, values); break;
            case { Size: 1, IsSigned: true }: Widen<sbyte>(stored, values); break;
            case { Size: 1 }: Widen<byte>(stored, values); break;
            case { Size: 2, IsSigned: true }: Widen<short>(stored, values); break;
            case { Size: 2 }: Widen<ushort>(stored, values); break;
            case { Size: 4, IsSigned: true }: Widen<int>(stored, values); break;
            case { Size: 4 }: Widen<uint>(stored, values); break;
            case { IsSigned: true }: Widen<long>(stored, values); break;
            default: Widen<ulong>(stored, values); break;
        }
    }

    [MethodImpl(HotPath.Compiled)]
    private static void Widen<T>(ReadOnlySpan<byte> stored, Span<double> values)
        where T : unmanaged, INumberBase<T>
    {
        var numbers = MemoryMarshal.Cast<byte, T>(stored)[..values.Length];
        for (var i = 0; i < numbers.Length; i++)
            values[i] = double.CreateTruncating(numbers[i]);
    }
}
