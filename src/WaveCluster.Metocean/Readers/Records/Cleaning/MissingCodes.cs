using System.Runtime.CompilerServices;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>The numbers and words that a user says stand for no value, and the numbers that providers usually write.</summary>
/// <param name="stated">Separated by blanks.</param>
internal sealed class MissingCodes(string? stated)
{
    /// <summary>The codes that are the ends of a 16-bit integer, and all larger ones, start here.</summary>
    private const double LeastLargeCode = 32_766;

    /// <summary>Nothing that is measured is closer to 0 than this, unless it is 0.</summary>
    private const double LeastMeasured = 1e-25;

    private readonly string padded = $" {stated} ";
    private readonly List<double> numbers = NumbersIn(stated);

    /// <summary>Whether a number that is impossible in its column is a well-known code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsUsual(double value) =>
        value == -1 || Math.Abs(value) is 9 or 9.9 or 9.99 or 9.999 or (>= 99 and < 100) or (>= 999 and < 1000) or (>= 9999 and < 10_000)
            or >= LeastLargeCode;

    /// <summary>MIKE writes a number such as 1e-35 or -1e-30 for a deleted value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDeleted(double value) => Math.Abs(value) is > 0 and < LeastMeasured;

    /// <summary>Whether any of some values that are not negative <see cref="IsDeleted"/>.</summary>
    public static bool HasDeleted(ReadOnlySpan<double> values) =>
        Scan.CountWithin(values, double.Epsilon, Math.BitDecrement(LeastMeasured)) > 0;

    /// <summary>Whether the user listed these words.</summary>
    public bool Lists(string cell) => cell.Length > 0 && padded.Contains($" {cell} ", StringComparison.Ordinal);

    public bool Lists(double value) => numbers.Contains(value);

    /// <summary>Puts NaN in place of the numbers that the user listed.</summary>
    public void RemoveFrom(Span<double> values)
    {
        foreach (var code in numbers)
            values.Replace(code, double.NaN);
    }

    private static List<double> NumbersIn(string? stated)
    {
        var numbers = new List<double>();
        foreach (var word in stated?.Split(' ') ?? [])
        {
            if (Numbers.TryParse(word, out var code))
                numbers.Add(code);
        }

        return numbers;
    }
}
