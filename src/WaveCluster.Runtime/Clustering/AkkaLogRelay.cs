using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Event;
using Microsoft.Extensions.Logging;
using LogLevel = Microsoft.Extensions.Logging.LogLevel;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// Passes Akka.NET's log on. Its information and its warnings about the network are logged only for debugging: a seed that is not up
/// yet, or a node that leaves in good order, causes many, and <see cref="Membership"/> says in one line what matters.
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
        if (entry is not (Warning or Error))
            return LogLevel.Debug;

        var isOfTheNetwork = entry.LogSource.Contains("/system/", StringComparison.Ordinal)
            || entry.LogSource.StartsWith("remoting", StringComparison.Ordinal)
            || entry.LogClass.Namespace?.Split('.') is ["Akka", "Remote" or "Cluster", ..];
        var needsAnOperator = entry.Cause is SerializationException;
        if (isOfTheNetwork && !needsAnOperator)
            return LogLevel.Debug;
        return entry is Error ? LogLevel.Error : LogLevel.Warning;
    }
}
