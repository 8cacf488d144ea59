using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean;

/// <summary>A stationary sea. Heights are in metres and periods in seconds.</summary>
/// <param name="Seconds">How long it lasts.</param>
/// <param name="Direction">Degrees clockwise from north that the waves come from; NaN where unknown.</param>
public readonly record struct SeaState(double Hs, double Tp, double Tz, double Seconds, double Direction = double.NaN)
{
    /// <summary>The value of one of a row's variables.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A sea state has no such variable.</exception>
    internal double this[Variable variable]
    {
        // A response reads this for every row, and comparing references is far faster than comparing records.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ReferenceEquals(variable, Variable.Hs) ? Hs
            : ReferenceEquals(variable, Variable.Tp) ? Tp
            : ReferenceEquals(variable, Variable.Tz) ? Tz
            : ValueOfOther(variable);
    }

    public double Period(PeriodKind kind) => kind == PeriodKind.Tp ? Tp : Tz;

    public override string ToString() => $"Hs {Hs:G4} m and Tp {Tp:G4} s";

    private double ValueOfOther(Variable variable) =>
        variable == Variable.Direction ? Direction
        : variable == Variable.Hs ? Hs
        : variable == Variable.Tp ? Tp
        : variable == Variable.Tz ? Tz
        : throw new ArgumentOutOfRangeException(nameof(variable), variable.Name, "A sea state has no such variable.");
}
