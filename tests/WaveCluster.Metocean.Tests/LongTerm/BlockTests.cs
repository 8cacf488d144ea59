using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.LongTerm;

public sealed class BlockTests
{
    private static readonly Observations Record = Seas.Simulated(years: 6, seed: 1);
    private static readonly RateRange Rates = new(1e-6, 2);

    [Fact]
    public void The_curves_of_any_number_of_blocks_give_the_level_and_the_contributors_of_the_whole_sum()
    {
        var random = new KeyedRandom(1, "blocks");
        for (var trial = 0; trial < 60; trial++)
        {
            var response = LongTermSumTests.AnyResponse(random, trial);
            var counting = trial % 5 == 0 ? Counting.Hazard : Counting.SeaStates;
            var partials = Split(response, counting, blocks: 1 + random.NextIndex(12));
            using var whole = new LongTermSum(new RecordSample(Record).Climate(), response, counting);
            Assert.NotNull(partials);
            foreach (var rate in (double[])[Rates.Highest, Math.Pow(10, -5 * random.NextUniform()), Rates.Lowest])
            {
                var level = whole.LevelAt(rate, tolerance: 1e-9);
                var expected = whole.ContributorsAt(level, PeriodKind.Tz);
                var found = partials.ContributorsAt(level, PeriodKind.Tz);
                Near.Relative(level, partials.LevelAt(rate)!.Value, 1e-6);
                Near.Relative(expected.Hs, found.Hs, 1e-4);
                Near.Relative(expected.Period, found.Period, 1e-4);
            }
        }
    }

    [Fact]
    public void A_response_with_no_scatter_has_no_curve()
    {
        var steps = new FormulaResponse(Law.Gumbel, Formula.Parse("hs"), Formula.Parse("0"));

        Assert.Null(Split(steps, Counting.SeaStates, blocks: 3));
    }

    [Fact]
    public void Rates_that_the_curves_were_not_made_for_have_no_level()
    {
        var partials = Split(RayleighWaves.Crests(Seas.Jonswap), Counting.SeaStates, blocks: 3)!;

        Assert.Null(partials.LevelAt(100 * Rates.Highest));
        Assert.Null(partials.LevelAt(Rates.Lowest / 100));
    }

    private static PartialSums? Split(Response response, Counting counting, int blocks)
    {
        double[] Trace(int[] rows)
        {
            using var block = new SeaStateBlock(new SeaStates(rows.Length, i => Record.Weighted(rows[i])), response, counting);
            return block.Trace(Rates);
        }

        var rows = new RecordSample(Record).SummedRows();
        return PartialSums.Of([.. rows.Chunk((rows.Length + blocks - 1) / blocks).Select(Trace)], Rates);
    }
}
