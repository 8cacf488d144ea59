using WaveCluster.Runtime.Tests.Fakes;

namespace WaveCluster.Runtime.Tests.Coordination;

public sealed class SimulationTests
{
    [Fact]
    public void Any_history_of_lost_repeated_and_reordered_messages_and_crashes_gives_the_sequential_bytes()
    {
        FakeJob[] jobs = [new("three stages", [12, 1, 7]), new("needs a solver", [9]) { Needs = "solver" }, new("no stages", [])];
        var expected = jobs.Select(job => job.Expected()).ToList();
        var checkpoints = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var simulation = new Simulation(seed, jobs);
            var crashes = new Random(seed);
            Assert.Equal(expected, simulation.Run(_ => crashes.Next(150) == 0));
            checkpoints += simulation.Checkpoints;
        }

        Assert.True(checkpoints > 20, $"Only {checkpoints} checkpoints were taken.");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_crash_after_each_event_in_turn_gives_the_sequential_bytes(int seed)
    {
        var job = new FakeJob("two stages", [6, 5]);
        var undisturbed = new Simulation(seed, job);
        undisturbed.Run(_ => false);

        foreach (var crash in Enumerable.Range(1, undisturbed.Events))
            Assert.Equal([job.Expected()], new Simulation(seed, job).Run(number => number == crash));
    }
}
