using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// Arithmetic on the variables of a sea state. The grammar has only numbers, those variables and a few mathematical functions, so
/// a formula from a stranger is safe to evaluate.
/// </summary>
public sealed class Formula
{
    /// <summary>Limits that keep parsing and evaluation from running out of stack.</summary>
    public const int LongestText = 2000, DeepestNesting = 64;

    private readonly Func<SeaReference, double> function;

    private Formula(string text, IReadOnlyList<Variable> variables)
    {
        var named = new List<Variable>();
        Func<SeaReference, double> ValueOf(string name)
        {
            var variable = variables.First(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            var reader = new VariableReader(variable);
            named.Add(variable);
            return reference => reader.Read(in reference.Sea);
        }

        function = new FormulaParser<SeaReference>(text, [.. variables.Select(each => each.Name)], ValueOf).Parse();
        Variables = [.. named.Distinct()];
        Length = text.Count(letter => !char.IsWhiteSpace(letter));
    }

    /// <summary>Those that every sea state has a value of, whatever its source.</summary>
    internal static IReadOnlyList<Variable> WaveVariables { get; } = [Variable.Hs, Variable.Tp, Variable.Tz];

    /// <summary>Those that it names, each once.</summary>
    internal IReadOnlyList<Variable> Variables { get; }

    /// <summary>The number of its characters other than blanks. The cost of evaluating it grows with this.</summary>
    internal int Length { get; }

    /// <summary>Reads a formula in <c>hs</c>, <c>tp</c> and <c>tz</c>.</summary>
    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text) => Parse(text, WaveVariables);

    /// <param name="variables">Those that the text may name.</param>
    /// <exception cref="FormulaException">The text is not a formula.</exception>
    internal static Formula Parse(string text, IReadOnlyList<Variable> variables) => new(WithinLimit(text), variables);

    /// <summary>The names in a formula that are neither constants nor functions, in lower case and each once.</summary>
    /// <exception cref="FormulaException">The text is not a formula, whatever those names stand for.</exception>
    internal static IReadOnlyList<string> NamesIn(string text)
    {
        var names = new List<string>();
        Func<int, double> Collect(string name)
        {
            names.Add(name);
            return _ => double.NaN;
        }

        new FormulaParser<int>(WithinLimit(text), variables: null, Collect).Parse();
        return [.. names.Distinct()];
    }

    /// <summary>Whether a name is that of a constant or a function, and so cannot be a variable's.</summary>
    internal static bool IsReserved(string name) => FormulaParser<int>.IsReserved(name);

    /// <summary>The value of a formula in each row of a table that has all of its variables.</summary>
    /// <exception cref="FormulaException">The text is not a formula of the table's variables.</exception>
    internal static double[] Over(RecordTable table, string text)
    {
        Func<int, double> ValueOf(string name)
        {
            var column = table.Columns.First(each => each.Variable.Name == name).Values;
            return row => column.Span[row];
        }

        var valueIn = new FormulaParser<int>(WithinLimit(text), [.. table.Variables.Select(each => each.Name)], ValueOf).Parse();
        var values = new double[table.Count];
        for (var row = 0; row < values.Length; row++)
        {
            Cancellation.ThrowIfRequested(row);
            values[row] = valueIn(row);
        }

        return values;
    }

    public double At(SeaState sea) => In(in sea);

    /// <summary>The same without a copy of the sea state.</summary>
    internal double In(in SeaState sea) => function(new SeaReference(in sea));

    private static string WithinLimit(string text) => text.Length > LongestText
        ? throw new FormulaException($"the formula is longer than {LongestText} characters", LongestText)
        : text;

    /// <summary>Every operation passes its row on, and copying a whole sea state each time would cost more than the arithmetic.</summary>
    private readonly ref struct SeaReference(ref readonly SeaState sea)
    {
        public readonly ref readonly SeaState Sea = ref sea;
    }
}
