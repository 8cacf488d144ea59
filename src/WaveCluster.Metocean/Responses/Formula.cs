using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// Arithmetic on the variables of a sea state. The grammar has only numbers, those variables and a few mathematical functions, so
/// a formula from a stranger is safe to evaluate.
/// </summary>
public sealed class Formula
{
    /// <summary>Limits that keep parsing and evaluation from running out of stack.</summary>
    public const int LongestText = 2000, DeepestNesting = 64;

    private readonly Func<SeaState, double> function;

    private Formula(string text, IReadOnlyList<Variable> variables)
    {
        function = new FormulaParser(text, variables).Parse();
        Length = text.Count(letter => !char.IsWhiteSpace(letter));
    }

    /// <summary>Those that every sea state has a value of, whatever its source.</summary>
    internal static IReadOnlyList<Variable> WaveVariables { get; } = [Variable.Hs, Variable.Tp, Variable.Tz];

    /// <summary>The number of its characters other than blanks. The cost of evaluating it grows with this.</summary>
    internal int Length { get; }

    /// <summary>Reads a formula in <c>hs</c>, <c>tp</c> and <c>tz</c>.</summary>
    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text) => Parse(text, WaveVariables);

    /// <param name="variables">Those that the text may name.</param>
    /// <exception cref="FormulaException">The text is not a formula.</exception>
    internal static Formula Parse(string text, IReadOnlyList<Variable> variables) => text.Length > LongestText
        ? throw new FormulaException($"the formula is longer than {LongestText} characters", LongestText)
        : new Formula(text, variables);

    public double At(SeaState sea) => function(sea);
}
