using System.Text.Json.Nodes;
using WaveCluster.Metocean.Readers;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Sweeps;

/// <summary>One axis of a sweep.</summary>
/// <param name="Labels">What its column in the results holds, for each step.</param>
/// <param name="Variables">For each name that it defines, the value at each step.</param>
internal sealed record Axis(string Name, IReadOnlyList<string> Labels, IReadOnlyDictionary<string, IReadOnlyList<Node>> Variables)
{
    /// <summary>Empty unless its steps are the wet points of a grid.</summary>
    public IReadOnlyList<GeoPosition> WetPoints { get; private init; } = [];

    public static JsonObject Schema() => Kinds.AnyOf(
        new() { ["type"] = new JsonArray("array", "number", "string") },
        GeneratedSteps.Keys.Schema(),
        new() { ["type"] = "object", ["additionalProperties"] = new JsonObject { ["type"] = "object" } });

    /// <exception cref="FaultNotedException">The axis is wrong.</exception>
    public static Axis Read(Value value)
    {
        if (value.Node is Mapping { Entries.Count: > 0 } map && map.Entries.Any(entry => entry.Value is Mapping))
        {
            return NamedSets(value, map);
        }

        var steps = value.Node switch
        {
            Sequence { Items.Count: > 0 } list => [.. list.Items.Select(item => new AxisStep(item.ToString()!, item))],
            Scalar { IsNull: false } single => [new AxisStep(single.Text, single)],
            Mapping { Entries.Count: > 0 } => GeneratedSteps.Keys.Read(value),
            _ => throw value.IsNot("a list of values, a range or named sets"),
        };
        RefuseRepeats(value, steps);

        return new Axis(
            value.Key,
            steps.ConvertAll(step => step.Label),
            new Dictionary<string, IReadOnlyList<Node>> { [value.Key] = steps.ConvertAll(step => step.Value) })
        {
            WetPoints = [.. steps.Select(step => step.WetPoint).OfType<GeoPosition>()],
        };
    }

    /// <summary>Numbers are compared by value, so that 1 and 1.0 are the same step. Other steps are compared by their labels.</summary>
    private static void RefuseRepeats(Value axis, List<AxisStep> steps)
    {
        var numbers = new HashSet<double>();
        var labels = new HashSet<string>();
        foreach (var step in steps)
        {
            var isNew = step.Value is Scalar { Number: { } number } ? numbers.Add(number) : labels.Add(step.Label);
            if (!isNew)
                throw axis.Fault($"The axis '{axis.Key}' holds '{step.Label}' twice.", "Remove one.");
        }
    }

    /// <summary>An axis whose steps are named maps, each of which gives a value to the same names.</summary>
    private static Axis NamedSets(Value value, Mapping sets)
    {
        var names = new List<string>();
        foreach (var set in sets.Entries)
        {
            if (set.Value is not Mapping map)
                throw value.Inner(set.Value, set.Key, set.Line).IsNot("a map of names and values");

            names.AddRange(map.Entries.Select(entry => entry.Key));
        }

        var variables = new Dictionary<string, IReadOnlyList<Node>>();
        foreach (var name in names.Distinct())
            variables[name] = [.. sets.Entries.Select(set => ValueInSet(set, name, value.Binder))];

        return new Axis(value.Key, [.. sets.Entries.Select(set => set.Key)], variables);
    }

    private static Node ValueInSet(Entry set, string name, Binder binder) => ((Mapping)set.Value)[name] ?? throw binder.Fault(
        set.Line, $"The set '{set.Key}' lacks '{name}', which another set gives.", "Give it a value, or null to leave its key out.");
}
