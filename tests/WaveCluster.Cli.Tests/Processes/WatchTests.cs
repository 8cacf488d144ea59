using System.Text.Json;
using WaveCluster.Client;
using WaveCluster.Node.Tests;

namespace WaveCluster.Cli.Tests.Processes;

public sealed class WatchTests
{
    [Fact]
    public async Task With_json_a_line_is_printed_only_when_the_study_has_changed()
    {
        var begun = new StudyInfo
        {
            Id = "0123456789abcdef",
            Name = "watched",
            State = StudyStates.Running,
            EngineVersion = "1",
            Kinds = [new KindUnits("storm", Done: 0, Running: 1, Total: 2)],
            TimeLeftSeconds = 9,
        };
        var later = begun with { TimeLeftSeconds = 8 };
        var busier = later with { Kinds = [new KindUnits("storm", Done: 0, Running: 2, Total: 2)] };
        var finished = busier with { State = StudyStates.Finished };
        StudyInfo[] answers = [begun, begun, later, busier, busier, finished];
        using var node = new ScriptedServer(answers.Select(study => new ScriptedServer.Answer(Json(study))));

        var output = await Child.OutputOfAsync(Child.Wavecluster, "watch", begun.Id, "--json", "--url", $"{node.Url}");

        Assert.Equal($"{Json(begun)}\n{Json(busier)}\n{Json(finished)}\n", output);
    }

    private static string Json(StudyInfo study) => JsonSerializer.Serialize(study, ApiJson.Options);
}
