using System.Text.RegularExpressions;
using WaveCluster.Reporting;

namespace WaveCluster.Studies.Tests.Report;

/// <summary>Each doubtful or missing value is marked with its own cause, and every case has its value.</summary>
public sealed class MarkTests
{
    private const string Months = """
        return_periods: [10, 1000]
        sweep: {month: {months: each}}
        site: {record: made.csv, months: $month}
        analyses: {peaks: {method: storm_peaks, threshold: 7}}
        """;

    [Fact]
    public void Each_month_with_no_value_refers_to_its_own_cause()
    {
        using var trial = new Trial(Months);
        var months = trial.Results.Header.Axes[0].Labels;
        var failed = Enumerable.Range(0, months.Count).Where(month => trial.Task("peaks", month).Failure is not null).ToList();

        var report = Written.Of(trial).MarkedText;
        var printed = trial.Printed();

        Assert.True(failed.Select(month => trial.Task("peaks", month).Failure).Distinct().Count() >= 3);
        foreach (var month in failed)
        {
            var cause = trial.Task("peaks", month).Failure!;
            var number = Regex.Match(report, $@"peaks: month = {months[month]} [^\[]*–\[(\d+)\]").Groups[1].Value;
            Assert.Contains($" {number}. Failed: {cause}", report);
            Assert.Matches($@"failed peaks \([^)]*{months[month]}[^)]*\): {Regex.Escape(cause)}", printed);
        }
    }

    [Fact]
    public void A_warning_on_one_return_period_marks_that_value_alone()
    {
        using var trial = new Trial("""
            return_periods: [10, 1000]
            site: {record: made.csv}
            analyses: {peaks: {method: storm_peaks, threshold: 7, distribution: exponential}}
            """);

        var report = Written.Of(trial).MarkedText;

        Assert.Contains($" {trial.Value("peaks", "return_value", 10):0.0} {trial.Value("peaks", "return_value", 1000):0.0}[1] ", report);
        Assert.Contains($"1. {trial.Warning("peaks", "beyond_record")}", report);
    }

    [Theory]
    [InlineData("{sectors: 8}", "capped")]
    [InlineData("{sectors: 8, sector_rule: norsok}", "norsok_capped")]
    public void A_capped_sector_has_its_mark_on_the_page_and_its_row_in_the_files_alone(string by, string row)
    {
        using var trial = new Trial($$"""
            return_periods: [10000]
            site: {record: made.csv}
            analyses: {sectors: {method: extremes, by: {{by}} } }
            """);

        var report = Written.Of(trial).MarkedText;

        Assert.Matches(@"[a-z]: [^.]* so it is capped at that\.", report);
        Assert.DoesNotContain("Capped ", report, StringComparison.Ordinal);
        Assert.Contains($",{row},", trial.Written("results.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_warning_that_holds_for_every_case_is_said_once()
    {
        using var trial = new Trial("""
            return_periods: [1000]
            sweep: {level: [6, 6.5, 7]}
            site: {record: made.csv}
            analyses:
              peaks: {method: storm_peaks, threshold: $level, distribution: exponential}
              years: {method: annual_maxima, distribution: gumbel}
            """);
        var warning = Regex.Escape(trial.Warning("peaks", "beyond_record"));

        var report = Written.Of(trial).Text;

        Assert.Single(Regex.Matches(report, warning));
        Assert.Matches($@"{warning} peaks \(all cases\); years ", report);
        Assert.Single(Regex.Matches(trial.Printed(), warning));
    }

    [Fact]
    public void Three_hundred_cases_each_have_their_values_and_their_own_settings()
    {
        using var trial = new Trial("""
            return_periods: [1, 10]
            sweep: {level: {from: 4, to: 6.99, step: 0.01}}
            site: {record: made.csv}
            analyses: {peaks: {method: storm_peaks, threshold: $level, distribution: exponential}}
            """);

        var report = Written.Of(trial).Text;

        Assert.Equal(300, trial.Results.Header.Space.Cases);
        foreach (var (index, level) in trial.Results.Header.Axes[0].Labels.Index())
        {
            var values = ((double[])[1, 10]).Select(years => Digits.Rounded(trial.Value("peaks", "return_value", years, index)));
            Assert.Contains($"peaks: level = {level} Storm peaks, exponential, above {level} m {string.Join(' ', values)} ", report);
        }
    }

    [Fact]
    public void Cases_that_are_not_shown_in_detail_still_have_the_periods_of_their_answers()
    {
        using var trial = new Trial("""
            sweep: {direction: {sectors: 4}}
            site: {record: made.csv, sector: $direction}
            analyses: {ring: {method: contour, return_periods: [100]}}
            """);

        var period = Digits.Rounded(trial.Value("ring", "period_at_max_hs", 100, @case: 4));

        Assert.Contains($"direction = 225 to 315 Tp at the highest Hs (s) {period} ", Written.Of(trial).Text);
    }

    [Fact]
    public void The_extremes_of_more_cases_than_are_listed_are_not_described_by_the_first_ones_settings()
    {
        using var trial = new Trial("""
            return_periods: [10]
            sweep: {level: {from: 4, to: 6.995, step: 0.005}}
            site: {record: made.csv}
            analyses: {peaks: {method: storm_peaks, threshold: $level, distribution: exponential}}
            """);

        var report = Written.Of(trial).Text;

        Assert.Matches(@"peaks: lowest of 600 Storm peaks, exponential [\d.]+ level = ", report);
    }
}
