using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

public sealed class LimitTests
{
    private static readonly string Years = $"return_periods: [{string.Join(", ", Enumerable.Range(2, 1000))}]";

    [Theory]
    [InlineData("sweep: {x: {from: 1, to: 200000, step: 1} }\n"
        + "analyses: {a: {method: encounter, location: $x, scale: 1, storms_per_year: 5} }",
        "2: The results would have about 200,600,000 rows, and the limit is 100,000,000.")]
    [InlineData("sweep: {x: {from: 1, to: 100, step: 1} }\nsite: {record: made.csv, sea_state_hours: $x}\n"
        + "analyses: {a: {method: contour, points: 10000} }",
        "2: The results would take about 24 GB to store, and the limit is 20 GB.")]
    [InlineData("site: {record: made.csv}\nanalyses: {a: {method: contour, uncertainty: {replicates: 1000000} } }",
        "3: The results would take about 45.8 GB to store, and the limit is 20 GB.")]
    public void Results_past_a_limit_are_refused_before_any_work(string study, string fault)
    {
        using var trial = new Trial($"{Years}\n{study}");

        Assert.StartsWith(fault, Assert.Single(trial.Faults));
    }

    [Fact]
    public void A_long_label_counts_once_for_each_row_that_repeats_it()
    {
        using var trial = new Trial($$"""
            {{Years}}
            sweep: {x: {from: 1, to: 100, step: 1}, s: {"{{new string('s', 1000)}}": {y: 1} }, u: ["{{new string('u', 500_000)}}"]}
            analyses: {a: {method: encounter, location: $x, scale: $y, storms_per_year: 5} }
            """);

        Assert.Contains(trial.Faults, fault => fault.Contains("results.csv would take about 50.3 GB", StringComparison.Ordinal));
    }

    [Fact]
    public void Tables_that_grow_too_large_with_the_data_stop_the_study_in_its_first_unit()
    {
        using var trial = new Trial($$"""
            {{Years}}
            sweep: {x: {from: 3, to: 3.032, step: 0.000001} }
            output: {tables: true}
            site: {record: made.csv}
            analyses: {a: {method: storm_peaks, threshold: $x} }
            """);
        var study = trial.Load();
        var first = study.Open(((Stage)study.Begin(default)).State);

        var error = Assert.Throws<InvalidJobException>(() => UnitOutcome.Of(first, 0, default));

        Assert.Contains("to store, and the limit is 20 GB", error.Message);
    }

    [Fact]
    public void A_text_counts_once_for_each_alias_of_it()
    {
        var aliases = string.Join(", ", Enumerable.Repeat("*text", 2000));
        using var trial = new Trial($"name: &text {new string('x', 1 << 20)}\nsweep: {{x: [{aliases}]}}");

        Assert.StartsWith("2: With its aliases written out, the file holds more than 32,000,000 characters", Assert.Single(trial.Faults));
    }
}
