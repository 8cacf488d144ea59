using System.CommandLine;
using WaveCluster.Client;
using WaveCluster.Node.Settings;
using WaveCluster.Runtime;

namespace WaveCluster.Cli.Remote;

/// <summary>The options that lead a client to a cluster. Each may also come from the environment.</summary>
internal sealed class Connection
{
    private readonly Option<string> url = Option("url", "URL", $"Any node, or several with commas [{ClientOptions.DefaultUrl}].");
    private readonly Option<string> token = Option("token", "TEXT", "The API token. Other users can see a flag: prefer a file.");
    private readonly Option<string> tokenFile = Option("token-file", "FILE", "A file that holds the API token.");
    private readonly Option<string> authority = Option("ca", "FILE", "The cluster's ca.pem, for https.");

    public void AddTo(Command command)
    {
        foreach (var option in new[] { url, token, tokenFile, authority })
            command.Options.Add(option);
    }

    public ClientOptions Read(ParseResult parsed) => new()
    {
        Token = ReadToken(parsed),
        Urls = [.. (ValueOf(url, parsed) ?? ClientOptions.DefaultUrl).Split(',', StringSplitOptions.TrimEntries).Select(ParseUrl)],
        Authorities = ValueOf(authority, parsed) is { } path ? ReadFile(authority, path, Certificates.ParseAuthorities) : null,
        Retrying = Console.Error.WriteLine,
    };

    /// <summary>Either flag wins over either environment variable. Between two of a kind, the token wins over its file.</summary>
    private string? ReadToken(ParseResult parsed)
    {
        var hasFileFlag = parsed.GetValue(tokenFile) is not null;
        var secret = hasFileFlag ? parsed.GetValue(token) : ValueOf(token, parsed);
        if (secret is null && ValueOf(tokenFile, parsed) is { } path)
            secret = ReadFile(tokenFile, path, text => text);

        secret = secret?.Trim();
        if (secret is not null && secret.Any(letter => letter is <= ' ' or > '~'))
            throw new InvalidSettingException("The API token may hold only ASCII characters, and no spaces.");
        return secret;
    }

    /// <summary>From the flag, or else from its environment variable. An empty variable counts as not set.</summary>
    private static string? ValueOf(Option<string> option, ParseResult parsed)
    {
        var fromEnvironment = Environment.GetEnvironmentVariable(VariableOf(option.Name));
        return parsed.GetValue(option) ?? (string.IsNullOrEmpty(fromEnvironment) ? null : fromEnvironment);
    }

    private static Uri ParseUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https"
            ? parsed
            : throw new InvalidSettingException($"--url: '{text}' is not a URL such as {ClientOptions.DefaultUrl}.");

    private static T ReadFile<T>(Option option, string path, Func<string, T> parse)
    {
        try
        {
            return parse(File.ReadAllText(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException or ArgumentException)
        {
            throw new InvalidSettingException($"{option.Name}: {error.Message}");
        }
    }

    private static Option<string> Option(string name, string hint, string description) =>
        new($"--{name}") { Description = $"{description} Or set {VariableOf(name)}.", HelpName = hint };

    private static string VariableOf(string name) => $"WAVECLUSTER_{name.TrimStart('-').Replace('-', '_').ToUpperInvariant()}";
}
