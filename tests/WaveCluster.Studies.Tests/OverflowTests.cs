using System.Text.RegularExpressions;

namespace WaveCluster.Studies.Tests;

public sealed partial class OverflowTests
{
    private const string Periods = "tp: {mean: {a0: 1.09, a1: 1.019, a2: 0.2}, variance: {b0: 0.005, b1: 0.1022, b2: -0.36} }";

    private const string OfResponse = "analyses: {a: {method: all_sea_states, response: r}, b: {method: contour, response: r}, "
        + "c: {method: lifetime_maximum, response: r, design_lives: 50, probability: 0.1} }";

    private const string OfRecord = "site: {record: made.csv}\nanalyses: {a: {method: all_sea_states, response: r, over: record}, "
        + "b: {method: random_storm, response: r, threshold: 7}, c: {method: all_sea_states, response: r, over: record, count: storms, "
        + "threshold: 7} }";

    public static TheoryData<string> Studies =>
    [
        "analyses: {a: {method: encounter, location: $x, scale: $y, storms_per_year: 5, sample_size: 20, replicates: 20, "
            + "design_life: 25, probability: 0.1, value: 12} }",
        "analyses: {a: {method: design_wave, heights: {location: $x, scale: $y, shape: 0.5}, mean_period: 8, depth: 30, one_in: 5} }",
        "analyses: {a: {method: design_wave, heights: {location: $y, scale: $x, shape: 0.05}, mean_period: 8} }",
        "analyses: {a: {method: random_storm, storms_per_year: 5, most_probable: {location: $x, scale: $y, shape: 1}, "
            + "ratio: {location: 2, scale: 0.1} } }",
        $"site: {{model: {{hs: {{location: $x, scale: $y, shape: 1.2}}, {Periods} }} }}\n"
            + "responses: {r: {type: wave_height, depth: 50} }\n"
            + "analyses: {a: {method: all_sea_states, response: hs}, b: {method: contour}, c: {method: design_wave, response: r} }",
        $"{GivenSite.Yaml}\nresponses: {{r: {{type: formula, distribution: gumbel, location: $x, scale: $y}} }}\n{OfResponse}",
        $"{GivenSite.Yaml}\nresponses: {{r: {{type: formula, distribution: weibull_peaks, scale: $x, shape: $y}} }}\n{OfResponse}",
        $"responses: {{r: {{type: formula, distribution: gumbel, location: $x, scale: $y}} }}\n{OfRecord}",
    ];

    [Fact]
    public void An_overflow_fails_its_case_and_no_other()
    {
        using var trial = new Trial("""
            return_periods: 100
            sweep: {x: [1, 1e308]}
            analyses: {a: {method: design_wave, heights: {location: $x, scale: 2, shape: 1}, mean_period: 8, one_in: 1000} }
            """);

        Assert.Equal(1, trial.Finished.FailedCases);
        Assert.Null(trial.Task("a", 0).Failure);
        Assert.Contains("overflowed", trial.Task("a", 1).Failure);
        Assert.Empty(trial.Task("a", 1).Warnings);
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void Extreme_settings_give_every_value_or_a_failure_and_no_message_shows_a_number_that_is_none(string study)
    {
        using var trial = new Trial($"return_periods: 100\nsweep: {{x: [3, 1e160, 1e308], y: [1e-300, 2, 1e160, 1e308]}}\n{study}");

        Assert.All(trial.Results.Tasks, task =>
        {
            var remarks = task.Remarks.Select(each => each.Remark.Message + each.Remark.Remedy);
            var messages = remarks.Concat(task.Notes.Select(note => note.Text));
            var missing = task.Rows.Where((row, i) => double.IsNaN(task.Values[i]))
                .Where(row => !row.Quantity.Name.StartsWith("conventional", StringComparison.Ordinal));
            Assert.True(task.Failure is not null || !missing.Any(), $"Task {task.Task} has no {string.Join(", ", missing)}.");
            Assert.All(messages, message => Assert.DoesNotMatch(NoNumber(), message));
        });
        ResultFolder.Write(trial.Finished.Artifact, trial.Folder.PathOf("out"));
        Assert.DoesNotMatch(NoNumber(), File.ReadAllText(trial.Folder.PathOf("out/report.html")));
    }

    [GeneratedRegex(@"Infinity|∞|\bNaN\b|\d{100}")]
    private static partial Regex NoNumber();
}
