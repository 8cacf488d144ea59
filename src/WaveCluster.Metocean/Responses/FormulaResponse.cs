using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Responses;

/// <summary>Parameters that are functions of the sea state.</summary>
public sealed class FormulaResponse(Law law, Formula first, Formula second, double hours = 3) : ParametricResponse(law, hours)
{
    /// <summary>See <see cref="Formula.Length"/>.</summary>
    internal int Length => first.Length + second.Length;

    /// <summary>Those that its formulas name, each once.</summary>
    internal IEnumerable<Variable> Variables => first.Variables.Union(second.Variables);

    internal override bool ReadsFurtherVariables { get; } = first.Variables.Union(second.Variables).Except(Variable.OfWaves).Any();

    protected override (double First, double Second) Parameters(SeaState sea) => (first.In(in sea), second.In(in sea));
}
