using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Variables.Values;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>The figures by which a user can tell that a variable was read right.</summary>
/// <param name="Mean">Each row counts once. That of a direction is the bearing of the mean unit vector.</param>
/// <param name="Origins">Its columns, or those of its components.</param>
internal sealed record VariableSummary(
    Variable Variable, int Rows, double YearsObserved, double Least, double Mean, double Largest, IReadOnlyList<Origin> Origins)
{
    /// <summary>The height of a wind or the depth of a current, in metres. Null where the files do not say.</summary>
    public double? Level => Origins.Select(origin => origin.Level).FirstOrDefault(level => level is not null);

    /// <summary>"Coming from" or "going to" for a direction, and otherwise null.</summary>
    public string? Sense => Variable.Kind == VariableKind.Direction ? BearingCleaner.Spell(Flow.Of(Variable)?.GoesTo ?? false) : null;

    /// <param name="reading">Its rows may lack the variable, as sea states may lack a period, but one at least has it.</param>
    public static VariableSummary Of(Variable variable, Reading<RecordTable> reading)
    {
        var column = reading.Value[variable];
        var table = TimeJoin.Where(reading.Value, row => !double.IsNaN(column.Span[row]));
        var values = table[variable].ToArray();
        var years = table.Hours.ToArray().Sum() / Conventions.HoursPerYear;
        var mean = variable.Kind == VariableKind.Direction ? Conventions.Bearing(Circular.Mean(values)) : values.Average();
        var flow = Flow.Of(variable);
        var origins = reading.Account.Origins.Where(each => flow is null ? each.Variable == variable : Flow.Of(each.Variable) == flow);
        return new VariableSummary(variable, table.Count, years, values.Min(), mean, values.Max(), [.. origins]);
    }
}
