using System.Globalization;

namespace WaveCluster.Metocean.Responses;

/// <summary>Turns the text of a <see cref="Formula"/> into a function, by recursive descent with one method for each precedence.</summary>
/// <param name="variables">
/// The names that the text may use, in any case. One hides a constant or a function of the same name. Null allows any other name.
/// </param>
/// <param name="valueOf">Gives the way to read a variable from a row. It gets the name in lower case.</param>
internal sealed class FormulaParser<TRow>(string text, IReadOnlyList<string>? variables, Func<string, Func<TRow, double>> valueOf)
    where TRow : allows ref struct
{
    private static readonly Dictionary<string, double> Constants = new()
    {
        ["pi"] = Math.PI,
        ["g"] = Conventions.Gravity,
    };

    private static readonly Dictionary<string, Func<double, double>> UnaryFunctions = new()
    {
        ["sqrt"] = Math.Sqrt,
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log10"] = Math.Log10,
        ["abs"] = Math.Abs,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["atan"] = Math.Atan,
        ["sinh"] = Math.Sinh,
        ["cosh"] = Math.Cosh,
        ["tanh"] = Math.Tanh,
    };

    private static readonly Dictionary<string, Func<double, double, double>> BinaryFunctions = new()
    {
        ["pow"] = Math.Pow,
        ["min"] = Math.Min,
        ["max"] = Math.Max,
    };

    /// <summary>The index of the next character to read.</summary>
    private int at;

    private int depth;

    /// <summary>Whether a name is that of a constant or a function.</summary>
    public static bool IsReserved(string name) =>
        Constants.ContainsKey(name) || UnaryFunctions.ContainsKey(name) || BinaryFunctions.ContainsKey(name);

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public Func<TRow, double> Parse()
    {
        var whole = Sum();
        return at < text.Length ? throw Mistake($"an operator is expected, not '{text[at]}'", at) : whole;
    }

    private static FormulaException Mistake(string message, int index) => new(message, index + 1);

    private static Func<TRow, double> Join(Func<TRow, double> left, Func<TRow, double> right, Func<double, double, double> operation) =>
        row => operation(left(row), right(row));

    private static Func<TRow, double> Apply(Func<TRow, double> argument, Func<double, double> function) => row => function(argument(row));

    private Func<TRow, double> Sum()
    {
        var sum = Product();
        while (true)
        {
            if (Take('+')) sum = Join(sum, Product(), (a, b) => a + b);
            else if (Take('-')) sum = Join(sum, Product(), (a, b) => a - b);
            else return sum;
        }
    }

    private Func<TRow, double> Product()
    {
        var product = Signed();
        while (true)
        {
            if (Take('*')) product = Join(product, Signed(), (a, b) => a * b);
            else if (Take('/')) product = Join(product, Signed(), (a, b) => a / b);
            else return product;
        }
    }

    private Func<TRow, double> Signed()
    {
        depth++;
        if (depth > Formula.DeepestNesting) throw Mistake($"the formula is nested more than {Formula.DeepestNesting} deep", at);
        var signed = Take('-') ? Apply(Signed(), x => -x)
            : Take('+') ? Signed()
            : Power();
        depth--;
        return signed;
    }

    private Func<TRow, double> Power()
    {
        var atom = Atom();
        return Take('^') ? Join(atom, Signed(), Math.Pow) : atom;
    }

    private Func<TRow, double> Atom()
    {
        if (Take('(')) return SumEndedBy(')');
        return at < text.Length && char.IsAsciiLetter(text[at]) ? Named() : Number();
    }

    private Func<TRow, double> Named()
    {
        var start = at;
        while (at < text.Length && (char.IsAsciiLetterOrDigit(text[at]) || text[at] == '_')) at++;
        var name = text[start..at].ToLowerInvariant();
        var isVariable = variables?.Contains(name, StringComparer.OrdinalIgnoreCase) ?? (!IsReserved(name) && !Comes('('));
        if (isVariable) return valueOf(name);
        if (Constants.TryGetValue(name, out var constant)) return _ => constant;
        if (!UnaryFunctions.ContainsKey(name) && !BinaryFunctions.ContainsKey(name))
        {
            string[] known = [.. variables ?? [], .. Constants.Keys, .. BinaryFunctions.Keys, .. UnaryFunctions.Keys];
            throw Mistake($"'{text[start..at]}' is not one of {string.Join(", ", known)}", start);
        }

        if (!Take('(')) throw Mistake($"'(' is expected after {name}", at);
        return UnaryFunctions.TryGetValue(name, out var function)
            ? Apply(SumEndedBy(')'), function)
            : Join(SumEndedBy(','), SumEndedBy(')'), BinaryFunctions[name]);
    }

    private Func<TRow, double> Number()
    {
        var start = at;
        bool InExponent() => at > start && (text[at] is 'e' or 'E' || (text[at] is '+' or '-' && text[at - 1] is 'e' or 'E'));
        while (at < text.Length && (char.IsAsciiDigit(text[at]) || text[at] == '.' || InExponent())) at++;
        return double.TryParse(text.AsSpan(start, at - start), CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? _ => number
            : throw Mistake("a number, a name or '(' is expected", start);
    }

    private Func<TRow, double> SumEndedBy(char closing)
    {
        var inner = Sum();
        return Take(closing) ? inner : throw Mistake($"'{closing}' is expected", at);
    }

    private bool Comes(char symbol) => text.AsSpan(at).TrimStart().StartsWith(symbol);

    /// <summary>Skips blanks, and then the symbol if it comes next.</summary>
    private bool Take(char symbol)
    {
        while (at < text.Length && char.IsWhiteSpace(text[at])) at++;
        var found = at < text.Length && text[at] == symbol;
        if (found) at++;
        return found;
    }
}
