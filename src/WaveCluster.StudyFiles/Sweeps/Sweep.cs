using WaveCluster.Results;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Sweeps;

/// <summary>The axes of a study. A case is one step on each, given as an array of steps.</summary>
internal sealed class Sweep
{
    public const int MostCases = 1_000_000;
    public const string TooMany = "The sweep has more than 1,000,000 cases, which is the limit.";

    private readonly List<Axis> axes = [];
    private readonly Dictionary<string, int> axisOf = [];

    /// <summary>The names of axes with a fault. A reference to one of them is not reported as a second fault.</summary>
    private readonly HashSet<string> broken = [];

    /// <summary>Notes faults in the binder and goes on, so that the rest of the file can still be checked.</summary>
    public Sweep(Value sweep)
    {
        if (sweep.Node is not (Mapping or Scalar { IsNull: true }))
            sweep.NoteIsNot("a map of axes");

        foreach (var entry in (sweep.Node as Mapping)?.Entries ?? [])
        {
            var isSound = sweep.Binder.TryRead(() => Add(new Value(entry.Value, entry.Key, entry.Line, sweep.Binder)));
            if (!isSound)
                broken.UnionWith(NamesDefinedBy(entry));
        }
    }

    public IReadOnlyList<Axis> Axes => axes;

    /// <summary>Notes each <c>$name</c> in a node that no axis defines.</summary>
    public void CheckReferences(Node node, Binder binder)
    {
        foreach (var reference in node.References.Where(each => !axisOf.ContainsKey(each.Variable!) && !broken.Contains(each.Variable!)))
        {
            var advice = axisOf.Count == 0
                ? "Add an axis of that name under 'sweep'."
                : Spelling.Advice(reference.Text, axisOf.Keys.Select(name => $"${name}"));
            binder.NoteFault(reference.Line, $"'{reference.Text}' is not defined by the sweep.", advice);
        }
    }

    /// <exception cref="FaultNotedException">The name is not defined, which <see cref="CheckReferences"/> has noted.</exception>
    public Node ValueOf(string name, int[] steps)
    {
        if (!axisOf.TryGetValue(name, out var axis))
            throw new FaultNotedException();

        return axes[axis].Variables[name][steps[axis]];
    }

    /// <summary>Every value that a node can have: itself, unless it is a <c>$name</c>.</summary>
    public IEnumerable<Node> ValuesOf(Node? node) => node switch
    {
        null => [],
        Scalar { Variable: { } name } => axisOf.TryGetValue(name, out var axis) ? axes[axis].Variables[name] : [],
        _ => [node],
    };

    /// <summary>The axes that the nodes depend on, in the sweep's order.</summary>
    public int[] AxesOf(params IEnumerable<Node?> nodes) =>
        [.. nodes.SelectMany(node => node?.Variables ?? []).Where(axisOf.ContainsKey).Select(name => axisOf[name]).Distinct().Order()];

    /// <summary>The axis's own name, and the names in its sets where it has any.</summary>
    private static IEnumerable<string> NamesDefinedBy(Entry axis)
    {
        var sets = (axis.Value as Mapping)?.Entries.Select(set => set.Value).OfType<Mapping>() ?? [];
        return sets.SelectMany(set => set.Entries).Select(entry => entry.Key).Prepend(axis.Key);
    }

    private void Add(Value value)
    {
        if (Row.ColumnNames.Contains(value.Key))
        {
            throw value.Binder.Fault(value.Line, $"The results already have a column '{value.Key}'.", "Give the axis another name.");
        }

        if (value.Node.References.FirstOrDefault() is { } reference)
        {
            throw value.Binder.Fault(
                reference.Line, $"'{reference.Text}' stands inside the sweep.", "Use named sets for values that move together.");
        }

        var axis = Axis.Read(value);
        var cases = axes.Aggregate((long)axis.Labels.Count, (product, each) => product * each.Labels.Count);
        if (cases > MostCases)
        {
            throw value.Binder.Fault(value.Line, TooMany, "Use fewer values, or split the study.");
        }

        if (axis.Variables.Keys.FirstOrDefault(axisOf.ContainsKey) is { } name)
        {
            throw value.Binder.Fault(value.Line, $"'{name}' is already defined by the axis '{axes[axisOf[name]].Name}'.", "Rename one.");
        }

        foreach (var each in axis.Variables.Keys)
            axisOf[each] = axes.Count;

        axes.Add(axis);
    }
}
