using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Simulation;

public sealed class PossibleSeasTests
{
    private static readonly StateList Climate = Seas.Simulated(years: 10, seed: 1).Climate;
    private static readonly GenericResponse Drag = new(1, 2, 1, 15, 100, 0.1);

    [Theory]
    [InlineData(PeriodKind.Tp, false)]
    [InlineData(PeriodKind.Tp, true)]
    [InlineData(PeriodKind.Tz, false)]
    public void No_run_is_steeper_or_higher_than_the_limits_in_either_design(PeriodKind period, bool isUniform)
    {
        var simulator = new MadeSimulator(Drag);
        var limits = new SeaLimits(Seas.Jonswap, new SteepnessLimit.OfDnv(period), HighestHs: 11);

        var result = simulator.Run(new Campaign(Climate, [1, 100], 3) { Limits = limits, IsUniform = isUniform, MostRuns = 1000 });

        var cells = simulator.Orders.Select(order => order.Run.Cell).Distinct().ToList();
        var periodOverTp = period == PeriodKind.Tp ? 1 : 0.7774;
        Assert.All(cells, cell => Assert.True(cell.Hs <= SteepnessLimitedContour.HighestHs(periodOverTp * cell.Tp, period)));
        Assert.Equal(10.079, cells.Max(cell => cell.Hs));
        Assert.InRange(result.ShareBeyondLimits, 0.9, 1.001);
        Assert.InRange(simulator.Orders.Count, 500, 1000);
    }

    [Theory]
    [InlineData("hs^2 * (1 + 2 * exp(-(tp - 14)^2 / 8))", 11)]
    [InlineData("hs^2", 1)]
    [InlineData("3 * hs - 100", 11)]
    public void A_response_without_scatter_is_carried_on_beyond_the_highest_run(string location, double highestHs)
    {
        var truth = new FormulaResponse(Law.Gumbel, Formula.Parse(location), Formula.Parse("0"));
        var campaign = new Campaign(Climate, [100], 3) { Limits = new SeaLimits(Seas.Jonswap, null, highestHs), MostRuns = 400 };

        var fitted = new TableResponse(Law.Gumbel, new MadeSimulator(truth).Run(campaign).Surface.Table());

        var sea = new SeaState(16, new Cell(0, 48).Tp, 10, 10_800);
        Near.Relative(truth.In(sea).Location, fitted.In(sea).Location, 0.01);
    }

    [Fact]
    public void The_100_year_value_stays_near_the_truth_under_a_plain_steepness()
    {
        var simulator = new MadeSimulator(Drag);
        var limits = new SeaLimits(Seas.Jonswap, new SteepnessLimit.Fixed(0.025), HighestHs: null);

        var result = simulator.Run(new Campaign(Climate, [100], 3) { Limits = limits });

        Near.Relative(MadeSimulator.HundredYears(Climate, Drag), MadeSimulator.HundredYears(Climate, result), 0.05);
        var cells = simulator.Orders.Select(order => order.Run.Cell);
        Assert.InRange(cells.Max(cell => 2 * Math.PI * cell.Hs / (9.81 * cell.Tp * cell.Tp)), 0.022, 0.025);
    }

    [Fact]
    public void Cells_that_fail_and_carry_nothing_cost_one_run_each_and_leave_the_result()
    {
        var simulator = new MadeSimulator(Drag) { GivesUp = order => order.Run.Cell.Tp < 8 };

        var result = simulator.Run(new Campaign(Climate, [100], 3));

        Near.Relative(MadeSimulator.HundredYears(Climate, Drag), MadeSimulator.HundredYears(Climate, result), 0.03);
        Assert.NotEmpty(result.Failures);
        Assert.Equal(simulator.Orders.Count(simulator.GivesUp), result.Failures.Count);
        Assert.All(result.Failures, failure => Assert.InRange(failure.Share, 0, 1e-6));
        Assert.Equal(simulator.Orders.Count, result.Runs);
    }

    [Fact]
    public void A_cell_whose_later_run_fails_keeps_none_of_its_runs()
    {
        var simulator = new MadeSimulator(Drag) { GivesUp = order => order.Run is { Cell.Tp: < 8, Number: 3 } };

        var result = simulator.Run(new Campaign(Climate, [100], 3) { MostRuns = 600 });

        Assert.NotEmpty(result.Failures);
        Assert.DoesNotContain(result.Surface.Fits, fit => fit.Cell.Tp < 8);
    }

    [Fact]
    public void Cells_that_fail_and_carry_the_result_end_the_campaign_early()
    {
        var simulator = new MadeSimulator(Drag) { GivesUp = order => order.Run.Cell.Hs > 11 };

        var error = Assert.Throws<NotComputableException>(() => simulator.Run(new Campaign(Climate, [100], 3)));

        Assert.Matches(@"most of all Hs 1\d(\.\d+)? m and Tp [\d.]+ s\..*'steepness_limit' or 'max_hs'\. It diverged\.", error.Message);
        Assert.InRange(simulator.Orders.Count, 1, 1000);
    }

    [Fact]
    public void A_program_that_never_works_is_run_twice()
    {
        var simulator = new MadeSimulator(Drag) { GivesUp = _ => true };

        Assert.Equal("It diverged.", Assert.Throws<NotComputableException>(() => simulator.Run(new Campaign(Climate, [100], 3))).Message);
        Assert.Equal(2, simulator.Orders.Count);
    }
}
