using Microsoft.Extensions.Logging;

namespace WaveCluster.Runtime;

/// <summary>The runtime's log lines. The study and the unit are fields of their own, so that a log can be searched by them.</summary>
internal static partial class Log
{
    [LoggerMessage(Message = "{Text}")]
    public static partial void Say(this ILogger logger, LogLevel level, string text);

    [LoggerMessage(Message = "study {Study}: {Text}")]
    public static partial void OfStudy(this ILogger logger, LogLevel level, string study, string text);

    [LoggerMessage(Message = "study {Study} unit {Unit} on {Worker}: {Text}")]
    public static partial void OfUnit(this ILogger logger, LogLevel level, string study, string unit, string worker, string text);
}
