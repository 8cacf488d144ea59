using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Windows;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Windows;

/// <summary>Holds the search by spells against definitions that look at one row and one hour at a time.</summary>
public sealed class WindowSearchTests
{
    private const double Limit = 2;

    /// <summary>Four days before a new year, so that a short record has two years and two months.</summary>
    private static readonly long Start = new DateTimeOffset(2001, 12, 28, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();

    [Fact]
    public void On_a_steady_record_the_waits_are_those_that_are_counted_row_by_row()
    {
        var random = new KeyedRandom(1, "steady");
        for (var trial = 0; trial < 300; trial++)
        {
            var step = 1 + random.NextIndex(3);
            var rows = MadeRows(random, _ => step, gapChance: 0);
            var hours = step * (1 + 6 * random.NextUniform());
            var needed = (int)Math.Ceiling(hours / step);
            int[] openings = [.. Enumerable.Range(0, rows.Count - needed + 1).Where(row => rows.GetRange(row, needed).All(IsWorkable))];
            var sample = SampleOf(rows, random);
            double[] waits =
            [
                .. from row in sample.Observations.Rows.ToArray()
                   where row <= openings.LastOrDefault(-1)
                   from wait in Enumerable.Repeat((double)step * (openings.First(opening => opening >= row) - row), sample.TimesOf(row))
                   orderby wait
                   select wait,
            ];

            var (tally, clock) = Search(sample, hours);
            Assert.Equal(waits.Length > 0, tally.HasWaits);
            if (tally.Distribution() is not { } found)
                continue;

            Assert.Equal(0, tally.ShareCutShort);
            Assert.Equal((double)waits.Count(wait => wait == 0) / waits.Length, found.ShareEndedBy(0));
            Assert.Equal(waits.Average(), clock.HoursOf(found.Mean), tolerance: 1e-9);
            foreach (var percent in (double[])[0, 50, 90, 100])
                Assert.Equal(Percentile.Of(waits, percent / 100), clock.HoursOf(found.Percentile(percent)), tolerance: 1e-9);
        }
    }

    [Fact]
    public void With_gaps_and_changing_steps_the_estimate_is_that_of_following_each_row_hour_by_hour()
    {
        var random = new KeyedRandom(1, "gaps");
        var withCutWaits = 0;
        for (var trial = 0; trial < 300; trial++)
        {
            var rows = MadeRows(random, row => row / 40 % 2 == 0 ? 1 : 3, gapChance: 0.1 * random.NextUniform());
            var window = 1 + random.NextIndex(12);
            var sample = SampleOf(rows, random);
            var expected = new HourByHour(rows, window);
            foreach (var row in sample.Observations.Rows.Span)
                expected.Follow(rows[row], sample.TimesOf(row));

            var (tally, _) = Search(sample, window);
            var found = tally.Distribution();
            Assert.Equal(expected.AtRisk[0] > 0, found is not null);
            if (found is null)
                continue;

            Assert.Equal(expected.CutShort / expected.Waiting, tally.ShareCutShort);
            Assert.Equal(Array.FindLastIndex(expected.AtRisk, weight => weight > 0), found.Longest);
            var lasting = 1.0;
            for (var age = 0; age <= found.Longest; age++)
            {
                lasting *= expected.AtRisk[age] > 0 ? 1 - expected.Ended[age] / expected.AtRisk[age] : 1;
                Assert.Equal(1 - lasting, found.ShareEndedBy(age), tolerance: 1e-12);
            }

            withCutWaits += tally.ShareCutShort > 0 ? 1 : 0;
        }

        Assert.InRange(withCutWaits, 100, 300);
    }

    [Fact]
    public void A_clock_that_jitters_breaks_no_run()
    {
        long[] times = [.. Enumerable.Range(0, 24).Select(row => Start + 3600 * row - 60 * (row % 2))];
        double[] ones = [.. times.Select(_ => 1.0)];
        var clock = new RecordClock(new SeaRecord(times, ones, ones, default, default, default));

        Assert.Equal([new Spell(0, 24)], new Workability(clock, [new LimitedColumn(ones, Limit)]).Runs);
        Assert.Equal(1, clock.HoursOf(1));
    }

    private static bool IsWorkable(MadeRow row) => row.Value < Limit;

    /// <summary>Spells of good and bad weather, some of it exactly at the limit. A gap is absent rows, or a row with no value.</summary>
    private static List<MadeRow> MadeRows(KeyedRandom random, Func<int, int> stepOf, double gapChance)
    {
        var rows = new List<MadeRow>();
        var hour = 0;
        var isGood = true;
        for (var row = 0; row < 150; row++)
        {
            isGood ^= random.NextUniform() < 0.15;
            var value = isGood ? Limit - 1 : Limit + random.NextIndex(2);
            rows.Add(new MadeRow(hour, stepOf(row), random.NextUniform() < gapChance / 2 ? double.NaN : value));
            hour += stepOf(row) * (random.NextUniform() < gapChance / 2 ? 2 + random.NextIndex(8) : 1);
        }

        return rows;
    }

    /// <summary>All rows, those of January or those of a sector; of the record itself or of a resample.</summary>
    private static RecordSample SampleOf(List<MadeRow> rows, KeyedRandom random)
    {
        double[] Each(Func<MadeRow, double> value) => [.. rows.Select(value)];
        long[] times = [.. rows.Select(row => Start + 3600 * row.Hour)];
        var directions = Each(_ => random.NextIndex(360));
        var record = new SeaRecord(times, Each(row => row.Step), Each(_ => 1), Each(row => row.Value), default, directions);
        Selection[] selections = [default, new([1], null), new(null, new Sector(0, 180))];
        var observations = new Observations(record, Seas.Jonswap, selections[random.NextIndex(selections.Length)]);
        int[] counts = [.. observations.Calendar.Years.Select(_ => random.NextIndex(3))];
        return new RecordSample(observations, random.NextIndex(2) == 0 ? null : counts);
    }

    private static (WaitTally Tally, RecordClock Clock) Search(RecordSample sample, double hours)
    {
        var record = sample.Observations.Record;
        var weather = new Workability(new RecordClock(record), [new LimitedColumn(record.Tp, Limit)]);
        var waits = new SelectedWaits(new WindowSearch(weather, hours), new SelectedTime(weather, sample.Observations));
        return (waits.In(sample), weather.Clock);
    }

    private sealed record MadeRow(int Hour, int Step, double Value);

    private sealed class HourByHour
    {
        /// <summary>Whether each hour is workable. Null in a gap.</summary>
        private readonly bool?[] hours;

        private readonly int window;
        private readonly int lastOpening;

        public HourByHour(List<MadeRow> rows, int window)
        {
            this.window = window;
            hours = new bool?[rows[^1].Hour + rows[^1].Step];
            foreach (var row in rows.Where(row => !double.IsNaN(row.Value)))
                Array.Fill(hours, IsWorkable(row), row.Hour, row.Step);

            lastOpening = Enumerable.Range(0, hours.Length - window + 1).LastOrDefault(Opens, -1);
            AtRisk = new double[hours.Length];
            Ended = new double[hours.Length];
        }

        public double[] AtRisk { get; }

        public double[] Ended { get; }

        public double Waiting { get; private set; }

        public double CutShort { get; private set; }

        public void Follow(MadeRow row, int times)
        {
            if (double.IsNaN(row.Value) || row.Hour > lastOpening)
                return;

            var weight = times * row.Step;
            var firstChance = Enumerable.Range(row.Hour, hours.Length).First(hour => !WindowAt(hour).Contains(false));
            for (var hour = row.Hour; hour <= firstChance; hour++)
            {
                var followsGap = hour > row.Hour && hours[hour - 1] is null;
                AtRisk[hour - row.Hour] += followsGap || WindowAt(hour).Contains(null) ? 0 : weight;
            }

            Waiting += weight;
            Ended[firstChance - row.Hour] += Opens(firstChance) ? weight : 0;
            CutShort += Opens(firstChance) ? 0 : weight;
        }

        private IEnumerable<bool?> WindowAt(int hour) => hours.Skip(hour).Take(window);

        private bool Opens(int hour) => WindowAt(hour).All(isWorkable => isWorkable == true);
    }
}
