using WaveCluster.Cli.Running;
using WaveCluster.Client;

namespace WaveCluster.Cli.Remote;

/// <summary>A cluster's state in plain columns, which read alike in a terminal and a pipe.</summary>
internal static class ClusterText
{
    private const int IncidentsShown = 5;

    public static string Status(ClusterStatus status)
    {
        var studies = status is { Coordinator: null, Studies: [] }
            ? "The studies are not known until a coordinator answers."
            : Studies(status.Studies);
        var text = $"Coordinator: {status.Coordinator ?? "none answers just now; the studies are as last seen"}\n\n"
            + $"{Nodes(status.Nodes, status.Coordinator)}\n\n{Kinds(status.Kinds)}{studies}";
        var incidents = status.Incidents.Take(IncidentsShown)
            .Select(it => new[] { $"{it.At:HH:mm:ss}", it.Study, it.Unit, it.Node, it.Retried ? "retried" : "failed", it.Cause });
        return status.Incidents.Count == 0
            ? text
            : $"{text}\n\n{Table(["TIME (UTC)", "STUDY", "UNIT", "NODE", "WAS", "CAUSE"], incidents)}";
    }

    public static string Nodes(IReadOnlyList<NodeInfo> nodes, string? coordinator) => nodes.Count == 0
        ? "This node has not joined a cluster yet."
        : Table(
            ["NODE", "ROLES", "STATE", "BUSY", "VERSION"],
            nodes.Select(node => new[]
            {
                node.Address,
                string.Join(',', node.Roles),
                (node.Reachable ? node.State : "unreachable") + (node.Address == coordinator ? ", coordinating" : ""),
                $"{node.Busy}/{node.Slots}",
                node.Version,
            }));

    public static string Studies(IReadOnlyList<StudyInfo> studies) => studies.Count == 0
        ? "There are no studies."
        : Table(
            ["ID", "NAME", "STATE", "UNITS", "RETRIES", "NOTE"],
            studies.Select(it => new[] { it.Id, it.Name, it.State, $"{it.UnitsDone}/{it.UnitsTotal}", $"{it.Retries}", Note(it) }));

    public static string Study(StudyInfo study)
    {
        var kinds = study.Kinds.Select(units => new[] { units.Kind, $"{units.Done}/{units.Total}", $"{units.Running}" });
        return study.Kinds.Count == 0 ? Studies([study]) : $"{Studies([study])}\n\n{Table(["THIS STAGE", "UNITS", "RUNNING"], kinds)}";
    }

    /// <summary>Empty for a node of release 1, whose status has no kinds of worker.</summary>
    private static string Kinds(IReadOnlyList<KindInfo> kinds)
    {
        var rows = kinds.Select(kind => new[] { kind.Kind, $"{kind.Nodes}", $"{kind.Busy}/{kind.Slots}", $"{kind.Queued}" });
        return kinds.Count == 0 ? "" : $"{Table(["WORKERS", "NODES", "BUSY", "QUEUED"], rows)}\n\n";
    }

    private static string Note(StudyInfo study) => study switch
    {
        { Failure: { } failure } => failure,
        { Waiting: { } reason } => $"waiting: {reason}",
        { TimeLeftSeconds: { } left } => $"{ProgressDisplay.Span(TimeSpan.FromSeconds(left))} left",
        { FailedCases: > 0 } => $"{study.FailedCases} cases failed",
        _ => "",
    };

    private static string Table(string[] header, IEnumerable<string[]> body)
    {
        var rows = body.Select(row => Array.ConvertAll(row, Printable)).Prepend(header).ToList();
        var widths = header.Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        return string.Join(
            '\n', rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()));
    }

    /// <summary>Blanks out control characters. Names come from other users, and could hold escape codes for the terminal.</summary>
    private static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
