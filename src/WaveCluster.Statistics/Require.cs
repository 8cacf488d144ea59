using System.Runtime.CompilerServices;

namespace WaveCluster.Statistics;

/// <summary>
/// Checks of the ranges of public parameters. Each returns its value or throws <see cref="ArgumentOutOfRangeException"/>, and each
/// refuses NaN. They are for a caller's mistakes: a bad value that comes from data is a <see cref="NotComputableException"/>.
/// </summary>
internal static class Require
{
    public static bool IsPositive(double value) => value > 0 && double.IsFinite(value);

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        double.IsFinite(value) ? value : throw OutOfRange(name, value, "a finite number");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        IsPositive(value) ? value : throw OutOfRange(name, value, "a finite number above 0");

    /// <summary>Infinity is allowed.</summary>
    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= 0 ? value : throw OutOfRange(name, value, "at or above 0");

    public static double Share(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value is > 0 and <= 1 ? value : throw OutOfRange(name, value, "above 0 and at most 1");

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value is > 0 and < 1 ? value : throw OutOfRange(name, value, "above 0 and below 1");

    public static double? FiniteOrNull(double? value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value is null ? null : Finite(value.Value, name);

    public static double? PositiveOrNull(double? value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value is null ? null : Positive(value.Value, name);

    public static int AtLeast(int value, int least, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least ? value : throw OutOfRange(name, value, $"at least {least}");

    /// <summary>Both ends are included.</summary>
    public static int Between(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least && value <= most ? value : throw OutOfRange(name, value, $"from {least} to {most}");

    public static ArgumentOutOfRangeException OutOfRange(string? name, object value, string range) =>
        new(name, value, $"The value must be {range}.");
}
