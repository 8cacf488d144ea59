using System.Text.RegularExpressions;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Responses;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Sites;

/// <summary>Finds the mistakes in <c>site.variables</c> that show without reading the record.</summary>
internal static partial class VariableChecks
{
    /// <summary>What a formula reads as one name. It is short enough for a column's heading.</summary>
    public const string NamePattern = "^[A-Za-z][A-Za-z0-9_]{0,39}$";

    /// <summary>The name of a definition, in lower case.</summary>
    public static string Name(Section definition)
    {
        var name = definition.Name.ToLowerInvariant();
        if (!UsableName().IsMatch(name) || name.EndsWith('\n'))
        {
            throw definition.Fault(
                null,
                $"'{definition.Name}' cannot be the name of a variable, since a formula could not use it.",
                "Start it with a letter, and use at most 40 letters, digits and underscores.");
        }

        if (Formula.IsReserved(name))
            throw definition.Fault(null, $"'{name}' is the name of a constant or a function in formulas.", "Give the variable another.");

        return name;
    }

    public static string AdviceOn(string unknownName) =>
        $"Add one, or correct the name. {Spelling.Advice(unknownName, Variable.Standard.Select(variable => variable.Name))}";

    /// <summary>The text of a formula that is well formed and names a variable.</summary>
    public static string FormulaText(string text, Value value)
    {
        var written = new WrittenFormula(text, value);
        if (written.Formula.Variables.Count == 0)
            throw value.Fault($"The formula '{text}' names no variable, so it has no times.", "Write the number where it is needed.");

        return text;
    }

    /// <summary>Checks how the definitions refer to each other.</summary>
    /// <param name="sections">One for each definition, in their order.</param>
    public static void Together(VariableSet variables, IReadOnlyList<Section> sections, Key formula, Key direction)
    {
        var names = Variable.Standard.Union(variables.Defined.Select(each => each.Variable)).Select(each => each.Name).ToList();
        foreach (var (index, (definition, keys)) in variables.Defined.Zip(sections).Index())
        {
            var variable = definition.Variable;
            if (variables.Defined.Take(index).Any(earlier => earlier.Variable.Name == variable.Name))
                throw keys.Fault(null, $"'{variable.Name}' is defined twice.", "Keep one. Case does not tell two names apart.");
            if (variables.InputsOf(variable).FirstOrDefault(input => !variables.Knows(input)) is { } unknown)
                throw keys.Fault(formula, $"'{unknown.Name}' is not a variable.", Spelling.Advice(unknown.Name, names));
            if (definition.Direction is { } stated)
                CheckDirection(variables, variables.Named(stated), keys, direction, names);
        }

        foreach (var (definition, keys) in variables.Defined.Zip(sections))
        {
            if (PathTo(definition.Variable, definition.Variable, variables, []) is not { } path)
                continue;

            var circle = string.Join(", which needs ", path.Select(each => each.Name));
            throw keys.Fault(
                formula, $"The formulas go in a circle: {definition.Variable.Name} needs {circle}.", "Give one of them a 'column'.");
        }
    }

    /// <summary>A direction has no direction but itself, so this check also rules out circles of directions.</summary>
    private static void CheckDirection(VariableSet variables, Variable named, Section keys, Key key, List<string> names)
    {
        if (!variables.Knows(named))
            throw keys.Fault(key, $"'{named.Name}' is not a variable.", Spelling.Advice(named.Name, names));
        if (named.Kind != VariableKind.Direction)
            throw keys.Fault(key, $"'{named.Name}' is not a direction.", "Name a variable that is one, such as wind_direction.");
    }

    /// <summary>The inputs that lead from one variable to another, ending with that one. Null where none do.</summary>
    private static List<Variable>? PathTo(Variable target, Variable from, VariableSet variables, HashSet<Variable> visited)
    {
        // In the formula of a standard variable, its own name stands for it as the files have it.
        foreach (var input in variables.InputsOf(from).Where(input => input != from || !Variable.Standard.Contains(from)))
        {
            if (input == target)
                return [input];
            if (visited.Add(input) && PathTo(target, input, variables, visited) is { } rest)
                return [input, .. rest];
        }

        return null;
    }

    [GeneratedRegex(NamePattern)]
    private static partial Regex UsableName();
}
