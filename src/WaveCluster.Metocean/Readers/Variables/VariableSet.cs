using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>The variables that a site may have: the standard ones, and those that its study defines.</summary>
internal sealed record VariableSet(ValueList<VariableDefinition> Defined)
{
    public static VariableSet Standard { get; } = new(ValueList<VariableDefinition>.None);

    /// <summary>
    /// The variable of a name, in any case. A name that nothing defines gives one that no record has, so that its refusal can list what
    /// the record does have.
    /// </summary>
    public Variable Named(string name)
    {
        var lowerCase = name.ToLowerInvariant();
        return Defined.FirstOrDefault(each => each.Variable.Name == lowerCase)?.Variable
            ?? Variable.StandardNamed(lowerCase)
            ?? new Variable(name, name, "", VariableKind.Unstated);
    }

    public bool Knows(Variable variable) => Variable.Standard.Contains(variable) || Defined.Any(each => each.Variable == variable);

    public VariableDefinition DefinitionOf(Variable variable) =>
        Defined.FirstOrDefault(each => each.Variable == variable) ?? new VariableDefinition(variable);

    /// <summary>The variables that its formula names. None where it has no formula.</summary>
    public IReadOnlyList<Variable> InputsOf(Variable variable) =>
        DefinitionOf(variable).Formula is { } text ? [.. Formula.NamesIn(text).Select(Named)] : [];

    /// <summary>
    /// The direction by which a variable falls into sectors. That of a formula is the one that its inputs share, as the wind at a hub
    /// has the wind's. Null where it has none.
    /// </summary>
    public Variable? DirectionOf(Variable variable)
    {
        if (variable.Kind == VariableKind.Direction)
            return variable;

        if (DefinitionOf(variable).Direction is { } stated)
            return Named(stated);

        if (Variable.Standard.Contains(variable))
            return variable.StandardDirection;

        var ofInputs = InputsOf(variable).Except([variable]).Select(DirectionOf).OfType<Variable>().Distinct().ToList();
        return ofInputs is [var shared] ? shared : null;
    }
}
