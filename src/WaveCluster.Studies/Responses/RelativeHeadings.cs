using System.Text.Json.Nodes;
using WaveCluster.Metocean;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies.Responses;

/// <summary>The key <c>relative_heading</c>: one heading, a list of equally likely ones, or a map from headings to their weights.</summary>
/// <remarks>A list counts each heading once, so one from 0 to 360 does not favour head seas.</remarks>
internal static class RelativeHeadings
{
    /// <summary>One for each degree. Each costs as much as a response of its own.</summary>
    private const int Most = 360;

    private static readonly Kind<double> Degrees = Kinds.Between(-360, 360);
    private static readonly Kind<double> Weight = Kinds.Between(0, 1e15);
    private static readonly Kind<double[]> OneOrMore = Kinds.SetOf(Degrees);

    /// <summary>The shares add up to 1, and none is 0.</summary>
    public static Key<ValueList<HeadingShare>> Key { get; } = new(
        "relative_heading",
        Kinds.Of(Read, Schema),
        "One heading for all sea states, in degrees as the file names them; or several, as a list or as {heading: weight}.");

    private static JsonObject Schema() => Kinds.AnyOf(
        OneOrMore.Schema(),
        new JsonObject { ["type"] = "object", ["minProperties"] = 1, ["additionalProperties"] = Kinds.OrVariable(Weight.Schema()) });

    private static ValueList<HeadingShare> Read(Value value)
    {
        var weighted = value.Node is Mapping map
            ? map.Entries.Select(entry => ReadEntry(entry, value)).ToList()
            : [.. OneOrMore.Read(value).DistinctBy(Conventions.Bearing).Select(degrees => new HeadingShare(degrees, 1))];
        if (weighted.Count > Most)
            throw value.Fault($"'{value.Key}' has {weighted.Count:N0} headings.", $"Keep at most {Most}.");

        var total = weighted.Sum(each => each.Share);
        if (total == 0)
            throw value.Fault($"'{value.Key}' has no heading with a weight above 0.", "Write them as in {180: 0.6, 135: 0.4}.");

        return new ValueList<HeadingShare>(weighted.Where(each => each.Share > 0).Select(each => each with { Share = each.Share / total }));
    }

    private static HeadingShare ReadEntry(Entry entry, Value map)
    {
        if (new Scalar(entry.Key).Number is not (>= -360 and <= 360 and var degrees))
        {
            throw map.Binder.Fault(
                entry.Line, $"'{entry.Key}' is not a heading from -360 to 360.", "Write headings and weights as in {180: 0.6, 135: 0.4}.");
        }

        return new HeadingShare(degrees, Weight.Read(map.Inner(entry.Value, $"{map.Key}: {entry.Key}", entry.Line)));
    }
}
