using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Tests.Extending;

/// <summary>The descriptor of <c>downtime</c>.</summary>
internal static class DowntimeMethod
{
    public static readonly Key<double> Limit = new("limit", Kinds.Positive, "Work stops at this Hs.")
    {
        Required = true,
        Phrase = limit => $"with a limit of {limit} m",
    };

    public static readonly Quantity Downtime = new("downtime", "Downtime", Subject.In("h/year"), Role.Answer);

    public static readonly TableKind Curve = new("downtime_by_limit", "Downtime at other limits", [Columns.Hs, Downtime])
    {
        Plots = [new Plot("limits", "Downtime by limit", "The hours lost in a mean year.", [new(Mark.Line, "", Columns.Hs, Downtime)])],
    };

    public static Method Descriptor { get; } = new("downtime", "Weather downtime")
    {
        Summary = "Work stops while Hs is at or above a limit. The downtime is the time that this costs in a mean year.",
        Source = "Counted in the record",
        Keys = [Limit],
        Supports = Modifier.Intervals | Modifier.Groups,
        Quantities = [Downtime],
        Tables = [Curve],
        Read = keys =>
        {
            keys.RequireRecord(null, "This method");
            return new DowntimeAnalysis(keys.Section.Get(Limit));
        },
    };
}

internal sealed record DowntimeAnalysis(double Limit) : SimpleAnalysis
{
    private const double SecondsPerRow = 1e-7;
    private const double SeparationHours = 48;

    private static readonly double[] LimitFactors = [0.5, 0.75, 1, 1.25, 1.5];

    public override IEnumerable<Row> Rows() => Row.Of(DowntimeMethod.Downtime);

    protected override double Seconds(SiteSettings site) => site.Rows * SecondsPerRow;

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var record = sample.Site.Record;
        findings.Set(DowntimeMethod.Downtime, HoursAbove(record, Limit));
        findings.Table(DowntimeMethod.Curve, () => Curve(record), banded: DowntimeMethod.Downtime);
    }

    private static double HoursAbove(RecordSample record, double limit) =>
        record.Storms(new StormRule(limit, SeparationHours)).Sum(storm => storm.Hours) / record.Years;

    private ColumnList<double> Curve(RecordSample record) => ColumnList.Of(LimitFactors.Select(factor => factor * Limit))
        .Number(Columns.Hs, limit => limit)
        .Number(DowntimeMethod.Downtime, limit => HoursAbove(record, limit));
}
