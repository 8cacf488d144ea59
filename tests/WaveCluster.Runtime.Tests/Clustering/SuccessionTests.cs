using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Runtime.Tests.Clustering;

public sealed class SuccessionTests
{
    [Theory]
    [InlineData("me", true, true, false)]
    [InlineData("rival", false, false, false)]
    [InlineData("rival", true, false, true)]
    public void A_coordinator_that_restarts_defers_to_a_rival_and_steps_down_if_it_is_alone(
        string lastWriter, bool isAlone, bool takesOver, bool stepsDown)
    {
        var steppedDown = false;
        var succession = new Succession("me", () => isAlone, () => steppedDown = true, NullLogger.Instance);
        Assert.True(succession.MayTakeOver("predecessor"));
        succession.TookOver();

        Assert.Equal((takesOver, stepsDown), (succession.MayTakeOver(lastWriter), steppedDown));
    }
}
