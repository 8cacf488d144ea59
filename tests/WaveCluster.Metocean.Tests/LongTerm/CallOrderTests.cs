using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.LongTerm;

/// <summary>A long-term sum answers at any level, whatever it was asked before.</summary>
public sealed class CallOrderTests
{
    private static readonly Observations Observed = Seas.Simulated(years: 2, seed: 3);
    private static readonly StateList States = new RecordSample(Observed).Climate();

    [Fact]
    public void The_rate_needs_no_level_to_be_found_first()
    {
        var response = RayleighWaves.Crests(Seas.Jonswap);
        using var sum = new LongTermSum(States, response, Counting.SeaStates);

        Near.Relative(PlainSum(response, 12).Rate, sum.RateAt(12), 1e-10);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_order_of_calls_at_any_levels_gives_the_plain_sum(bool isSplit)
    {
        var random = new KeyedRandom(1, "calls");
        for (var trial = 0; trial < 24; trial++)
        {
            var response = LongTermSumTests.AnyResponse(random, trial);
            Climate climate = isSplit ? new SplitClimate(response) : States;
            double[] rates = [300, 10, 0.5, 0.1, 0.01, 1e-4, 1e-9];
            var levels = Array.ConvertAll(rates, rate => LevelOfFreshSum(climate, response, rate));
            var expected = Array.ConvertAll(levels, level => PlainSum(response, level));
            using var sum = new LongTermSum(climate, response, Counting.SeaStates);
            for (var call = 0; call < 40; call++)
            {
                var i = random.NextIndex(rates.Length);
                switch (random.NextIndex(7))
                {
                    case 0 or 1:
                        Assert.Equal(levels[i], sum.LevelAt(rates[i]));
                        break;
                    case 2:
                        Near.Relative(expected[i].Rate, sum.RateAt(levels[i]), 3e-4);
                        break;
                    case 3:
                        Near.Relative(expected[i].Hs, sum.ContributorsAt(levels[i], PeriodKind.Tp).Hs, 3e-4);
                        break;
                    case 4:
                        var meanHs = 0.0;
                        sum.VisitShares(levels[i], (sea, share) => meanHs += share * sea.Hs);
                        Near.Relative(expected[i].Hs, meanHs, 3e-4);
                        break;
                    case 5:
                        Near.Relative(1, sum.MapAt(rates[i], PeriodKind.Tp, 1, 1).Cells.Sum(cell => cell.Share), 1e-12);
                        break;
                    default:
                        Assert.Throws<NotComputableException>(() => sum.LevelAt(1e5));
                        break;
                }
            }
        }
    }

    [Fact]
    public void Far_above_the_last_level_the_terms_that_were_left_out_come_back()
    {
        // Low seas give the smaller response but the wider scatter, so they alone carry the far tail.
        var response = new FormulaResponse(Law.Gumbel, Formula.Parse("100 * hs"), Formula.Parse("max(1, 45 - 10 * hs)"));
        using var sum = new LongTermSum(States, response, Counting.SeaStates);
        var level = 1.3 * sum.LevelAt(1);

        Near.Relative(PlainSum(response, level).Rate, sum.RateAt(level), 1e-10);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1e-5)]
    public void The_rate_over_a_model_is_refined_for_its_own_level(double rate)
    {
        var climate = new ModelClimate(Seas.Model);
        var narrow = new GenericResponse(1, 1, 20_000, 14, 60, 0.05);
        var level = LevelOfFreshSum(climate, narrow, rate);
        using var sum = new LongTermSum(climate, narrow, Counting.SeaStates);

        var atFirst = sum.RateAt(level);
        sum.LevelAt(0.01);

        Near.Relative(rate, atFirst, 1e-3);
        Assert.Equal(atFirst, sum.RateAt(level));
    }

    [Theory]
    [InlineData(-5)]
    [InlineData(-3)]
    [InlineData(0)]
    [InlineData(60)]
    public void The_chance_that_a_lifetime_maximum_exceeds_a_level_is_right_in_both_tails(double scalesAboveMode)
    {
        // The second sea state has a wide scatter, and is too low to matter near the mode.
        var climate = new RecordSample(new Observations(Seas.Record([5, 1], [10, 10]), Seas.Jonswap)).Climate();
        var response = new FormulaResponse(Law.Gumbel, Formula.Parse("50 * hs"), Formula.Parse("6 - hs"));
        using var largest = new LifetimeMaximum(climate, response, years: 25);
        var high = new Gumbel(250 + Math.Log(25 * 1461), 1);
        var low = new Gumbel(50 + 5 * Math.Log(25 * 1461), 5);
        var level = high.Location + scalesAboveMode;

        var expected = high.Survival(level) + high.Cdf(level) * low.Survival(level);

        Near.Relative(expected, largest.ProbabilityOfExceeding(level), 1e-8);
    }

    private static double LevelOfFreshSum(Climate climate, Response response, double rate)
    {
        using var sum = new LongTermSum(climate, response, Counting.SeaStates);
        return sum.LevelAt(rate);
    }

    private static (double Rate, double Hs) PlainSum(Response response, double level)
    {
        double sum = 0, hs = 0;
        foreach (var row in Observed.Rows.Span)
        {
            var term = Elementary.OneMinusExp(response.In(Observed[row]).Hazard(level));
            sum += term;
            hs += term * Observed[row].Hs;
        }

        return (sum / Observed.Calendar.YearsObserved, hs / sum);
    }

    /// <summary>The record with a block's curve for some of the rates.</summary>
    private sealed class SplitClimate : Climate
    {
        public SplitClimate(Response response)
        {
            var rates = new RateRange(0.01, 0.5);
            using var block = new SeaStateBlock(States.States, response, Counting.SeaStates);
            PartialSums = PartialSums.Of([block.Trace(rates)], rates);
            Assert.NotNull(PartialSums);
        }

        internal override PartialSums? PartialSums { get; }

        internal override bool IsQuadrature => false;

        internal override StateList At(int hsHalvings, int periodHalvings) => States;
    }
}
