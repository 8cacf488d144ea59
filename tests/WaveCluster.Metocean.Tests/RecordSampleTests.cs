using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests;

public sealed class RecordSampleTests
{
    [Fact]
    public void Walking_a_sample_in_time_agrees_with_its_weights()
    {
        var random = new KeyedRandom(1, "stretches");
        for (var trial = 0; trial < 300; trial++)
        {
            var selectsAll = trial % 2 == 0;
            var selection = selectsAll ? default : new Selection([1 + random.NextIndex(12), 12], new Sector(0, 90));
            var observations = new Observations(RecordWithGaps(random), Seas.Jonswap, selection);
            int[] counts = [.. observations.Calendar.Years.Select(_ => random.NextIndex(4))];
            var sample = new RecordSample(observations, counts);
            var stretches = sample.Stretches().Select(stretch => stretch.ToArray()).ToList();
            var selected = observations.Rows.ToArray();
            var walked = stretches.SelectMany(rows => rows).ToList();

            Assert.Equal(selected.SelectMany(row => Enumerable.Repeat(row, sample.TimesOf(row))), walked.Order());
            foreach (var rows in stretches)
            {
                // A stretch is an unbroken piece of the record, and crosses no year that was not drawn.
                Assert.Equal(selected.Where(row => row >= rows[0] && row <= rows[^1]), rows);
                Assert.All(Enumerable.Range(rows[0], rows[^1] - rows[0] + 1), row => Assert.True(sample.TimesOf(row) > 0));
            }

            if (!selectsAll) continue;
            Near.Relative(sample.Years, walked.Sum(row => observations.Record.Hours.Span[row]) / Conventions.HoursPerYear, 1e-12);

            // A stretch starts only where a year was drawn more often than the one before it.
            Assert.Equal(counts.Zip(counts.Prepend(0), (count, before) => Math.Max(0, count - before)).Sum(), stretches.Count);
        }
    }

    [Fact]
    public void The_record_itself_is_one_stretch_whatever_its_gaps_and_selection()
    {
        var observations = new Observations(RecordWithGaps(new KeyedRandom(2, "stretches")), Seas.Jonswap, new Selection([1, 2, 7], null));
        var drawnOnce = new RecordSample(observations, [.. observations.Calendar.Years.Select(_ => 1)]);

        Assert.Equal(observations.Rows.ToArray(), Assert.Single(new RecordSample(observations).Stretches()).ToArray());
        Assert.Equal(observations.Rows.ToArray(), Assert.Single(drawnOnce.Stretches()).ToArray());
    }

    /// <summary>About eight years of sparse rows, with calms, uneven steps, and now and then a gap of more than a year.</summary>
    private static SeaRecord RecordWithGaps(KeyedRandom random)
    {
        var times = new long[100];
        for (var i = 1; i < times.Length; i++)
            times[i] = times[i - 1] + TimeSpan.SecondsPerDay * (random.NextIndex(50) == 0 ? 800 : 1 + random.NextIndex(30));

        double[] Column(int least, int choices) => Array.ConvertAll(times, _ => (double)least + random.NextIndex(choices));
        return new SeaRecord(times, Hours: Column(1, 6), Hs: Column(0, 5), Tp: Column(5, 9), Tz: default, Direction: Column(0, 360));
    }
}
