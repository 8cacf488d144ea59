using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean;

/// <summary>A stationary sea. Heights are in metres and periods in seconds.</summary>
/// <param name="Seconds">How long it lasts.</param>
/// <param name="Direction">Degrees clockwise from north that the waves come from; NaN where unknown.</param>
public readonly record struct SeaState(double Hs, double Tp, double Tz, double Seconds, double Direction = double.NaN)
{
    /// <summary>The value of one of a row's variables. A loop over many rows should keep a <see cref="VariableReader"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A sea state has no such variable.</exception>
    internal double this[Variable variable] => new VariableReader(variable).Read(this);

    public double Period(PeriodKind kind) => kind == PeriodKind.Tp ? Tp : Tz;

    public override string ToString() => $"Hs {Hs:G4} m and Tp {Tp:G4} s";
}
