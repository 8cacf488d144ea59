using WaveCluster.Results;
using static WaveCluster.Studies.Tests.Windows.MadeWindows;

namespace WaveCluster.Studies.Tests.Windows;

/// <summary>Punches gaps into a whole record. Each draw loses other weather, so it is the mean of a few that must stay close.</summary>
public sealed class PunchedRecordTests
{
    private const int Draws = 4;

    /// <summary>About the record's own uncertainty: the Vietnam record's 90% intervals for 72 h reach 0.018 and 18% out.</summary>
    private const double ProbabilityTolerance = 0.02, WaitTolerance = 0.15;

    private const string VietnamLimits = "hs: 1.5, tp: 9";

    private static string Vietnam => File.ReadAllText(Repository.Shared("data/hindcasts/era5-vietnam-2000-2010.csv"));

    [SharedTheory]
    [InlineData(0.09, 2160)]
    [InlineData(0.05, 48)]
    [InlineData(0.05, 6)]
    [InlineData(0.01, 1)]
    public void The_waits_of_the_Vietnam_record_stay_close(double share, int rowsEach) =>
        AssertClose(Vietnam, VietnamLimits, new Punching(share, rowsEach), durations: [12, 72]);

    [SharedFact]
    public void With_a_twentieth_of_lone_hours_missing_short_windows_stay_close_and_long_ones_are_doubted()
    {
        var gaps = new Punching(Share: 0.05, RowsEach: 1);
        using var trial = Of(gaps.Of(Vietnam, seed: 0), VietnamLimits);

        AssertClose(Vietnam, VietnamLimits, gaps, durations: [12]);
        Assert.True(trial.For(72, "share_cut_short") > 0.9);
        Assert.Contains(trial.Task("a").Warnings, each => each.Code == "waits_cut_short" && each.Message.Contains("72 h"));
    }

    [Theory]
    [InlineData(0.1, 240)]
    [InlineData(0.05, 8)]
    [InlineData(0.02, 1)]
    public void The_waits_of_a_made_record_stay_close(double share, int rowsEach) =>
        AssertClose(MadeRecord.Csv(years: 12, seed: 1), "hs: 2.5", new Punching(share, rowsEach), durations: [12, 72]);

    private static Trial Of(string csv, string limits) =>
        new(Study($"limits: {{{limits}}}, hours: [12, 72], percentiles: 90"), ("record.csv", csv));

    private static void AssertClose(string csv, string limits, Punching gaps, double[] durations)
    {
        using var whole = Of(csv, limits);
        var punched = Enumerable.Range(0, Draws).Select(seed =>
        {
            using var trial = Of(gaps.Of(csv, seed), limits);
            return trial.Task("a");
        }).ToList();

        foreach (var (index, row) in whole.Task("a").Rows.Index().Where(each => durations.Contains(each.Item.Place[Coordinate.Hours] ?? 0)))
        {
            var expected = whole.Task("a").Values[index];
            var found = punched.Average(each => each.Values[index]);
            if (row.Quantity.Name == "share_cut_short")
                Assert.True(expected == 0 && found > 0);
            else if (row.Quantity.Name == "window_probability")
                Assert.Equal(expected, found, ProbabilityTolerance);
            else
                Near.Relative(expected, found, WaitTolerance);
        }
    }
}
