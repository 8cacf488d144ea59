using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.ShortTermResponses;

/// <summary>The descriptor of <c>short_term</c>.</summary>
internal static class ShortTermMethod
{
    public static readonly Quantity SeaStates = new("sea_states", "Sea states", Subject.Number, Role.Count);
    public static readonly Quantity Largest = new("largest_most_probable", "Largest of the most probable values", Subject.Response);

    public static readonly Quantity Hours = new("hours", "Duration", Subject.In("h"));
    public static readonly Quantity Direction = new("direction", "", Subjects.Direction);
    public static readonly Quantity Heading = new("heading", "Relative heading", Subject.In("deg"));
    public static readonly Quantity Sd = new("sd", "Standard deviation", Subject.Response);
    public static readonly Quantity Period = new("response_period", "Zero-crossing period of the response", Subject.Seconds);
    public static readonly Quantity MostProbable = new("most_probable", "Most probable largest", Subject.Response);

    public static readonly TableKind Table = new(
        "sea_states",
        "The response in each sea state",
        [Columns.Time, Hours, Columns.Hs, Columns.Tp, Columns.Tz, Direction, Heading, Sd, Period, MostProbable]);

    public static Method Descriptor { get; } = new("short_term", "Short-term responses")
    {
        Summary = "The response is found in each row of the record, or in each class of the scatter diagram, and is listed as it is. The "
            + "most probable largest value is the one that a sea state stays under with the probability 1/e.",
        Source = $"{Literature.Yao}, chapter 2",
        Keys = [AnalysisKeys.ResponseKey],
        Quantities = [SeaStates, Largest],
        Tables = [Table],
        WithoutUncertainty = "Remove it: nothing is estimated here.",
        Read = Read,
    };

    private static ShortTermAnalysis Read(AnalysisKeys keys)
    {
        if (!keys.Site.HasSeaStates)
            throw keys.Section.Fault(null, "The analysis lists sea states, and the site has none.", "Give it a 'record' or a 'scatter'.");

        return new ShortTermAnalysis { Response = keys.Response(), Over = keys.Site.Source is RecordSource ? Over.Record : Over.Scatter };
    }
}
