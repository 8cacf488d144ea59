using Akka.Actor;
using Akka.Event;
using Microsoft.Extensions.Logging;
using LogLevel = Microsoft.Extensions.Logging.LogLevel;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// Passes Akka.NET's log on. Its notes and its transport's complaints are detail: a seed that is not up yet, or a node that leaves
/// in good order, causes many, and <see cref="Membership"/> says in one line what matters.
/// </summary>
internal sealed class AkkaLogRelay : ReceiveActor
{
    public AkkaLogRelay(ILogger log) => Receive<LogEvent>(entry =>
    {
        var level = LevelOf(entry);
        if (log.IsEnabled(level))
            log.Say(level, $"{entry.Message}{(entry.Cause is { } cause ? $" ({cause.GetBaseException().Message})" : "")}");
    });

    private static LogLevel LevelOf(LogEvent entry)
    {
        var source = entry.LogClass.FullName ?? "";
        var text = $"{entry.Message}";
        if (entry is not (Warning or Error))
            return LogLevel.Debug;
        if (text.Contains("TLS", StringComparison.Ordinal) || !(IsIn(source, "Akka.Remote") || IsIn(source, "Akka.Cluster")))
            return entry is Error ? LogLevel.Error : LogLevel.Warning;
        return text.Contains("SBR", StringComparison.Ordinal) || entry.Cause is System.Runtime.Serialization.SerializationException
            ? LogLevel.Warning
            : LogLevel.Debug;
    }

    private static bool IsIn(string source, string library) => source.StartsWith(library, StringComparison.Ordinal);
}
