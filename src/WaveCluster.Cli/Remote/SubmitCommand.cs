using System.CommandLine;
using WaveCluster.Client;
using WaveCluster.Studies;

namespace WaveCluster.Cli.Remote;

internal static class SubmitCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("STUDY") { Description = "The study file." };
        var command =
            new ClientCommand("submit", "Upload a study with its files, and print its id. A second time starts no new run.") { path };
        return command.Does(async (parsed, client, cancellation) =>
        {
            var study = await Task.Run(() => Study.Load(parsed.GetRequiredValue(path)), cancellation).WaitAsync(cancellation);
            var files = study.Package.Entries.Select(entry => new UploadFile(entry.Name, () => study.Contents.Open(entry.Hash)));
            var submitted = await client.SubmitAsync([.. files], cancellation);
            Console.WriteLine(command.WantsJson(parsed) ? ClientCommand.Json(submitted) : submitted.Id);
            return ExitCode.Success;
        }).WithExamples("wavecluster submit study.yaml", "id=$(wavecluster submit study.yaml --url http://127.0.0.1:7481)");
    }
}
