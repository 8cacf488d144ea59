using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean;

/// <summary>Reads one variable from sea states. The variable is looked up once, so a wave's costs about as much as a field.</summary>
internal readonly struct VariableReader
{
    private readonly Field field;
    private readonly string name;

    public VariableReader(Variable variable)
    {
        name = variable.Name;
        field = variable == Variable.Hs ? Field.Hs
            : variable == Variable.Tp ? Field.Tp
            : variable == Variable.Tz ? Field.Tz
            : variable == Variable.Direction ? Field.Direction
            : Field.Further;
    }

    private enum Field
    {
        Hs,
        Tp,
        Tz,
        Direction,
        Further,
    }

    /// <exception cref="ArgumentOutOfRangeException">The sea state has no such variable.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(in SeaState sea) =>
        field == Field.Hs ? sea.Hs
        : field == Field.Tp ? sea.Tp
        : field == Field.Tz ? sea.Tz
        : field == Field.Direction ? sea.Direction
        : ReadFurther(sea.Further, name);

    private static double ReadFurther(FurtherValues? further, string name) =>
        further?.Find(name) ?? throw new ArgumentOutOfRangeException(nameof(name), name, "The sea state has no such variable.");
}
