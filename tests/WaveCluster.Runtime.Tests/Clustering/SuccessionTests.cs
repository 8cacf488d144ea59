using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Runtime.Tests.Clustering;

public sealed class SuccessionTests
{
    private bool steppedDown;

    [Fact]
    public void A_coordinator_that_restarts_takes_the_journal_back_from_itself() =>
        Assert.True(HavingLed(isAlone: true, TimeSpan.MaxValue).MayTakeOver("me"));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_defers_to_another_until_that_rival_has_ended(bool isAlone)
    {
        var succession = HavingLed(isAlone, TimeSpan.MaxValue);

        Assert.False(succession.MayTakeOver("rival"));
        succession.RivalEnded();

        Assert.True(succession.MayTakeOver("rival"));
        Assert.False(steppedDown);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Where_nothing_settles_it_a_lone_node_steps_down_and_any_other_takes_over(bool isAlone)
    {
        Assert.Equal(!isAlone, HavingLed(isAlone, TimeSpan.Zero).MayTakeOver("rival"));
        Assert.Equal(isAlone, steppedDown);
    }

    private Succession HavingLed(bool isAlone, TimeSpan deference)
    {
        var succession = new Succession("me", () => isAlone, () => steppedDown = true, error => error.Message, NullLogger.Instance)
        {
            Deference = deference,
        };
        Assert.True(succession.MayTakeOver("predecessor"));
        succession.TookOver();
        return succession;
    }
}
