using WaveCluster.Metocean.Readers;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies.Sites;

/// <summary>The key <c>site.exclude</c>, and the ways to write its spans of time.</summary>
internal static class ExcludeKey
{
    private static readonly Kind<TimeRange> Written = Kinds.Text.Select((text, value) =>
        TimeRange.Parse(text) ?? throw value.IsNot("a time such as 2001-12-31 23:00, a date, or a span such as 2001-12-30/2001-12-31"));

    private static readonly Key<TimeRange> From = new("from", Written, "The first time or day that is excluded.") { Required = true };
    private static readonly Key<TimeRange> To = new("to", Written, "The last time or day that is excluded.") { Required = true };

    private static readonly Kind<(TimeRange First, TimeRange Last)> AsPair = Kinds.PairOf(Written);
    private static readonly KeyMap<(TimeRange First, TimeRange Last)> AsMap = new([From, To], span => (span.Get(From), span.Get(To)));

    private static readonly Kind<TimeRange[]> Spans =
        Kinds.SetOf(Kinds.Of(ReadSpan, () => Kinds.AnyOf(Written.Schema(), AsPair.Schema(), AsMap.Schema())));

    public static Key<TimeRange[]> Key { get; } = new(
        "exclude", Kinds.Of(ReadSpans, Spans.Schema), "Removes a record's false values: a list of UTC times, days and {from, to} spans.");

    private static TimeRange[] ReadSpans(Value value)
    {
        var spans = Spans.Read(value);
        if (value.Node is Sequence { Items: [Scalar first, Scalar last] } && IsOneTime(first) && IsOneTime(last))
        {
            throw value.Fault(
                "The two times under 'exclude' may be a span, or two times by themselves.",
                $"Write [{{from: {first}, to: {last}}}] for the span, or [[{first}, {first}], [{last}, {last}]] for the two.");
        }

        return spans;
    }

    private static bool IsOneTime(Scalar item) => item.Variable is null && !item.Text.Contains('/', StringComparison.Ordinal);

    private static TimeRange ReadSpan(Value value)
    {
        if (value.Node is Scalar)
            return Written.Read(value);

        var (first, last) = value.Node is Mapping ? AsMap.Read(value) : AsPair.Read(value);
        return first.Through(last) ?? throw value.Fault($"The span from {first} ends before it starts.", "Put the earlier time first.");
    }
}
