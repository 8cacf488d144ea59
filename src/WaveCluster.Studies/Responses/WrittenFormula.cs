using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Responses;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

/// <summary>A formula with its place in the study. The site decides which names are variables, so those are checked later.</summary>
internal sealed class WrittenFormula
{
    /// <summary>A fault quotes at most so many characters of a formula, so that the mark under the mistake stays on its line.</summary>
    private const int QuotedCharacters = 100;

    /// <summary>How many of the quoted characters may come before the mistake.</summary>
    private const int QuotedBeforeMistake = 60;

    private readonly string text;
    private readonly Value place;

    /// <exception cref="FaultNotedException">The text is no formula, whatever its names stand for.</exception>
    public WrittenFormula(string text, Value place)
    {
        this.text = text;
        this.place = place;

        // A sea state finds a further variable by its name alone, so the site's own definition is not needed here.
        Formula = Parse(() => [.. Formula.NamesIn(text).Select(VariableSet.Standard.Named)]);
    }

    public Formula Formula { get; }

    /// <exception cref="FaultNotedException">It names something else.</exception>
    public void RequireOnly(IReadOnlyList<Variable> variables) => Parse(() => variables);

    private Formula Parse(Func<IReadOnlyList<Variable>> variables)
    {
        try
        {
            return Formula.Parse(text, variables());
        }
        catch (FormulaException mistake)
        {
            var start = Math.Max(0, mistake.Position - QuotedBeforeMistake);
            var shown = text.Substring(start, Math.Min(QuotedCharacters, text.Length - start)).ReplaceLineEndings(" ");
            throw place.Fault(
                $"In '{place.Key}' at position {mistake.Position}, {mistake.Message}.",
                $"Correct it:\n    {shown}\n    {new string(' ', mistake.Position - 1 - start)}^");
        }
    }
}
