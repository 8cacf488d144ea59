using System.Globalization;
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
    private static readonly Key<double> From = new("from", Kinds.Between(-1e15, 1e15), "The first value of a range.");
    private static readonly Key<double> To = new("to", Kinds.Between(-1e15, 1e15), "The last value of a range, which is included.");
    private static readonly Key<double> Step = new("step", Kinds.Between(-1e15, 1e15), "The distance between the values of a range.");
    private static readonly Key<Inputs.InputList> Files = new("files", Kinds.Files, "One step for each file of a glob.");
    private static readonly Key<Inputs.Input> WetPoints =
        new("wet_points", Kinds.File, "One position for each wet point of a NetCDF grid.");
    private static readonly Key<string> Months = new("months", Kinds.Word("each"), "The whole year, and then each month.");
    private static readonly Key<int> Sectors = new("sectors", Kinds.Whole(2, 72), "All directions, and then so many sectors from north.");
    private static readonly KeyMap<List<(string, Node)>> Generated = new([From, To, Step, Files, WetPoints, Months, Sectors], Generate);

    public static JsonObject Schema() => Kinds.AnyOf(
        new() { ["type"] = new JsonArray("array", "number", "string") },
        Generated.Schema(),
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
            Sequence { Items.Count: > 0 } list => [.. list.Items.Select(item => (item.ToString()!, item))],
            Scalar { IsNull: false } single => [(single.Text, single)],
            Mapping { Entries.Count: > 0 } => Generated.Read(value),
            _ => throw value.IsNot("a list of values, a range or named sets"),
        };
        var seen = new HashSet<object>();
        if (steps.Find(step => !seen.Add((step.Item2 as Scalar)?.Number ?? (object)step.Item1)) is ({ } repeated, _))
        {
            throw value.Fault($"The axis '{value.Key}' holds '{repeated}' twice.", "Remove one.");
        }

        return new Axis(
            value.Key,
            steps.ConvertAll(step => step.Item1),
            new Dictionary<string, IReadOnlyList<Node>> { [value.Key] = steps.ConvertAll(step => step.Item2) });
    }

    private static Axis NamedSets(Value value, Mapping sets)
    {
        var maps = sets.Entries.Select(set =>
            set.Value as Mapping ?? throw value.Inner(set.Value, set.Key, set.Line).IsNot("a map of names and values")).ToList();
        var variables = new Dictionary<string, IReadOnlyList<Node>>();
        foreach (var name in maps.SelectMany(map => map.Entries, (_, entry) => entry.Key).Distinct())
        {
            variables[name] = [.. sets.Entries.Zip(maps, (set, map) => map[name] ?? throw value.Binder.Fault(
                set.Line,
                $"The set '{set.Key}' lacks '{name}', which another set gives.",
                "Give it a value, or null to leave its key out."))];
        }

        return new Axis(value.Key, [.. sets.Entries.Select(set => set.Key)], variables);
    }

    private static List<(string, Node)> Generate(Section axis)
    {
        if (axis.Find(Files) is { } files) return [.. files.Files.Select(file => (file.Name, new Scalar(file.Name, quoted: true)))];
        if (axis.Find(WetPoints) is { } grid) return [.. RecordReader.WetPoints(grid.File).Select(Position)];
        if (axis.Optional(Sectors) is { } count) return [("all", Scalar.Null), .. Enumerable.Range(0, count).Select(i => Sector(i, count))];
        if (axis.Find(Months) is null) return Range(axis);
        var names = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames;
        return [("all", Scalar.Null), .. Enumerable.Range(1, 12).Select(month => (names[month - 1], Scalar.Of(month)))];
    }

    // Decimal arithmetic, so that 0.1 + 0.2 is 0.3.
    private static List<(string, Node)> Range(Section axis)
    {
        var (from, to, step) = ((decimal)axis.Get(From), (decimal)axis.Get(To), (decimal)axis.Get(Step));
        if (step == 0 || Math.Sign(to - from) == -Math.Sign(step))
        {
            throw axis.Fault(Step, $"A step of {step} never leads from {from} to {to}.", "Change the step or the ends.");
        }

        if ((double)(to - from) / (double)step >= Sweep.MostCases) throw axis.Fault(Step, Sweep.TooMany, "Use a larger step.");
        return [.. Enumerable.Range(0, (int)((to - from) / step + 1e-9m) + 1)
            .Select(i => (from + i * step).ToString("0.############################", CultureInfo.InvariantCulture))
            .Select(text => (text, new Scalar(text, line: axis.LineOf(From))))];
    }

    private static (string, Node) Sector(int index, int count)
    {
        double Edge(int side) => Math.Round(Metocean.Conventions.Bearing((2 * index + side) * 180.0 / count), 6);
        return ($"{Edge(-1):0.##} to {Edge(1):0.##}", new Sequence([Scalar.Of(Edge(-1)), Scalar.Of(Edge(1))]));
    }

    private static (string, Node) Position(GeoPosition point) => (
        $"{Math.Abs(point.Latitude):0.#####}{(point.Latitude < 0 ? 'S' : 'N')} "
        + $"{Math.Abs(point.Longitude):0.#####}{(point.Longitude < 0 ? 'W' : 'E')}",
        new Mapping([new("latitude", Scalar.Of(point.Latitude)), new("longitude", Scalar.Of(point.Longitude))]));
}
