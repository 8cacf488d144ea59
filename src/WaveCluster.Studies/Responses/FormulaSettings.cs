using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Analyses;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Responses;

internal sealed record FormulaSettings(FormulaResponse Response, WrittenFormula First, WrittenFormula Second) : ResponseSettings
{
    /// <summary>A rough cost of working out a formula for one sea state, for each character of its text.</summary>
    private const double SecondsPerCharacter = 2e-9;

    private const string Arithmetic = "as arithmetic on hs, tp, tz and, over a record, any of its variables";

    private static readonly Kind<WrittenFormula> Expression = Kinds.Text.Select((text, value) => new WrittenFormula(text, value));
    private static readonly Key<WrittenFormula> Location = new("location", Expression, $"A Gumbel's location, {Arithmetic}.");
    private static readonly Key<WrittenFormula> Scale = new("scale", Expression, $"The scale, {Arithmetic}.") { Required = true };
    private static readonly Key<WrittenFormula> Shape = new("shape", Expression, $"The shape of Weibull peaks, {Arithmetic}.");

    public override Law Law => Response.Law;

    public override IReadOnlyList<string> VariableNames { get; } =
        [.. Response.Variables.Except(Formula.WaveVariables).Select(variable => variable.Name)];

    public override bool MayBeZero => VariableNames.Count == 0;

    public override double SecondsPerState => base.SecondsPerState + Response.Length * SecondsPerCharacter;

    public static KeyMap<ResponseSettings> Keys() => ResponseTypes.KeysOf(
        [ResponseTypes.Distribution, Location, Scale, Shape, ResponseTypes.Hours, ResponseTypes.Asymptote], Read);

    public override void RequireOnly(IReadOnlyList<Variable> variables)
    {
        First.RequireOnly(variables);
        Second.RequireOnly(variables);
    }

    public override Response Exact(TaskContext context) => Response;

    private static FormulaSettings Read(Section formula)
    {
        var law = formula.Get(ResponseTypes.Distribution);
        var first = formula.Get(law == Law.Gumbel ? Location : Scale);
        var second = formula.Get(law == Law.Gumbel ? Scale : Shape);
        var response = law == Law.Gumbel
            ? new FormulaResponse(law, first.Formula, second.Formula, formula.Get(ResponseTypes.Hours))
            : new FormulaResponse(law, first.Formula, second.Formula);
        return new FormulaSettings(response, first, second);
    }
}
