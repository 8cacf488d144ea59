using System.Globalization;
using System.Net;
using Microsoft.Extensions.Logging;
using WaveCluster.Client;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Node.Settings;

/// <summary>All of a node's settings, checked. It is not a record, whose ToString would show the token.</summary>
public sealed class NodeSettings
{
    public const int MostSlots = 1024;
    internal const long Megabyte = 1 << 20;

    private const int ShortestToken = 16;
    private const int DefaultPort = 7400;

    /// <summary>An upload may be a gigabyte by default, and the setting allows up to a terabyte.</summary>
    private const int DefaultUploadMegabytes = 1024, MostUploadMegabytes = 1 << 20;

    private static readonly string[] DefaultRoles = [ClusterSettings.CoordinatorRole, ClusterSettings.WorkerRole];

    private NodeSettings(SettingValues values)
    {
        var port = values.Get(Setting.Port, DefaultPort, text => ParseNumber(text, IPEndPoint.MaxPort));
        var address = values.Get(Setting.Host, NodeAddress.Parse($"127.0.0.1:{port}")!, host => OwnAddress(host, port));
        Cluster = new ClusterSettings
        {
            Address = address,
            BindHost = values.Get<string?>(Setting.BindHost, null, ParseInterface),
            Seeds = values.Get<IReadOnlyList<NodeAddress>>(
                Setting.Seeds, [address], text => [.. ParseList(text).Select(ParseSeed).Distinct()]),
            Database = values.Get(Setting.Database, DatabaseAddress.Parse("wavecluster-data/journal.db"), DatabaseAddress.Parse),
            Roles = values.Get(Setting.Roles, DefaultRoles, text => [.. ParseList(text).Select(ParseRole).Distinct()]),
            Slots = values.Get(Setting.Slots, Environment.ProcessorCount, text => ParseNumber(text, MostSlots)),
            AllowMixedProcessors = values.Get(Setting.AllowMixedProcessors, false, ParseSwitch),
            Identity = Certificates.ReadIdentity(values),
        };
        Http = values.Get(Setting.Http, new Uri(ClientOptions.DefaultUrl), ParseUrl);
        Token = values.Get<string?>(Setting.Token, null, ParseToken)
            ?? values.GetFile(Setting.TokenFile, text => ParseToken(text.Trim()));
        Simulators = values.Get(Setting.Simulator, [], ParseList);
        Insecure = values.Get(Setting.Insecure, false, ParseSwitch);
        MaxUploadBytes = values.Get(Setting.MaxUpload, DefaultUploadMegabytes, text => ParseNumber(text, MostUploadMegabytes)) * Megabyte;
        JsonLogs = values.Get(Setting.LogFormat, "text", text => OneOf(text, "text", "json")) == "json";
        LogLevel = values.Get(Setting.LogLevel, "info", text => OneOf(text, "debug", "info", "warning", "error")) switch
        {
            "debug" => LogLevel.Debug,
            "warning" => LogLevel.Warning,
            "error" => LogLevel.Error,
            _ => LogLevel.Information,
        };
    }

    /// <summary>Each is NAME=PROGRAM, with any arguments.</summary>
    public IReadOnlyList<string> Simulators { get; }

    internal ClusterSettings Cluster { get; }

    internal Uri Http { get; }

    internal string? Token { get; }

    internal bool Insecure { get; }

    internal long MaxUploadBytes { get; }

    internal bool JsonLogs { get; }

    internal LogLevel LogLevel { get; }

    internal bool HttpIsLoopback => NodeAddress.IsLoopback(Http.Host);

    /// <param name="file">A YAML file of settings.</param>
    /// <exception cref="InvalidSettingException">With a line for each fault.</exception>
    public static NodeSettings Read(string? file, Func<string, string?> environment, IReadOnlyDictionary<Setting, string> flags)
    {
        var values = new SettingValues(file, environment, flags);
        var settings = new NodeSettings(values);
        values.ThrowFaults();
        foreach (var conflict in settings.Conflicts())
            values.Fault(conflict);
        values.ThrowFaults();
        return settings;
    }

    private IEnumerable<string> Conflicts()
    {
        var isAlone = Cluster.Seeds.All(seed => seed == Cluster.Address);
        if (!isAlone && !Cluster.Database.IsShared)
            yield return "SQLite serves one node only, and the seeds name others. Give all nodes the same PostgreSQL with --database.";
        if (isAlone && !Cluster.Roles.Contains(ClusterSettings.CoordinatorRole))
            yield return "A node without the coordinator role needs a cluster to join. Name its nodes with --seeds.";
        if (Http.Scheme == Uri.UriSchemeHttps && Cluster.Identity is null)
            yield return "https needs --certificate and --ca. 'wavecluster certificates' makes them.";
        if (Http.Port == Cluster.Address.Port)
            yield return $"--http and --port both use port {Http.Port}. Change one.";

        var isExposed = !HttpIsLoopback || !NodeAddress.IsLoopback(Cluster.BindHost ?? Cluster.Address.Host);
        if (isExposed && !Insecure && (Token is null || Cluster.Identity is null))
        {
            yield return "Listening beyond loopback needs an API token (--token-file) and mutual TLS between nodes (--certificate, --ca). "
                + "'wavecluster certificates' makes them. On a network where you trust everyone, pass --insecure.";
        }
    }

    private static string[] ParseList(string text)
    {
        var items = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return items.Length > 0 ? items : throw new FormatException("The list is empty.");
    }

    private static int ParseNumber(string text, int most) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= most
            ? number
            : throw new FormatException($"'{text}' is not a whole number from 1 to {most}.");

    private static string OneOf(string text, params string[] choices) =>
        Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
        ?? throw new FormatException($"'{text}' is not one of {string.Join(", ", choices)}.");

    private static string ParseRole(string text) => OneOf(text, [.. ClusterSettings.KnownRoles]);

    private static bool ParseSwitch(string text) => OneOf(text, "true", "false", "yes", "no", "1", "0") is "true" or "yes" or "1";

    private static NodeAddress OwnAddress(string host, int port) => NodeAddress.Parse($"{host}:{port}") switch
    {
        null => throw new FormatException($"'{host}' is not a host name or an IP address."),
        { Host: "0.0.0.0" or "[::]" } =>
            throw new FormatException($"No node can reach '{host}'. Give that as --bind-host, and a name here."),
        var address => address,
    };

    private static string ParseInterface(string text) =>
        IPAddress.TryParse(text, out _) ? text : throw new FormatException($"'{text}' is not an IP address.");

    private static NodeAddress ParseSeed(string text) =>
        NodeAddress.Parse(text) ?? throw new FormatException($"'{text}' is not HOST:PORT.");

    private static Uri ParseUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Port: > 0 }
            ? url
            : throw new FormatException($"It is not a URL such as {ClientOptions.DefaultUrl}.");

    private static string ParseToken(string text) =>
        text.Length >= ShortestToken && text.All(letter => letter is > ' ' and <= '~')
            ? text
            : throw new FormatException($"A token has at least {ShortestToken} ASCII characters and no spaces.");
}
