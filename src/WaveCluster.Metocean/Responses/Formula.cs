using System.Globalization;
using Term = System.Func<WaveCluster.Metocean.SeaState, double>;

namespace WaveCluster.Metocean.Responses;

/// <summary>A mistake in a formula.</summary>
/// <param name="position">Counted in characters, from 1.</param>
public sealed class FormulaException(string message, int position) : Exception(message)
{
    public int Position { get; } = position;
}

/// <summary>Arithmetic on <c>hs</c>, <c>tp</c> and <c>tz</c>. The grammar has nothing else, so a formula can reach nothing else.</summary>
public sealed class Formula
{
    public const int LongestText = 2000, DeepestNesting = 64;

    private static readonly Dictionary<string, Term> Names = new()
    {
        ["hs"] = sea => sea.Hs,
        ["tp"] = sea => sea.Tp,
        ["tz"] = sea => sea.Tz,
        ["pi"] = _ => Math.PI,
        ["g"] = _ => Conventions.Gravity,
    };

    private static readonly Dictionary<string, Func<double, double>> OfOne = new()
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

    private static readonly Dictionary<string, Func<double, double, double>> OfTwo = new()
    {
        ["pow"] = Math.Pow,
        ["min"] = Math.Min,
        ["max"] = Math.Max,
    };

    private readonly Term term;

    private Formula(string text)
    {
        term = new Parser(text).Whole();
        Length = text.Count(letter => !char.IsWhiteSpace(letter));
    }

    /// <summary>Its characters other than blanks, with which the cost of evaluating it grows.</summary>
    internal int Length { get; }

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text) => text.Length > LongestText
        ? throw new FormulaException($"the formula is longer than {LongestText} characters", LongestText)
        : new Formula(text);

    public double At(SeaState sea) => term(sea);

    private sealed class Parser(string text)
    {
        private int at, depth;

        public Term Whole()
        {
            var whole = Sum();
            return at < text.Length ? throw Mistake($"an operator is expected, not '{text[at]}'", at) : whole;
        }

        private static FormulaException Mistake(string message, int index) => new(message, index + 1);

        private static Term Join(Term left, Term right, Func<double, double, double> operation) => sea => operation(left(sea), right(sea));

        private static Term Apply(Term argument, Func<double, double> function) => sea => function(argument(sea));

        private Term Sum()
        {
            for (var sum = Product(); ;)
            {
                if (Take('+')) sum = Join(sum, Product(), (a, b) => a + b);
                else if (Take('-')) sum = Join(sum, Product(), (a, b) => a - b);
                else return sum;
            }
        }

        private Term Product()
        {
            for (var product = Signed(); ;)
            {
                if (Take('*')) product = Join(product, Signed(), (a, b) => a * b);
                else if (Take('/')) product = Join(product, Signed(), (a, b) => a / b);
                else return product;
            }
        }

        private Term Signed()
        {
            if (++depth > DeepestNesting) throw Mistake($"the formula is nested more than {DeepestNesting} deep", at);
            var signed = Take('-') ? Apply(Signed(), x => -x) : Take('+') ? Signed() : Power();
            depth--;
            return signed;
        }

        private Term Power()
        {
            var atom = Take('(') ? Before(')') : at < text.Length && char.IsAsciiLetter(text[at]) ? Named() : Number();
            return Take('^') ? Join(atom, Signed(), Math.Pow) : atom;
        }

        private Term Named()
        {
            var start = at;
            while (at < text.Length && (char.IsAsciiLetterOrDigit(text[at]) || text[at] == '_')) at++;
            var name = text[start..at].ToLowerInvariant();
            if (Names.TryGetValue(name, out var value)) return value;
            if (!OfOne.ContainsKey(name) && !OfTwo.ContainsKey(name))
            {
                throw Mistake(
                    $"'{text[start..at]}' is not one of {string.Join(", ", [.. Names.Keys, .. OfTwo.Keys, .. OfOne.Keys])}", start);
            }

            if (!Take('(')) throw Mistake($"'(' is expected after {name}", at);
            return OfOne.TryGetValue(name, out var function) ? Apply(Before(')'), function) : Join(Before(','), Before(')'), OfTwo[name]);
        }

        private Term Number()
        {
            var start = at;
            bool InExponent() => at > start && (text[at] is 'e' or 'E' || (text[at] is '+' or '-' && text[at - 1] is 'e' or 'E'));
            while (at < text.Length && (char.IsAsciiDigit(text[at]) || text[at] == '.' || InExponent())) at++;
            return double.TryParse(text.AsSpan(start, at - start), CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? _ => number
                : throw Mistake("a number, a name or '(' is expected", start);
        }

        private Term Before(char closing)
        {
            var inner = Sum();
            return Take(closing) ? inner : throw Mistake($"'{closing}' is expected", at);
        }

        private bool Take(char symbol)
        {
            while (at < text.Length && char.IsWhiteSpace(text[at])) at++;
            var found = at < text.Length && text[at] == symbol;
            if (found) at++;
            return found;
        }
    }
}
