using WaveCluster.Cli.Running;

namespace WaveCluster.Cli.Tests.Processes;

public sealed class ProgressDisplayTests
{
    [Fact]
    public void A_terminal_gets_a_bar_that_fits_and_is_erased()
    {
        var screen = new StringWriter();
        using (var display = new ProgressDisplay(screen, width: 62))
            display.Show(10, 30, TimeSpan.FromSeconds(125), waiting: null);

        Assert.Equal("\r\e[K██████████░░░░░░░░░░░░░░░░░░░░ 10/30 units (33%), 2 min left\r\e[K", screen.ToString());
    }

    [Fact]
    public void A_pipe_gets_plain_lines_and_no_repeats()
    {
        var pipe = new StringWriter { NewLine = "\n" };
        using var display = new ProgressDisplay(pipe, width: null);

        display.Show(0, 1, null, "No worker is connected.");
        display.Show(0, 1, null, "No worker is connected.");

        Assert.Equal("0/1 units (0%), waiting: No worker is connected.\n", pipe.ToString());
    }
}
