using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.LongTerm;

public sealed class LongTermSumTests
{
    private static readonly Observations Record = Seas.Simulated(years: 3, seed: 1);

    [Fact]
    public void Skipping_terms_gives_the_plain_sum_for_any_response_counting_and_rate()
    {
        var random = new KeyedRandom(1, "sums");
        for (var trial = 0; trial < 120; trial++)
        {
            var response = AnyResponse(random, trial);
            var rate = Math.Pow(10, 1 - 14 * random.NextUniform());
            var counting = trial % 5 == 0 ? Counting.Hazard : Counting.SeaStates;
            using var sum = new LongTermSum(new RecordSample(Record).Climate(), response, counting);
            var level = sum.LevelAt(rate);
            AssertSolves(rate, level, x => Record.Rows.ToArray().Select(row => response.In(Record[row]).Hazard(x))
                .Sum(hazard => counting == Counting.Hazard ? hazard : Elementary.OneMinusExp(hazard)) / 3);
        }
    }

    [Fact]
    public void The_level_is_right_where_a_whole_number_of_sea_states_just_meets_the_rate()
    {
        var random = new KeyedRandom(2, "flat");
        for (var trial = 0; trial < 150; trial++)
        {
            var response = new GenericResponse(1, 1, 100, 5 + 20 * random.NextUniform(), 60, 0.02);
            var rate = (1 + trial % 4) / 3.0;
            using var sum = new LongTermSum(new RecordSample(Record).Climate(), response, Counting.SeaStates);
            var terms = Array.ConvertAll(Record.Rows.ToArray(), row => response.In(Record[row]));
            AssertSolves(rate, sum.LevelAt(rate), x => terms.Sum(term => Elementary.OneMinusExp(term.Hazard(x))) / 3);
        }
    }

    [Fact]
    public void Counting_peaks_gives_the_plain_sum_of_their_probabilities()
    {
        using var sum = new LongTermSum(new RecordSample(Record).Climate(), RayleighWaves.Heights(Seas.Jonswap), Counting.Peaks);
        var level = sum.LevelAt(0.01);
        var seas = Record.Rows.ToArray().Select(row => Record[row]);
        AssertSolves(0.01, level, x => seas.Sum(sea => sea.Seconds / sea.Tz * Math.Exp(-2 * Math.Pow(x / sea.Hs, 2))) / 3);
    }

    [Fact]
    public void A_resample_weighs_each_year_as_often_as_it_was_drawn()
    {
        var sample = new RecordSample(Record, [2, 0, 1]);
        var response = new GenericResponse(1, 2, 10, 12, 60, 0.1);
        using var sum = new LongTermSum(sample.Climate(), response, Counting.SeaStates);
        var level = sum.LevelAt(0.1);
        var rows = Record.Rows.ToArray();
        AssertSolves(0.1, level, x => rows.Sum(row => sample.TimesOf(row) * (1 - response.In(Record[row]).Cdf(x))) / sample.Years);
    }

    [Theory]
    [InlineData(2, 1, 0.1, 1e6)]
    [InlineData(0.75, 100, 0.03, 1)]
    [InlineData(1, 20_000, 0.05, 100)]
    [InlineData(1.5, 20_000, 0.1, 1e6)]
    public void A_model_is_integrated_to_1e_4_even_where_the_response_is_narrow(double c2, double c3, double c6, double years)
    {
        var response = new GenericResponse(1, c2, c3, 14, 60, c6);
        using var sum = new LongTermSum(new ModelClimate(Seas.Model), response, Counting.SeaStates);
        var level = sum.LevelAt(1 / years);

        // An independent rule: Gauss-Legendre panels over Hs and Tp themselves, dense round the resonance.
        var rule = new Quadrature(4);
        var below = 0.0;
        var above = 0.0;
        var periods = rule.Nodes(2, 13.5, 20).Concat(rule.Nodes(13.5, 14.5, 60)).Concat(rule.Nodes(14.5, 45, 50)).ToList();
        foreach (var (hs, width) in rule.Nodes(2, 34, 160))
        {
            var given = Seas.Model.Period.At(hs);
            foreach (var (tp, length) in periods)
            {
                var weight = 2922 * Seas.Model.Hs.Density(hs) * given.Density(tp) * width * length;
                var term = response.In(new(hs, tp, 1, 10_800));
                below += weight * Elementary.OneMinusExp(term.Hazard(level * (1 - 1e-4)));
                above += weight * Elementary.OneMinusExp(term.Hazard(level * (1 + 1e-4)));
            }
        }

        Assert.InRange(1 / years, above, below);
        Assert.Equal(0, sum.Unsettled);
    }

    [Fact]
    public void A_negative_location_gives_no_negative_hs_and_no_nan()
    {
        var model = Seas.Model with { Hs = new Weibull(-1, 3, 1.5) };
        using var sum = new LongTermSum(new ModelClimate(model), new GenericResponse(1, 1.5, 2.5, 12, 60, 0.1), Counting.SeaStates);
        var level = sum.LevelAt(100);
        Assert.True(level > 0);
        sum.VisitShares(level, (sea, _) => Assert.True(sea.Hs > 0));
    }

    [Fact]
    public void A_rate_above_that_of_all_sea_states_is_too_little_data()
    {
        using var sum = new LongTermSum(new RecordSample(Record).Climate(), new ForristallHeights(), Counting.SeaStates);
        Assert.StartsWith("Too little data", Assert.Throws<NotComputableException>(() => sum.LevelAt(3000)).Message);
    }

    [Fact]
    public void The_lifetime_maximum_of_one_gumbel_sea_state_is_a_shifted_gumbel()
    {
        var constant = new RecordSample(new Observations(Seas.Record([5, 5], [10, 10]), Seas.Jonswap));
        using var largest =
            new LifetimeMaximum(constant.Climate(), new FormulaResponse(Law.Gumbel, Formula.Parse("10"), Formula.Parse("2")), 25);
        var exact = new Gumbel(10 + 2 * Math.Log(25 * 2922), 2);
        Near.Relative(exact.Location, largest.MostProbable(), 1e-5);
        Near.Relative(exact.InverseSurvival(0.01), largest.ExceededWith(0.01), 1e-7);
        Assert.All(largest.Curve(20), point => Near.Relative(exact.Density(point.Level), point.Density, 1e-4));
    }

    /// <summary>The plain sum reaches the rate within the stated tolerance of the level.</summary>
    private static void AssertSolves(double rate, double level, Func<double, double> plainSum)
    {
        var margin = LongTermSum.DefaultTolerance * Math.Abs(level);
        Assert.InRange(rate, plainSum(level + margin), plainSum(level - margin));
    }

    internal static Response AnyResponse(KeyedRandom random, int trial) => (trial % 8) switch
    {
        0 => RayleighWaves.Crests(Seas.Jonswap),
        1 => RayleighWaves.Heights(Seas.Jonswap, Law.Poisson + trial % 3),
        2 => new ForristallHeights(),
        3 => new ForristallCrests(Seas.Jonswap, 30 + 200 * random.NextUniform(), trial % 3 == 0),
        4 => new FormulaResponse(Law.Gumbel, Formula.Parse("hs * tp - 500"), Formula.Parse("1 + 20 / tp")),
        _ => new GenericResponse(
            1, 0.5 + 2 * random.NextUniform(), trial % 2 + random.NextIndex(200) / 2.0, 4 + 16 * random.NextUniform(), 40,
            0.01 + 0.2 * random.NextUniform()),
    };
}
