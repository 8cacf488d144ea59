using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean;

/// <summary>Reads one variable from sea states. The variable is looked up once, so a reading costs about as much as a field's.</summary>
internal readonly struct VariableReader
{
    private readonly Field field;

    /// <exception cref="ArgumentOutOfRangeException">A sea state has no such variable.</exception>
    public VariableReader(Variable variable)
    {
        field = variable == Variable.Hs ? Field.Hs
            : variable == Variable.Tp ? Field.Tp
            : variable == Variable.Tz ? Field.Tz
            : variable == Variable.Direction ? Field.Direction
            : throw new ArgumentOutOfRangeException(nameof(variable), variable.Name, "A sea state has no such variable.");
    }

    private enum Field
    {
        Hs,
        Tp,
        Tz,
        Direction,
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(in SeaState sea) =>
        field == Field.Hs ? sea.Hs
        : field == Field.Tp ? sea.Tp
        : field == Field.Tz ? sea.Tz
        : sea.Direction;
}
