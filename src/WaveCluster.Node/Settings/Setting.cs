namespace WaveCluster.Node.Settings;

/// <summary>A node's setting. It has one name as a flag and as a key of the configuration file.</summary>
/// <param name="Hint">What its value is, for help texts; null for a switch.</param>
public sealed record Setting(string Name, string? Hint, string Description)
{
    public static Setting Host { get; } = new("host", "HOST", "The name or address by which other nodes reach this one [127.0.0.1].");

    public static Setting Port { get; } = new("port", "PORT", "The port for traffic between nodes [7400].");

    public static Setting BindHost { get; } = new("bind-host", "ADDRESS", "The interface to listen on, where it differs from the host.");

    public static Setting Http { get; } = new("http", "URL", "Where the API listens, by http or https [http://127.0.0.1:7480].");

    public static Setting Seeds { get; } = new("seeds", "H:P,H:P", "The nodes to join, the same on all nodes [this node].");

    public static Setting Database { get; } =
        new("database", "CONNECTION", "An Npgsql connection string, or an SQLite file for one node [wavecluster-data/journal.db].");

    public static Setting Roles { get; } =
        new("roles", "LIST", "Any of coordinator, sea-state, storm and replicate; worker is the last three [coordinator,worker].");

    public static Setting Slots { get; } = new("slots", "N", "How many units of all kinds to run at once [one for each core].");

    public static Setting Simulator { get; } = new(
        "simulator", "NAME[@VERSION]=PROGRAM,...", "The programs, with any arguments, that studies may run as simulators [none].");

    public static Setting Token { get; } = new(
        "token", "TEXT", "The secret that clients must show. Other users can see a flag: prefer a file.");

    public static Setting TokenFile { get; } = new("token-file", "FILE", "A file that holds the token.");

    public static Setting Certificate { get; } = new(
        "certificate", "FILE", "This node's certificate and key (PEM), for mutual TLS and https.");

    public static Setting Authority { get; } = new(
        "ca", "FILE", "The certificate (PEM) of the authority that signed all nodes' certificates.");

    public static Setting Insecure { get; } = new("insecure", null, "Listen beyond loopback without a token and certificates.");

    public static Setting AllowMixedProcessors { get; } =
        new("allow-mixed-processors", null, "Let different kinds of processor share a study; its last digits may then vary.");

    public static Setting MaxUpload { get; } = new("max-upload-mb", "N", "The largest study with its files, in megabytes [1024].");

    public static Setting LogFormat { get; } = new("log-format", "FORMAT", "text or json [text].");

    public static Setting LogLevel { get; } = new("log-level", "LEVEL", "debug, info, warning or error [info].");

    public static IReadOnlyList<Setting> All { get; } =
    [
        Host, Port, BindHost, Http, Seeds, Database, Roles, Slots, Simulator, Token, TokenFile, Certificate, Authority, Insecure,
        AllowMixedProcessors, MaxUpload, LogFormat, LogLevel,
    ];

    /// <summary>Its name in the environment.</summary>
    public string Variable => $"WAVECLUSTER_{Name.Replace('-', '_').ToUpperInvariant()}";
}
