using System.CommandLine;
using WaveCluster.Studies;

namespace WaveCluster.Cli;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var command = new Command("schema", "Print the JSON Schema of study files, with which editors complete and check them.");
        command.SetAction(_ => Console.Write(StudyKeys.Schema()));
        return command.WithExamples("wavecluster schema > study.schema.json");
    }
}
