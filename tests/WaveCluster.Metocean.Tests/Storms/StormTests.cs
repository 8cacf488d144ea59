using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.Tests.Storms;

public sealed class StormTests
{
    [Fact]
    public void A_storm_includes_the_threshold_and_ends_only_after_more_than_the_separation()
    {
        var record = new Observations(Seas.Record([1, 4, 1, 5, 1, 1, 6, 6, 1]), Seas.Jonswap);
        Assert.Equal([[1, 3], [6, 7]], record.Storms(new StormRule(4, 6)).Select(storm => storm.Rows));
        Assert.Equal([3, 6], record.Storms(new StormRule(4, 6)).Select(storm => storm.PeakRow));
        Assert.Single(record.Storms(new StormRule(4, 9)));
        Assert.Equal(6, Assert.Single(record.Storms(new StormRule(5, 6, MinHours: 6))).PeakHs);
    }

    [Fact]
    public void A_storm_of_equal_gumbel_sea_states_has_the_shifted_gumbels_moments()
    {
        var record = new Observations(Seas.Record([5, 5, 5, 5, 5], [10, 10, 10, 10, 10]), Seas.Jonswap);
        var response = new FormulaResponse(Law.Gumbel, Formula.Parse("20"), Formula.Parse("2"));
        using var storms = new StormResponses(record, record.Storms(new StormRule(4, 6)), response);
        var (mode, (mean, meanSquare)) = (20 + 2 * Math.Log(5), storms.Moments(0));
        Near.Relative(mode, storms.MostProbable(0), 1e-8);
        Near.Relative(20, storms.LargestStep(0), 1e-12);
        Near.Relative(mode + 2 * 0.5772156649, mean, 1e-7);
        Near.Relative(4 * Math.PI * Math.PI / 6, meanSquare - mean * mean, 1e-5);
        Near.Relative(mean, storms.Simulate(0, 20_000, replicate => new KeyedRandom(1, "storm", replicate)).Average(), 0.003);
    }

    [Fact]
    public void With_a_ratio_that_hardly_varies_the_random_storm_method_is_peaks_over_a_threshold()
    {
        var peaks = new Weibull(5, 1.5, 1.2);
        Near.Relative(
            new PeakModel(peaks, 20).ReturnValue(100), new RandomStormModel(peaks, new Gumbel(1, 1e-3), 20).ReturnValue(100), 1e-3);
    }

    [Fact]
    public void A_last_year_of_a_few_hours_and_a_missing_year_have_next_to_no_coverage()
    {
        var rows = Enumerable.Range(0, 3 * 2922 + 4).Where(row => row is < 2920 or >= 5840).ToArray();
        var record = Seas.Record(Array.ConvertAll(rows, row => 1.0 + row % 7)) with
        {
            Times = Array.ConvertAll(rows, row => row * 10_800L),
        };
        var years = AnnualMaximum.Of(new Observations(record, Seas.Jonswap));
        Assert.Equal([(1970, 1.0), (1971, 0), (1972, 1), (1973, 0)], years.Select(year => (year.Year, Math.Round(year.Coverage, 2))));
    }

    [Fact]
    public void Selections_keep_the_observed_years_and_a_sector_excludes_its_end()
    {
        var record = Seas.Record([1, 2, 3, 4, 5], direction: [315, 0, 45, 180, double.NaN]);
        var north = new Observations(record, Seas.Jonswap, new Selection(null, new Sector(315, 45)));
        Assert.Equal([0, 1], north.Rows.ToArray());
        Assert.Equal(15 / Conventions.HoursPerYear, north.Calendar.YearsObserved);
    }

    [Fact]
    public void A_missing_period_takes_its_class_median_and_a_calm_is_left_out_of_fits()
    {
        var record = new Observations(
            Seas.Record([2.1, 2.2, 2.3, 2.4, 0, 9], [7, 8, 12, double.NaN, double.NaN, double.NaN]), Seas.Jonswap);
        Assert.Equal([8, 8], [record[3].Tp, record[5].Tp]);
        Assert.True(double.IsNaN(record.MeasuredPeriod(3, PeriodKind.Tp)));
        Assert.Equal([0, 1, 2, 3, 5], new RecordSample(record).RisingRows().ToArray());
    }

    [Fact]
    public void Spreading_keeps_each_period_within_its_step_and_depends_on_the_seed()
    {
        double[] ladder = [.. Enumerable.Range(0, 500).Select(i => 5 * Math.Pow(1.1, i % 10))];
        var record = Seas.Record(Array.ConvertAll(ladder, _ => 2.0), ladder);
        var spread = RecordPeriods.Spread(record, 1).Tp.ToArray();
        Assert.Equal(500, spread.Distinct().Count());
        Assert.All(spread.Zip(ladder), pair => Assert.InRange(pair.First / pair.Second, 1 / Math.Sqrt(1.1), Math.Sqrt(1.1)));
        Assert.Equal(spread, RecordPeriods.Spread(record, 1).Tp.ToArray());
        Assert.NotEqual(spread, RecordPeriods.Spread(record, 2).Tp.ToArray());
    }
}
