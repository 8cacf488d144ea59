using System.Text.Json.Nodes;

namespace WaveCluster.Studies.Tests.Report;

/// <summary>Results say what they are: which period, how long a sea state, and which interval.</summary>
public sealed class DescriptionTests
{
    [Theory]
    [InlineData("tp", "Tp", "Peak period Tp")]
    [InlineData("tz", "Tz", "Zero-crossing period Tz")]
    public void A_period_is_named_wherever_it_is_shown(string column, string symbol, string title)
    {
        var record = MadeRecord.Csv(years: 5, seed: 1).Replace(",tp (s)", $",{column} (s)", StringComparison.Ordinal);
        using var trial = new Trial("{site: {record: r.csv}, analyses: {ring: {method: contour, return_periods: [1]}}}", ("r.csv", record));

        var report = Written.Of(trial);
        var answers = Sheets.Records(Sheets.Of(trial)["answers"]);

        Assert.Contains($"period_at_max_hs ({symbol})", trial.Printed());
        Assert.Contains($"{symbol} at the highest Hs (s)", report.Text);
        Assert.Contains($"{title} (s)", report.WordsIn("ring-contours"));
        Assert.DoesNotContain(report.Plots.SelectMany(plot => report.WordsIn(plot.Name)), words => words == "Period (s)");
        Assert.Contains(answers, row => title.Equals(row["of"]));
        Assert.Equal(column, (string?)Described(trial, "ring")["period"]);
    }

    [Theory]
    [InlineData("", 3, "3-hour sea states")]
    [InlineData(", sea_state_hours: 1", 1, "1-hour sea states")]
    [InlineData(", sea_state_hours: 1.01", 1.01, "1-hour sea states")]
    [InlineData(", sea_state_hours: 1.25", 1.25, "1.25-hour sea states")]
    [InlineData(", sea_state_hours: 0.5", 0.5, "30-minute sea states")]
    public void The_duration_of_a_sea_state_stands_with_the_answer(string setting, double hours, string phrase)
    {
        using var trial = new Trial($$$"""
            return_periods: [100]
            site: {model: {hs: {location: 0.4, scale: 2.25, shape: 1.286}}{{{setting}}}}
            analyses: {sea: {method: all_sea_states, response: hs}}
            """);

        Assert.Contains($"{phrase}.", trial.Printed());
        Assert.Contains($"Significant wave height Hs (m) For {phrase}.", Written.Of(trial).Text);
        Assert.Equal(hours, Assert.Single(Sheets.Records(Sheets.Of(trial)["answers"]))["sea_state_hours"]);
        Assert.Equal(hours, (double?)Described(trial, "sea")["sea_state_hours"]);
    }

    [Fact]
    public void Durations_that_differ_by_case_stand_with_each_case()
    {
        using var trial = new Trial("""
            return_periods: [100]
            sweep: {hours: [1, 3]}
            site: {model: {hs: {location: 0.4, scale: 2.25, shape: 1.286}}, sea_state_hours: $hours}
            analyses: {sea: {method: all_sea_states, response: hs}}
            """);

        var report = Written.Of(trial).Text;

        Assert.Matches(@"sea: hours = 1 [^:]*1-hour sea states 17\.\d sea: hours = 3 [^:]*3-hour sea states 16\.\d", report);
        Assert.Matches(@"hours=1 return_value 100 [\d.]+ m 1 h\n.*hours=3 return_value 100 [\d.]+ m 3 h\n", trial.Printed());
    }

    [Fact]
    public void A_fixed_selection_stands_with_the_answers_and_a_swept_one_is_left_to_its_cases()
    {
        const string Sentence = "Only the sea states from 180° to 360° are counted.";
        using var trial = new Trial("""
            sweep: {month: [1, 12]}
            site: {record: made.csv, months: $month, sector: [180, 360]}
            analyses: {years: {method: annual_maxima, distribution: gumbel, return_periods: 10}}
            """);

        Assert.Contains(Sentence, trial.Printed());
        Assert.Contains($"Significant wave height Hs (m) {Sentence}", Written.Of(trial).Text);
        Assert.Contains(Sheets.Of(trial)["about"], row => Sentence.Equals(row[1]));
    }

    [Fact]
    public void Cases_that_study_different_responses_do_not_share_the_axis_of_a_sweep()
    {
        using var trial = new Trial($$$"""
            sweep: {what: [crest, load], p: [0.1, 0.2]}
            {{{GivenSite.Yaml}}}
            responses:
              crest: {type: crest}
              load: {type: formula, distribution: gumbel, location: 100 * hs, scale: hs, unit: kN}
            analyses: {life: {method: lifetime_maximum, response: $what, design_lives: [25], probability: $p}}
            """);

        var plots = Written.Of(trial).Plots.Where(plot => plot.Name == "life-sweep").Select(plot => plot.Svg.Value).ToList();

        Assert.Equal(2, plots.Count);
        Assert.Contains("Response crest (m)", plots[0]);
        Assert.Contains("Response load (kN)", plots[1]);
    }

    [Fact]
    public void Intervals_of_different_confidence_each_say_theirs()
    {
        using var trial = new Trial("""
            return_periods: [10]
            site: {record: made.csv}
            analyses:
              narrow: {method: annual_maxima, distribution: gumbel, uncertainty: {replicates: 50, confidence: 0.5}}
              wide: {method: annual_maxima, distribution: gumbel, uncertainty: {replicates: 50, confidence: 0.95}}
            """);

        var report = Written.Of(trial).Text;

        Assert.Matches("narrow Annual maxima, Gumbel, 50% intervals .{1,20} wide Annual maxima, Gumbel, 95% intervals", report);
    }

    private static JsonNode Described(Trial trial, string analysis) =>
        JsonNode.Parse(trial.Written("results.json"))!["analyses"]!.AsArray().First(each => (string?)each!["analysis"] == analysis)!;
}
