using WaveCluster.Results;
using WaveCluster.Studies.Tests.Report;
using WaveCluster.Studies.Tests.Variables;
using static WaveCluster.Studies.Tests.Windows.MadeWindows;

namespace WaveCluster.Studies.Tests.Windows;

public sealed class WindowsTests
{
    private const string Made = "record: made.csv";

    [Fact]
    public void A_row_waits_for_the_next_run_that_is_long_enough()
    {
        // The waits are 0, 6, 5, 4, 3, 2, 1, 0 and 0. The last four rows have none.
        using var trial = new Trial(Study("limits: {hs: 3, tp: 9}, hours: 2.5, percentiles: 90"), Record("...#..L....#."));

        Assert.Equal(10 / 13.0, trial.Value("a", "workable_share"));
        Assert.Equal(3 / 9.0, trial.For(2.5, "window_probability"));
        Assert.Equal(21 / 9.0, trial.For(2.5, "mean_wait"));
        Assert.Equal(5.2, trial.For(2.5, "wait_at_percentile"), tolerance: 1e-12);
        Assert.Equal(0, trial.For(2.5, "share_cut_short"));
    }

    [Fact]
    public void A_wait_runs_on_into_a_month_that_is_not_selected()
    {
        var hours = new string('#', 40 * 24) + "...";
        using var grouped = new Trial(Study("limits: {hs: 2}, hours: 3, by: month"), Record(hours));
        using var selected = new Trial(Study("limits: {hs: 2}, hours: 3", "record: record.csv, months: [2]"), Record(hours));

        // February's rows are the hours 10 to 681, and the window opens at hour 960.
        Assert.Equal(960 - (10 + 681) / 2.0, selected.For(3, "mean_wait"));
        Assert.Equal(selected.For(3, "mean_wait"), grouped.For(3, "mean_wait", (Coordinate.Month, 2)));
    }

    [Fact]
    public void A_calm_meets_a_limit_on_the_period_and_any_other_row_without_one_is_a_gap()
    {
        Trial Of(string hours) => new(Study("limits: {tp: 9}, hours: 3"), Record($"......L{hours}L......"));
        using var calm = Of(".0.");
        using var workable = Of("...");
        using var lacking = Of(".?.");
        using var absent = Of(". .");

        Assert.Equal(workable.Task("a").Values, calm.Task("a").Values);
        Assert.Equal(absent.Task("a").Values, lacking.Task("a").Values);
        Assert.True(lacking.For(3, "share_cut_short") > 0);
    }

    [Fact]
    public void Rows_weigh_by_their_time_where_the_step_changes()
    {
        var slow = Enumerable.Range(0, 200).Select(row => $"{Start.AddHours(3 * row):s},3");
        var fast = Enumerable.Range(0, 1000).Select(row => $"{Start.AddHours(600 + row):s},1");
        using var trial = new Trial(Study("limits: {hs: 2}, hours: 2"), ("record.csv", $"time,hs\n{string.Join('\n', slow.Concat(fast))}"));

        Assert.Equal(1000 / 1600.0, trial.Value("a", "workable_share"));
        Assert.Equal(999 / 1599.0, trial.For(2, "window_probability"));
        Assert.Equal(600 * (600 + 3) / 2.0 / 1599, trial.For(2, "mean_wait"), tolerance: 1e-9);
    }

    [Fact]
    public void A_record_needs_no_waves_and_its_sectors_are_of_the_limited_variable()
    {
        using var trial = new Trial(
            Study("limits: {water_level: 0.4, wind_speed: 10}, hours: 6, by: {sectors: 4}", "record: weather.csv"), Weather.File);
        var rows = Weather.File.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(2)
            .Select(line => line.Split(',')[1..].Select(double.Parse).ToArray())
            .Where(cells => cells[1] is >= 225 and < 315)
            .ToList();

        var expected = (double)rows.Count(cells => cells[0] < 10 && cells[2] < 0.4) / rows.Count;
        Assert.Equal(expected, trial.At("a", "workable_share", (Coordinate.Sector, 270)).Value);
    }

    [Theory]
    [InlineData("{type: crest}")]
    [InlineData("{type: crest, gumbel_asymptote: true}")]
    [InlineData("{type: crest, decay_rate: lee}")]
    public void A_crests_significant_amplitude_is_half_of_hs(string response)
    {
        using var ofResponse = new Trial(Study("limits: {r: 1.25}, hours: 12", Made, $"responses: {{r: {response}}}"));
        using var ofHs = new Trial(Study("limits: {hs: 2.5}, hours: 12", Made));

        Assert.Equal(ofHs.Task("a").Values, ofResponse.Task("a").Values);
    }

