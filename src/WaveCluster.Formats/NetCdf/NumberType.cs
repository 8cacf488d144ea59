namespace WaveCluster.Formats.NetCdf;

/// <summary>How a variable's numbers are stored.</summary>
/// <param name="Size">Bytes.</param>
internal readonly record struct NumberType(int Size, bool IsFloat = false, bool IsSigned = true)
{
    /// <summary>Just under the default fill values of real numbers and of 64-bit integers, which a double may not hold exactly.</summary>
    private const double NearFloatFill = 9.9e36, NearLongFill = 9.2e18;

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
}
