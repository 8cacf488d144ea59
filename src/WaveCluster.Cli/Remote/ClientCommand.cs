using System.CommandLine;
using System.Text.Json;
using WaveCluster.Client;

namespace WaveCluster.Cli.Remote;

/// <summary>A command that talks to a cluster, with the options that say where and as whom.</summary>
internal sealed class ClientCommand : Command
{
    private readonly Connection connection = new();
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, for programs." };

    public ClientCommand(string name, string description, bool printsState = true)
        : base(name, description)
    {
        connection.AddTo(this);
        if (printsState)
            Options.Add(json);
    }

    public Argument<string> AddStudyId()
    {
        var id = new Argument<string>("ID") { Description = "The study's id, as 'submit' printed it." };
        id.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var text }] && (text.Length == 0 || !text.All(char.IsAsciiLetterOrDigit)))
                result.AddError($"'{text}' is not a study's id. 'wavecluster list' shows the ids.");
        });
        Arguments.Add(id);
        return id;
    }

    public ClientCommand Does(Func<ParseResult, WaveClusterClient, CancellationToken, Task<int>> action)
    {
        SetAction(async (parsed, _) =>
        {
            using var interruption = new Interruption();
            using var client = new WaveClusterClient(connection.Read(parsed));
            return await action(parsed, client, interruption.Token);
        });
        return this;
    }

    /// <summary>Makes this a command that asks one thing and prints the answer, as text or JSON.</summary>
    public ClientCommand Prints<T>(Func<ParseResult, WaveClusterClient, CancellationToken, Task<T>> ask, Func<T, string> describe) =>
        Does(async (parsed, client, cancellation) =>
        {
            var answer = await ask(parsed, client, cancellation);
            Console.WriteLine(WantsJson(parsed) ? Json(answer) : describe(answer));
            return ExitCode.Success;
        });

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    public static string Json<T>(T value) => JsonSerializer.Serialize(value, ApiJson.Options);
}
