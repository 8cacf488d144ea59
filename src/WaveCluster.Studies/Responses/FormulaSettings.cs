using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Analyses;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

internal sealed record FormulaSettings(FormulaResponse Response) : ResponseSettings
{
    /// <summary>A rough cost of working out a formula for one sea state, for each character of its text.</summary>
    private const double SecondsPerCharacter = 2e-9;

    /// <summary>A fault quotes at most so many characters of a formula, so that the mark under the mistake stays on its line.</summary>
    private const int QuotedCharacters = 100;

    /// <summary>How many of the quoted characters may come before the mistake.</summary>
    private const int QuotedBeforeMistake = 60;

    private static readonly Kind<Formula> Expression = Kinds.Text.Select(Parse);
    private static readonly Key<Formula> Location = new("location", Expression, "A Gumbel's location, as arithmetic on hs, tp and tz.");
    private static readonly Key<Formula> Scale = new("scale", Expression, "The scale, as arithmetic on hs, tp and tz.") { Required = true };
    private static readonly Key<Formula> Shape = new("shape", Expression, "The shape of Weibull peaks, as arithmetic on hs, tp and tz.");

    public override Law Law => Response.Law;

    public override double SecondsPerState => base.SecondsPerState + Response.Length * SecondsPerCharacter;

    public static KeyMap<ResponseSettings> Keys() => ResponseTypes.KeysOf(
        [ResponseTypes.Distribution, Location, Scale, Shape, ResponseTypes.Hours, ResponseTypes.Asymptote], Read);

    protected override Response Exact(TaskContext context) => Response;

    private static FormulaSettings Read(Section formula)
    {
        var response = formula.Get(ResponseTypes.Distribution) == Law.Gumbel
            ? new FormulaResponse(Law.Gumbel, formula.Get(Location), formula.Get(Scale), formula.Get(ResponseTypes.Hours))
            : new FormulaResponse(Law.Weibull, formula.Get(Scale), formula.Get(Shape));
        return new FormulaSettings(response);
    }

    private static Formula Parse(string text, Value value)
    {
        try
        {
            return Formula.Parse(text);
        }
        catch (FormulaException mistake)
        {
            var start = Math.Max(0, mistake.Position - QuotedBeforeMistake);
            var shown = text.Substring(start, Math.Min(QuotedCharacters, text.Length - start)).ReplaceLineEndings(" ");
            throw value.Fault(
                $"In '{value.Key}' at position {mistake.Position}, {mistake.Message}.",
                $"Correct it:\n    {shown}\n    {new string(' ', mistake.Position - 1 - start)}^");
        }
    }
}
