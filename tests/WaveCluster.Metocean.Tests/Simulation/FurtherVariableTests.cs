using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Simulation;

public sealed class FurtherVariableTests
{
    private static readonly Observations Record = MadeSimulator.WindyRecord(years: 10);
    private static readonly StateList Climate = Record.Further!.Climate;
    private static readonly VariableGivenHs[] Wind = VariableGivenHs.Of(Record.Record, [Variable.WindSpeed]);
    private static readonly double Truth = MadeSimulator.HundredYears(Climate, MadeSimulator.Mooring);

    [Theory]
    [InlineData(2, 0.02)]
    [InlineData(8, 0.03)]
    [InlineData(20, 0.15)]
    public void The_associated_value_is_the_median_given_hs_within_the_record_and_beyond_it(double hs, double tolerance)
    {
        var associated = Wind[0].Associated(hs);

        Near.Relative(5 * Math.Pow(hs, 0.6), associated, tolerance);
        Assert.Equal(Math.Round(associated, 1), associated);
    }

    [Fact]
    public void A_magnitude_is_never_negative_a_level_may_be_and_a_direction_is_circular()
    {
        var hs = Record.Record.Hs.ToArray();
        var table = Record.Record.Table
            .With(Variable.CurrentSpeed, Array.ConvertAll(hs, each => Math.Max(0, 1 - each / 15)))
            .With(Variable.WaterLevel, Array.ConvertAll(hs, each => 1 - each / 15))
            .With(Variable.WindDirection, hs.Select((_, row) => row % 2 == 0 ? 340.0 : 10).ToArray());

        var given = VariableGivenHs.Of(new SeaRecord(table), [Variable.CurrentSpeed, Variable.WaterLevel, Variable.WindDirection]);

        Assert.Equal("0", $"{given[0].Associated(30)}");
        Assert.Equal(-1, given[1].Associated(30), 0.05);
        Assert.Equal(355, given[2].Associated(2), 1.0);
    }

    [Theory]
    [InlineData(false, 2000)]
    [InlineData(true, 8000)]
    public void With_runs_to_spare_each_row_counts_with_its_own_wind(bool isUniform, int runs)
    {
        var simulator = new MadeSimulator(MadeSimulator.Mooring);

        var result = simulator.Run(Campaign(runs, isUniform));

        Near.Relative(Truth, MadeSimulator.HundredYears(Climate, result), 0.03);
        Assert.InRange(simulator.Orders.Count, runs / 2, runs);
        Assert.Equal(simulator.Orders.Count, simulator.Orders.DistinctBy(order => (order.Run, order.Values[0])).Count());
    }

    [Fact]
    public void On_a_small_budget_every_run_has_the_associated_wind_which_misses_its_scatter()
    {
        var simulator = new MadeSimulator(MadeSimulator.Mooring);

        var result = simulator.Run(Campaign(Probing.LeastBudget(Wind)!.Value - 1));

        Assert.Empty(result.Effects.Probes);
        Assert.All(simulator.Orders, order => Assert.Equal([Wind[0].Associated(order.Run.Cell.Hs)], order.Values));
        Assert.InRange(MadeSimulator.HundredYears(Climate, result) / Truth, 0.6, 0.9);
    }

    [Fact]
    public void A_program_that_gives_up_in_a_strong_wind_fails_only_where_that_carries_the_result()
    {
        bool IsGale(RunOrder order) => order.Values[0] > Wind[0].Associated(order.Run.Cell.Hs);
        var inLowSeas = new MadeSimulator(MadeSimulator.Mooring) { GivesUp = order => IsGale(order) && order.Run.Cell.Hs < 3 };
        var everywhere = new MadeSimulator(MadeSimulator.Mooring) { GivesUp = IsGale };

        Assert.True(IsGale(Assert.Single(inLowSeas.Run(Campaign(600)).Failures).Run.Order));
        Assert.Contains("end of its range", Assert.Throws<NotComputableException>(() => everywhere.Run(Campaign(600))).Message);
    }

    private static Campaign Campaign(int runs, bool isUniform = false) =>
        new(Climate, [100], 3) { MostRuns = runs, IsUniform = isUniform, Variables = Wind, HasOwnValues = true };
}