    [Fact]
    public void A_limit_on_a_response_follows_the_sweep_of_that_response()
    {
        // An RAO that is the same at all frequencies gives Hs/2 times its amplitude. The limit lies between two values of Hs.
        static (string, string) Flat(int amplitude) =>
            ($"rao{amplitude}.csv", $"frequency (rad/s),amplitude\n0.01,{amplitude}\n20,{amplitude}");
        const string Swept = "responses: {heave: {type: rao, file: $file}}\nsweep: {file: [rao1.csv, rao2.csv]}";
        using var ofRao = new Trial(Study("limits: {heave: 1.503}", Made, Swept), Flat(1), Flat(2));
        using var ofHs = new Trial(Study("limits: {hs: $most}", Made, "sweep: {most: [3.006, 1.503]}"));

        Assert.Equal(ofHs.Value("a", "workable_share", @case: 0), ofRao.Value("a", "workable_share", @case: 0));
        Assert.Equal(ofHs.Value("a", "workable_share", @case: 1), ofRao.Value("a", "workable_share", @case: 1));
    }

    [Fact]
    public void The_doubts_about_an_rao_are_passed_on()
    {
        using var trial = new Trial(
            Study("limits: {roll: 1}", more: "responses: {roll: {type: rao, file: rao.csv, heading: 0}}"),
            Record("..##.."),
            ("rao.csv", "frequency (rad/s),0,90,180\n0.9,0.1,1,0.1\n1.0,0.1,1,0.1\n1.1,0.1,1,0.1"));

        Assert.Contains("rao_misses_sea", trial.Codes());
        Assert.Contains("no_direction", trial.Codes());
    }

    [Fact]
    public void Whole_sets_of_limits_can_be_swept()
    {
        const string Sets = "sweep: {vessel: {small: {limits: {hs: 2, tp: 9}}, large: {limits: {hs: 2}}}}";
        using var trial = new Trial(Study("limits: $limits", more: Sets), Record("..L#"));

        Assert.Equal(0.5, trial.Value("a", "workable_share", @case: 0));
        Assert.Equal(0.75, trial.Value("a", "workable_share", @case: 1));
    }

    [Fact]
    public void A_limit_that_the_sweep_sets_to_null_is_left_out()
    {
        using var trial = new Trial(Study("limits: {hs: 2, tp: $longest}", more: "sweep: {longest: [9, null]}"), Record("..L#"));

        Assert.Equal(0.5, trial.Value("a", "workable_share", @case: 0));
        Assert.Equal(0.75, trial.Value("a", "workable_share", @case: 1));
    }

    [Fact]
    public void Intervals_surround_every_answer_and_raise_no_doubt_that_is_about_tails()
    {
        using var trial = new Trial(Study("limits: {hs: 3}, hours: 24, percentiles: 90, by: month, uncertainty: {replicates: 100}", Made));
        var task = trial.Task("a");
        var answers = task.Rows.Index().Where(row => row.Item.Quantity.Role == Role.Answer).Select(row => task.Estimates[row.Index]);

        Assert.All(answers, each => Assert.True(each.Lower < each.Value && each.Value < each.Upper));
        Assert.Empty(trial.Codes());
    }

    [Fact]
    public void A_resample_cuts_no_wait_at_a_new_year()
    {
        // Every year is alike: work stops from December to February. So every resample must give each December the same waits.
        var days = Enumerable.Range(0, 3 * 365).Select(day => new DateTime(2001, 1, 1).AddDays(day));
        var rows = days.Select(day => $"{day:s},{(day.Month is 12 or 1 or 2 ? 3 : 1)}");
        using var trial = new Trial(
            Study("limits: {hs: 2}, hours: 48, uncertainty: {replicates: 50}", "record: record.csv, months: [12]"),
            ("record.csv", $"time,hs\n{string.Join('\n', rows)}"));

        const double Wait = 24 * (16 + 31 + 28);
        Assert.Equal(new Bounded(Wait, Wait, Wait), trial.At("a", "mean_wait"));
    }

    [Fact]
    public void The_terminal_the_report_and_the_workbook_show_the_months()
    {
        using var trial = new Trial(Study("limits: {hs: 2.5, tp: 12}, hours: [12, 72], percentiles: [50, 90], by: month", Made));
        var report = Written.Of(trial);
        var answers = Sheets.Records(Sheets.Of(trial)["answers"]);

        Assert.Contains("a mean_wait month=12 hours=72", trial.Printed());
        Assert.Contains("hs under 2.5 m and tp under 12 s", trial.Printed());
        Assert.Contains("Workable share of the time, by month", report.Text);
        Assert.Equal(3, report.Plots.Count(plot => plot.Name == "a-by-month"));
        Assert.Contains("Window of 72 h", report.WordsIn("a-workable-by-month"));
        Assert.Contains("Window of 12 h", report.WordsIn("a-wait-at-percentile-90-by-month"));
        Assert.Contains("Wait (h)", report.WordsIn("a-waits"));
        Assert.Equal(13 * (1 + 2 * 4), answers.Count);
        Assert.Equal(trial.For(12, "window_probability"), trial.Column("a", "waits", "share_within")[0]);
    }
}
