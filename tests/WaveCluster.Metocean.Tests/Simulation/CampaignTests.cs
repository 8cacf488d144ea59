using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Simulation;

public sealed class CampaignTests
{
    private static readonly ModelClimate Climate = new(Seas.Model);

    [Theory]
    [InlineData(2, 1, 100)]
    [InlineData(1.5, 100, 60)]
    public void The_100_year_value_of_a_known_simulator_lands_within_3_percent_in_2000_runs(double c2, double c3, double c5)
    {
        var truth = new GenericResponse(1, c2, c3, 15, c5, 0.1);
        var made = new List<SimulatorRun>();
        var result = new Campaign(Climate, [100], 3).Run(runs =>
        {
            made.AddRange(runs);
            return Simulate(truth, runs);
        });
        Near.Relative(HundredYears(truth), HundredYears(new TableResponse(Law.Gumbel, result.Surface.Table())), 0.03);
        Assert.Equal([2000, 2000], [made.Count, made.Distinct().Count()]);
    }

    [Fact]
    public void A_campaign_stops_at_its_precision()
    {
        var result = new Campaign(Climate, [100], 3) { Precision = 0.05 }.Run(runs =>
            Simulate(new GenericResponse(1, 1, 1, 15, 100, 0.1), runs));
        Assert.InRange(result.Precision, 0.01, 0.05);
        Assert.InRange(result.Runs, 100, 1000);
    }

    [Fact]
    public void A_response_that_is_always_0_stays_0() => Assert.Equal(
        0,
        HundredYears(
            new TableResponse(
                Law.Gumbel, new Campaign(Climate, [100], 3) { MostRuns = 400 }.Run(runs => new double[runs.Count]).Surface.Table())),
        1e-9);

    private static double[] Simulate(GenericResponse truth, IReadOnlyList<SimulatorRun> runs) =>
        [
            .. runs.Select(
                run => truth.In(new(run.Cell.Hs, run.Cell.Tp, 1, 10_800))
                    .InverseHazard(new KeyedRandom(0, $"{run.Cell}", run.Number).NextExponential())),
        ];

    private static double HundredYears(Response response)
    {
        using var sum = new LongTermSum(Climate, response, Counting.SeaStates);
        return sum.LevelAt(0.01);
    }
}
