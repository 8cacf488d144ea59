using WaveCluster.Studies;

namespace WaveCluster.Cli.Tests.Processes;

public sealed class CommandLineTests
{
    [Fact]
    public async Task The_version_names_the_engine() =>
        Assert.EndsWith($" (engine {new StudyEngine().Version})\n", await Child.OutputOfAsync(Child.Wavecluster, "--version"));

    [Fact]
    public async Task The_schema_is_the_one_that_init_writes()
    {
        using var folder = new TempFolder();
        await Child.OutputOfAsync(Child.Wavecluster, "init", folder.Root);

        var printed = await Child.OutputOfAsync(Child.Wavecluster, "schema");
        Assert.Equal(File.ReadAllText(folder.PathOf("study.schema.json")).TrimEnd(), printed.TrimEnd());
    }

    [Fact]
    public async Task Every_command_has_examples_in_its_help()
    {
        var commands = await CompleteAsync("");

        Assert.Contains("run", commands);
        foreach (var command in commands)
            Assert.Matches($"Examples:\n(.*\n)*.*wavecluster {command}", await Child.OutputOfAsync(Child.Wavecluster, command, "--help"));
    }

    [Theory]
    [InlineData("res", "results resume")]
    [InlineData("run study.yaml --o", "--out")]
    [InlineData("completion z", "zsh")]
    [InlineData("run ", "")]
    public async Task Bash_completes_commands_options_and_choices_and_leaves_the_rest_to_file_names(string typed, string offered) =>
        Assert.Equal(offered, string.Join(' ', await CompleteAsync(typed)));

    private static async Task<string[]> CompleteAsync(string typed)
    {
        const string Script = """
            PATH="$0:$PATH"; source <(wavecluster completion bash)
            COMP_WORDS=(wavecluster "$@"); COMP_CWORD=$#; _wavecluster; echo "${COMPREPLY[*]}"
            """;
        var offered = await Child.OutputOfAsync(["bash", "-c", Script, Child.CommandFolder, .. typed.Split(' ')]);
        return offered.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
