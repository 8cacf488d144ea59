using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Computes a variable that a study defines by a formula.</summary>
internal static class FormulaRows
{
    /// <summary>Up to this share, rows in which a formula has no possible value are left out without a warning.</summary>
    private const double HarmlessShare = 0.001;

    /// <summary>The rows in which the formula has a possible value, with the variable as their one column. There may be none.</summary>
    /// <param name="inputs">The rows that have all the variables that the formula names.</param>
    public static RecordTable Compute(VariableDefinition definition, RecordTable inputs, AccountBuilder account)
    {
        var variable = definition.Variable;
        var values = Formula.Over(inputs, definition.Formula!);
        var conversion = Convert(values, definition);
        var all = new RecordTable(inputs.Times, inputs.Hours, [new(variable, values)]);
        var (isPossible, rule) = RuleOf(variable);
        var table = TimeJoin.Where(all, row => isPossible(values[row]));

        var lost = all.Count - table.Count;
        account.Note($"{variable.Name}: {table.Count:N0} rows from the formula {Wording.Quote(definition.Formula)}{conversion}.");
        account.Count($"{variable.Name}: Rows in which the formula is not {rule}, left out", lost);
        if (lost > HarmlessShare * all.Count)
        {
            var first = DateTime.UnixEpoch.AddSeconds(all.Times.Span[Array.FindIndex(values, value => !isPossible(value))]);
            account.Warn(
                "formula_rows_lost",
                $"The formula of {variable.Name} is not {rule} in {lost:N0} rows ({Wording.Percent((double)lost / all.Count)}), "
                + $"the first at {TimeRange.Spell(first)}. They were left out, with the time that they cover.",
                "Look for a division by 0, or the root or logarithm of a negative number.");
        }

        return table;
    }

    /// <summary>Whether a value is one that a variable can have, and that rule in words.</summary>
    public static (Func<double, bool> IsPossible, string Words) RuleOf(Variable variable)
    {
        if (variable == Variable.Hs)
            return (value => value is >= 0 and <= HeightCleaner.Highest, $"an Hs from 0 to {HeightCleaner.Highest} m");
        if (variable == Variable.Tp || variable == Variable.Tz)
            return (value => value is > PeriodCleaner.Shortest and <= PeriodCleaner.Longest, "a possible period");
        if (variable.Kind == VariableKind.Magnitude)
            return (value => double.IsFinite(value) && value >= 0, "a finite number at or above 0");
        return (double.IsFinite, "a finite number");
    }

    /// <summary>Brings the values to the variable's unit, and a direction to its sense.</summary>
    /// <returns>What was done, for the account.</returns>
    private static string Convert(double[] values, VariableDefinition definition)
    {
        var variable = definition.Variable;
        var done = "";
        if (Measure.Of(definition.Unit ?? "") is { } from && Measure.Of(variable.Unit) is { } to && from != to)
        {
            for (var row = 0; row < values.Length; row++)
                values[row] = from.Convert(values[row], to);
            done += $", converted from {definition.Unit} to {variable.Unit}";
        }

        if (variable.Kind != VariableKind.Direction)
            return done;

        var isTurned = definition.GoingTo == !(Flow.Of(variable)?.GoesTo ?? false);
        for (var row = 0; row < values.Length; row++)
            values[row] = Conventions.Bearing(values[row] + (isTurned ? 180 : 0));
        return isTurned ? $"{done}, turned by 180°" : done;
    }
}
