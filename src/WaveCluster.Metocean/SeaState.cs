using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean;

/// <summary>A stationary sea. Heights are in metres and periods in seconds.</summary>
/// <param name="Seconds">How long it lasts.</param>
/// <param name="Direction">Degrees clockwise from north that the waves come from; NaN where unknown.</param>
public readonly record struct SeaState(double Hs, double Tp, double Tz, double Seconds, double Direction = double.NaN)
{
    /// <summary>For hot loops, in which an initialiser would cost a copy.</summary>
    internal SeaState(double hs, double tp, double tz, double seconds, double direction, FurtherValues? further)
        : this(hs, tp, tz, seconds, direction)
    {
        Further = further;
    }

    /// <summary>Null for a sea state of waves alone.</summary>
    internal FurtherValues? Further { get; init; }

    /// <summary>The value of one of a row's variables. A loop over many rows should keep a <see cref="VariableReader"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">This sea state has no such variable.</exception>
    internal double this[Variable variable] => new VariableReader(variable).Read(this);

    public double Period(PeriodKind kind) => kind == PeriodKind.Tp ? Tp : Tz;

    public override string ToString() => $"Hs {Hs:G4} m and Tp {Tp:G4} s" + (Further is null ? "" : $" ({Further})");

    /// <summary>The same waves with values of further variables, in place of any that it had. The waves' direction may be one.</summary>
    /// <param name="values">One for each variable. They are copied.</param>
    internal SeaState With(IReadOnlyList<Variable> variables, double[] values)
    {
        if (variables.Count != values.Length)
            throw new ArgumentException($"There are {values.Length} values for {variables.Count} variables.", nameof(values));

        RecordColumn[] columns = [.. variables.Zip(values, (variable, value) => new RecordColumn(variable, new[] { value }))];
        var further = new FurtherValues(columns, row: 0);
        return this with { Further = further, Direction = further.Find(Variable.Direction.Name) ?? Direction };
    }
}
