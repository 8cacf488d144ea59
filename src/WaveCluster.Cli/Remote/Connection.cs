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

    public ClientOptions Read(ParseResult parsed)
    {
        string? Value(Option<string> option) =>
            parsed.GetValue(option) ?? (Environment.GetEnvironmentVariable(VariableOf(option.Name)) is [_, ..] value ? value : null);

        var secret = parsed.GetValue(token)
            ?? (parsed.GetValue(tokenFile) is null ? Value(token) : null)
            ?? (Value(tokenFile) is { } path ? ReadFile(tokenFile, path, text => text) : null);
        if (secret?.Trim().Any(letter => letter is <= ' ' or > '~') == true)
            throw new InvalidSettingException("The API token may hold only ASCII characters, and no spaces.");

        return new ClientOptions
        {
            Urls = [.. (Value(url) ?? ClientOptions.DefaultUrl).Split(',', StringSplitOptions.TrimEntries).Select(ParseUrl)],
            Token = secret?.Trim(),
            Authorities = Value(authority) is { } pem ? ReadFile(authority, pem, Certificates.ParseAuthorities) : null,
            Retrying = Console.Error.WriteLine,
        };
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
