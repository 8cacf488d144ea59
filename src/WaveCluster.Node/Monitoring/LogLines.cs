using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;
using WaveCluster.Node.Settings;

namespace WaveCluster.Node.Monitoring;

/// <summary>Writes each entry as one line of text or JSON, with the node's address and without its secrets.</summary>
internal sealed class LogLines(NodeSettings settings) : ConsoleFormatter(FormatterName)
{
    public const string FormatterName = "wavecluster";

    /// <summary>A shorter password is not hidden, because it would also match parts of ordinary words.</summary>
    private const int ShortestHiddenSecret = 6;

    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly string node = settings.Cluster.Address.ToString();

    /// <summary>The node's own code logs no secret, but a message from a library might hold one.</summary>
    private readonly string[] secrets =
        [.. new[] { settings.Token, settings.Cluster.Database.Password }.OfType<string>().Where(it => it.Length >= ShortestHiddenSecret)];

    public override void Write<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        var time = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);
        var level = logEntry.LogLevel == LogLevel.Information ? "info" : logEntry.LogLevel.ToString().ToLowerInvariant();
        var message = logEntry.Formatter(logEntry.State, logEntry.Exception) + (logEntry.Exception is { } error ? $" {error}" : "");
        message = secrets.Aggregate(message, (text, secret) => text.Replace(secret, "***", StringComparison.Ordinal));
        if (!settings.JsonLogs)
        {
            // Control characters are blanked out, so that a study's name cannot forge a log line or send escape codes to a terminal.
            textWriter.WriteLine(
                $"{time} {level,-7} {node} {string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter))}");
            return;
        }

        var line = new Dictionary<string, object?> { ["time"] = time, ["level"] = level, ["node"] = node, ["message"] = message };
        foreach (var (name, value) in logEntry.State as IReadOnlyList<KeyValuePair<string, object?>> ?? [])
        {
            var field = name.ToLowerInvariant();
            if (field is "study" or "unit" or "worker")
                line[field] = value;
        }

        textWriter.WriteLine(JsonSerializer.Serialize(line, Readable));
    }
}
