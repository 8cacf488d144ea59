using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Storms;

public sealed class SeriesTests
{
    [Fact]
    public void Peaks_are_those_of_the_definition_in_any_series_with_ties_calms_and_absent_rows()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var observations = Rough(seed);
            var hs = observations.Record.Hs.ToArray();
            var rows = observations.Rows.ToArray();
            var steps = 1 + seed % 7;
            bool IsPeak(int row) => hs[row] > 0
                && rows.Where(other => other < row && row - other <= steps).All(other => hs[other] < hs[row])
                && rows.Where(other => other > row && other - row <= steps).All(other => hs[other] <= hs[row]);

            Assert.Equal(rows.Where(IsPeak), Series.OfStudied(observations).PeakRows(separationHours: 3 * steps));
        }
    }

    [Fact]
    public void A_percentile_is_that_of_the_sorted_selection()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var observations = Rough(seed);
            double[] sorted = [.. observations.Rows.ToArray().Select(row => observations.Record.Hs.Span[row]).Order()];

            Assert.Equal(Percentile.Of(sorted, seed / 199.0), Series.OfStudied(observations).Percentile(100 * seed / 199.0), 1e-9);
        }
    }

    [Theory]
    [InlineData(50)]
    [InlineData(95)]
    [InlineData(99.9)]
    [InlineData(100)]
    public void The_highest_rows_of_a_long_series_have_its_percentile_its_storms_and_its_peaks(double percent)
    {
        var observations = Seas.Simulated(years: 5, seed: 7, persistence: 0.98);
        var series = Series.OfStudied(observations);
        var rule = new StormRule(Percentile.Of([.. observations.Record.Hs.ToArray().Order()], percent / 100), SeparationHours: 48);
        int[] PeaksOf(Series of) => [.. of.PeakRows(separationHours: 48).Where(row => of[row] >= rule.Threshold)];

        var (level, part) = series.FromPercentile(percent);

        Assert.Equal(rule.Threshold, level, tolerance: 1e-12);
        Assert.True(part.Rows.Length < series.Rows.Length);
        Assert.Equal(series.Storms(rule).Select(storm => storm.Rows), part.Storms(rule).Select(storm => storm.Rows));
        Assert.Equal(PeaksOf(series), PeaksOf(part));
    }

    [Fact]
    public void A_percentile_at_a_whole_position_is_that_very_value()
    {
        // 0.07 times 100 is a little over 7.
        var series = Series.OfStudied(new Observations(Seas.Record([.. Enumerable.Range(0, 101).Select(i => (double)i)]), Seas.Jonswap));

        Assert.All(Enumerable.Range(0, 101), percent => Assert.Equal(percent, series.Percentile(percent)));
    }

    [Theory]
    [InlineData(Counting.SeaStates)]
    [InlineData(Counting.Hazard)]
    public void The_terms_of_a_sum_count_storms_as_the_storms_themselves_do(Counting counting)
    {
        const double Years = 10;
        var observations = Seas.Simulated((int)Years, seed: 3, persistence: 0.98);
        var crests = RayleighWaves.Crests(Seas.Jonswap);
        var byStorm = observations.Rows.ToArray().GroupBy(row => observations.Partition.StormOfRow[row]);
        List<Storm> storms = [.. byStorm.Select((rows, index) => new Storm(index, [.. rows], rows.First(), PeakHs: 0, Hours: 0))];
        using var responses = new StormResponses(observations, storms, crests);
        var level = responses.LevelExceededIn(Years, [.. Enumerable.Range(0, storms.Count)]);
        using var sum = new LongTermSum(new RecordSample(observations).Climate(), crests, counting);

        Assert.True(sum.LevelAt(1) > 1.05 * level);
        Near.Relative(1, sum.RateByStorm(level, enough: double.PositiveInfinity), 0.01);
    }

    [Fact]
    public void A_series_from_a_level_has_every_peak_that_reaches_it()
    {
        var observations = Seas.Simulated(years: 5, seed: 5);
        Response[] responses = [RayleighWaves.Crests(Seas.Jonswap, Law.Lee), new GenericResponse(1, 1, 100, 8, 60, 0.1)];
        foreach (var response in responses)
        {
            var whole = Series.OfResponse(observations, response);
            var level = whole.Percentile(99.5);
            var part = Series.OfResponseFrom(level, observations, response);

            Assert.Equal(whole.PeakRows(48).Where(row => whole[row] >= level), part.PeakRows(48).Where(row => part[row] >= level));
            Assert.True(part.PeakRows(48).Length < whole.PeakRows(48).Length);
        }
    }

    /// <summary>Few different values, and a sector that leaves out a quarter of the rows.</summary>
    private static Observations Rough(int seed)
    {
        var random = new KeyedRandom(seed, "rough");
        double[] Each(int choices) => [.. Enumerable.Range(0, 60).Select(_ => (double)random.NextIndex(choices))];
        return new Observations(Seas.Record(Each(5), direction: Each(360)), Seas.Jonswap, new Selection(null, new Sector(0, 270)));
    }
}
