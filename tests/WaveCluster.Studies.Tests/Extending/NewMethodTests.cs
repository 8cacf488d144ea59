using WaveCluster.Reporting;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests.Extending;

/// <summary>A method that is one file and one line in the registry shows everywhere, though no other code knows of it.</summary>
public sealed class NewMethodTests
{
    private const string Study = """
        site: {record: made.csv}
        analyses:
          lift: {method: downtime, limit: 6, uncertainty: {replicates: 100, confidence: 0.8}}
        """;

    private static readonly StudyEngine Engine = new() { Methods = new Methods([.. Methods.BuiltIn.All, DowntimeMethod.Descriptor]) };

    [Fact]
    public void The_manual_shows_the_very_method_that_is_tested_here()
    {
        var source = File.ReadAllText(Repository.PathOf("tests/WaveCluster.Studies.Tests/Extending/DowntimeMethod.cs"));
        var withoutUsings = source[source.IndexOf("/// <summary>", StringComparison.Ordinal)..];

        Assert.Contains($"```csharp\n{withoutUsings}```", File.ReadAllText(Repository.PathOf("docs/engine.md")));
    }

    [Fact]
    public void Its_value_is_the_time_above_the_limit_and_lies_within_its_interval()
    {
        using var trial = new Trial(Study) { Engine = Engine };
        var heights = File.ReadLines(trial.Folder.PathOf("made.csv")).Where(line => char.IsDigit(line[0]))
            .Select(line => double.Parse(line.Split(',')[1]))
            .ToList();

        var (value, lower, upper) = trial.Row("lift", "downtime");

        Near.Relative(365.25 * 24 * heights.Count(hs => hs >= 6) / heights.Count, value, 1e-9);
        Assert.InRange(lower, 0.5 * value, 0.999 * value);
        Assert.InRange(upper, 1.001 * value, 1.5 * value);
    }

    [Fact]
    public void The_terminal_shows_its_title_unit_and_interval()
    {
        using var trial = new Trial(Study) { Engine = Engine };
        var (value, lower, upper) = trial.Row("lift", "downtime");

        var printed = trial.Printed();

        Assert.Contains($"lift downtime {value:0.0} {lower:0.0} to {upper:0.0} h/year", printed);
        Assert.Contains("lift: Weather downtime, with a limit of 6 m, 3-hour sea states, 80% intervals.", printed);
    }

    [Fact]
    public void The_report_shows_its_title_unit_interval_source_and_plot()
    {
        using var trial = new Trial(Study) { Engine = Engine };
        var (value, lower, upper) = trial.Row("lift", "downtime");
        var interval = $"{Digits.Rounded(lower)} to {Digits.Rounded(upper)}";

        var report = Written.Of(trial);

        Assert.Contains("Answers Downtime (h/year)", report.Text);
        Assert.Contains("its 80% confidence interval", report.Text);
        Assert.Contains($"lift Weather downtime, with a limit of 6 m {Digits.Rounded(value)} {interval}", report.Text);
        Assert.Contains($"Weather downtime {DowntimeMethod.Descriptor.Summary} Counted in the record", report.Text);
        Assert.Contains("Downtime by limit. The hours lost in a mean year. Shading shows the confidence interval.", report.Text);
        Assert.Contains("Significant wave height Hs (m)", report.WordsIn("lift-limits"));
        Assert.Contains("Downtime (h/year)", report.WordsIn("lift-limits"));
    }

    [Fact]
    public void The_workbook_shows_its_title_unit_interval_and_curve()
    {
        using var trial = new Trial(Study) { Engine = Engine };
        var (value, lower, upper) = trial.Row("lift", "downtime");

        var sheets = Sheets.Of(trial);

        var answer = Assert.Single(Sheets.Records(sheets["answers"]));
        Assert.Equal("Weather downtime, with a limit of 6 m", answer["method"]);
        Assert.Equal("Downtime", answer["quantity"]);
        Assert.Equal([value, lower, upper, "h/year", 0.8], Pick(answer, "value", "lower", "upper", "unit", "confidence"));

        var curve = sheets["lift downtime_by_limit"];
        Assert.Equal(["hs (m)", "downtime (h/year)", "downtime_lower (h/year)", "downtime_upper (h/year)"], curve[0]);
        Assert.Equal([6.0, value, lower, upper], curve[3]);
    }

    [Fact]
    public void Its_results_are_reported_by_an_engine_that_does_not_have_it()
    {
        using var trial = new Trial(Study) { Engine = Engine };
        using var without = new Trial(Study);

        Assert.Contains("downtime", Assert.Single(without.Faults));
        Assert.Contains("Weather downtime", new Written(trial.Finished.Artifact, without.Folder.PathOf("out")).Text);
    }

    [Fact]
    public void It_can_be_swept_and_each_case_is_described_by_its_own_settings()
    {
        using var trial = new Trial("{sweep: {hs: [4, 6]}, site: {record: made.csv}, analyses: {lift: {method: downtime, limit: $hs}}}")
        {
            Engine = Engine,
        };

        var report = Written.Of(trial);

        Assert.Contains("lift: hs = 4 Weather downtime, with a limit of 4 m", report.Text);
        Assert.Contains("lift: hs = 6 Weather downtime, with a limit of 6 m", report.Text);
        Assert.Contains("Downtime (h/year)", report.WordsIn("lift-sweep"));
    }

    [Theory]
    [InlineData(6, "(studentised) from 100 resamples of 12 calendar years.")]
    [InlineData(12.5, "(percentile) from 100 resamples of 12 calendar years. The kind that was asked for could not be formed.")]
    public void The_note_names_the_kind_of_interval_that_was_used(double limit, string ending)
    {
        // One sea state alone passes the higher limit, so a third of the resamples have no spread to studentise with.
        var study = Study.Replace("limit: 6", $"limit: {limit}").Replace("confidence: 0.8", "interval: studentised");
        using var trial = new Trial(study) { Engine = Engine };

        Assert.Equal($"90% intervals {ending}", Assert.Single(trial.Task("lift").Notes).Text);
    }

    [Fact]
    public void A_modifier_that_it_does_not_support_is_an_input_error()
    {
        using var trial = new Trial("""
            site: {record: made.csv, sector: [0, 90], sector_rule: norsok}
            analyses:
              lift: {method: downtime, limit: 6}
            """)
        {
            Engine = Engine,
        };

        Assert.StartsWith("3: The method 'downtime' cannot be used with 'sector_rule: norsok'.", Assert.Single(trial.Faults));
    }

    private static object?[] Pick(Dictionary<string, object?> row, params string[] headings) => [.. headings.Select(each => row[each])];
}
