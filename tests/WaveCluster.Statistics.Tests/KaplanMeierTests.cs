namespace WaveCluster.Statistics.Tests;

public sealed class KaplanMeierTests
{
    [Fact]
    public void With_nothing_cut_short_it_is_the_plain_sample()
    {
        var random = new KeyedRandom(1, "durations");
        for (var trial = 0; trial < 200; trial++)
        {
            int[] ages = [.. Enumerable.Range(0, 1 + random.NextIndex(30)).Select(_ => random.NextIndex(20))];
            double[] sorted = [.. ages.Order().Select(age => (double)age)];
            var estimate = Of([.. ages.Select(age => (age, true))], weightEach: 3);

            Assert.Equal(sorted.Average(), estimate.Mean);
            Assert.Equal((double)ages.Count(age => age <= 5) / ages.Length, estimate.ShareEndedBy(5));
            foreach (var percent in (double[])[0, 37, 50, 90, 100])
                Assert.Equal(Percentile.Of(sorted, percent / 100), estimate.Percentile(percent), tolerance: 1e-12);
        }
    }

    [Fact]
    public void What_is_cut_short_passes_its_weight_to_those_that_last_longer()
    {
        // One of five ends at 1, and one of the three that are at risk ends at 4. So 4/5 outlast 1, and 4/5 × 2/3 outlast 4.
        var estimate = Of([(1, true), (2, false), (4, true), (6, false), (7, false)], weightEach: 1);

        Assert.Equal(1 / 5.0, estimate.ShareEndedBy(3), tolerance: 1e-12);
        Assert.Equal(8 / 15.0, estimate.ShareBeyond, tolerance: 1e-12);
        Assert.Equal(7, estimate.Longest);
        Assert.Equal(1 + 3 * 4 / 5.0 + 3 * 8 / 15.0, estimate.Mean, tolerance: 1e-12);
        Assert.Equal(4, estimate.Percentile(25));
        Assert.Equal(double.NaN, estimate.Percentile(90));
        Assert.Equal(double.NaN, estimate.ShareEndedBy(8));
    }

    private static KaplanMeier Of((int Age, bool Ends)[] durations, int weightEach)
    {
        var table = new LifeTable();
        foreach (var (age, ends) in durations)
        {
            var last = new Ages(age, Step: 0, Count: 1);
            table.AddRisk(last with { First = 0 }, last, weightEach);
            if (ends)
                table.AddEnds(last, weightEach);
        }

        return new KaplanMeier(table, durations.Length * weightEach, weightEach);
    }
}
