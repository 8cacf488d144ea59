using System.Text.Json.Nodes;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies.Sites;

/// <summary>The key <c>site.variables</c>.</summary>
internal static class VariableKeys
{
    private static readonly Key<string> Column = new("column", Kinds.Text, "The column or NetCDF variable that holds it.");
    private static readonly Key<string> Formula = new("formula", Kinds.Text, "Arithmetic on other variables.");
    private static readonly Key<string> Unit = new("unit", Kinds.Text, "Of the column or the formula.");
    private static readonly Key<string> Direction = new("direction", Kinds.Text, "The variable by which it falls into sectors.");

    private static readonly KeyMap<VariableDefinition> Definition = new([Column, Formula, Unit, Direction], ReadDefinition);

    public static Key<VariableSet> Key { get; } = new("variables", Kinds.Of(ReadAll, Schema), "Adds variables to a record, or overrides.");

    private static JsonObject Schema() => new() { ["type"] = "object", ["additionalProperties"] = Kinds.OrVariable(Definition.Schema()) };

    private static VariableSet ReadAll(Value value)
    {
        var map = value.Node as Mapping ?? throw value.IsNot("a map of names and their definitions");
        var definitions = map.Entries.Select(entry => Definition.Read(value.Inner(entry.Value, entry.Key, entry.Line)));
        return new VariableSet(new ValueList<VariableDefinition>(definitions));
    }

    private static VariableDefinition ReadDefinition(Section keys)
    {
        var name = keys.Name.ToLowerInvariant();
        var unit = keys.Find(Unit);
        return new VariableDefinition(Variable.StandardNamed(name) ?? new Variable(name, name, unit ?? "", VariableKind.Unstated))
        {
            Column = keys.Find(Column),
            Formula = keys.Find(Formula),
            Unit = unit,
            Direction = keys.Find(Direction),
        };
    }
}
