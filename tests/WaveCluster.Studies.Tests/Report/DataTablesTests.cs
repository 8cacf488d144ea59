namespace WaveCluster.Studies.Tests.Report;

public sealed class DataTablesTests
{
    [Fact]
    public void The_tables_of_a_record_keep_its_peaks_its_gaps_and_all_its_sea_states()
    {
        // A year without March. A quarter of the waves come from 350°, and the rest from the east.
        var times = Enumerable.Range(0, 365 * 8).Select(step => new DateTime(2001, 1, 1).AddHours(3 * step)).Where(time => time.Month != 3)
            .ToList();
        var lines = times.Select((time, i) =>
            $"{time:s},{(i == 1000 ? 9.5 : i == 2000 ? 7 : 2 + Math.Sin(i / 20.0)):0.000},{8 + i % 3},{(i % 4 == 0 ? 350 : 90)}\n");
        using var trial = new Trial("site: {record: year.csv}", ("year.csv", $"time,hs,tp,direction\n{string.Concat(lines)}"));
        double[] Column(string table, string column) => trial.Column("site", table, column);
        double ShareFrom(double degrees) => Column("rose", "share").Where((_, i) => Column("rose", "direction")[i] == degrees).Sum();

        Assert.Equal(9.5, Column("series", "hs_max").Max());
        Assert.Equal(31.0 / 365, Column("series", "hs_max").Average(hs => double.IsNaN(hs) ? 1 : 0), 0.004);
        Assert.Equal([1, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12], Column("coverage", "month"));
        Assert.Equal([9.5, 7], Column("observed", "value")[..2]);
        Assert.Equal(times.Count, Column("scatter", "weight").Sum());
        Assert.Contains(9.5, Column("sea_states", "hs"));
        Assert.Equal(0.25, ShareFrom(0), 1e-9);
        Assert.Equal(0.75, ShareFrom(90), 1e-9);
        Assert.Contains("Gap", Written.Of(trial).WordsIn("series"));
    }
}
