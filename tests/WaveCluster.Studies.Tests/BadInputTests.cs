using System.Text;
using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

public sealed class BadInputTests
{
    private const string Start = $$"""
        return_periods: [100]
        {{GivenSite.Yaml}}
        responses: {wave: {type: wave_height}, load: {type: generic, c1: 1, c2: 1, c3: 1, c4: 15, c5: 60, c6: 0.1} }

        """;

    [Fact]
    public void All_faults_come_at_once_each_with_its_line_and_remedy()
    {
        using var trial = new Trial("""
            retrun_periods: [100]
            sweep:
              c2: [1, -2]
            site:
              record: absent.csv
              sea_state_hours: three
            responses:
              load: {type: generic, c1: 1, c2: $c2, c3: $c33, c4: 15, c5: 60, c6: 0.1}
            analyses:
              a: {method: contour, kind: ifrom, percentile: 90}
            """);
        Assert.Collection(
            trial.Faults,
            fault => Assert.Equal("1: 'retrun_periods' is not a key of a study. Did you mean 'return_periods'?", fault),
            fault => Assert.StartsWith("3: 'c2' is '-2'. It must be a number from", fault),
            fault => Assert.StartsWith("5: No file matches 'absent.csv'.", fault),
            fault => Assert.StartsWith("6: 'sea_state_hours' is 'three'.", fault),
            fault => Assert.Equal("8: '$c33' is not defined by the sweep. Known here: $c2.", fault),
            fault => Assert.Equal("10: 'kind' is 'ifrom'. Did you mean 'iform'?", fault),
            fault => Assert.Equal("10: 'percentile' is '90'. It must be a probability above 0 and below 1.", fault));
    }

    [Theory]
    [InlineData("{method: all_sea_states, response: load, count: peaks}", "no peaks to count")]
    [InlineData("{method: all_sea_states, response: wave, count: storms, threshold: 3}", "only in a record")]
    [InlineData("{method: all_sea_states, response: wave, over: record}", "needs a record")]
    [InlineData("{method: all_sea_states, response: wave, over: scatter}", "needs a scatter diagram")]
    [InlineData("{method: all_sea_states, response: wave, threshold: 3}", "'threshold' has no meaning")]
    [InlineData("{method: all_sea_states, response: wav}", "Did you mean 'wave'?")]
    [InlineData("{method: all_sea_states, response: hs, count: peaks}", "'hs' is only summed over a model")]
    [InlineData("{method: all_sea_states, response: wave, uncertainty: {}}", "resamples a record")]
    [InlineData("{method: all_sea_states, response: wave, return_periods: [0]}", "'return_periods' is '0'")]
    [InlineData("{method: all_sea_states}", "needs 'response'")]
    [InlineData("{methd: contour}", "Did you mean 'method'?")]
    [InlineData("{method: storm_peaks, threshold: 3}", "needs storm peaks")]
    [InlineData("{method: design_wave, response: load}", "no single waves")]
    [InlineData("{method: lifetime_maximum, response: wave, design_lives: [25], probability: 1}", "above 0 and below 1")]
    [InlineData("{method: encounter, location: 4, design_life: 25}", "Give both, or neither")]
    [InlineData("contour", "It must be a map")]
    public void An_analysis_with_no_meaning_is_refused_at_its_line(string analysis, string cause)
    {
        using var trial = new Trial($"{Start}analyses:\n  a: {analysis}");
        Assert.StartsWith("8: ", Assert.Single(trial.Faults));
        Assert.Contains(cause, trial.Faults[0]);
    }

    [Theory]
    [InlineData("", "1: The file is empty")]
    [InlineData("- a", "1: A study is a map")]
    [InlineData("name: x", "1: The study has no site and no analyses")]
    [InlineData("name: a\nname: b", "2: The key 'name' already stands on line 1")]
    [InlineData("site:\n\trecord: a", "2: This is not valid YAML")]
    [InlineData("site: {record: *.csv}", "1: '*.csv' names no earlier anchor")]
    [InlineData("site: {model: {hs: {scale: 2}}}", "1: The model leaves parameters to be fitted")]
    [InlineData("sweep: {a: {from: 1, to: 2, step: 0}}", "1: A step of 0 never leads")]
    [InlineData("sweep: {a: {from: 0, to: 1e12, step: 1}}", "1: The sweep has more than 1,000,000 cases")]
    [InlineData("sweep:\n a: {from: 0, to: 2000, step: 1}\n b: {from: 0, to: 2000, step: 1}", "3: The sweep has more than 1,000,000 cases")]
    [InlineData("sweep: {value: [1, 2]}", "1: The results already have a column 'value'")]
    [InlineData("sweep: {a: [1, 1.0]}", "1: The axis 'a' holds '1.0' twice")]
    [InlineData("sweep:\n a:\n  x: {p: 1}\n  y: {q: 1}", "4: The set 'y' lacks 'p'")]
    [
        InlineData(
            "responses: {a: {type: formula, distribution: gumbel, location: hs * tq, scale: 1}}",
            "1: In 'location' at position 6, 'tq' is not"),
    ]
    [InlineData("responses: {a: {type: simulator, simulator: /bin/sh}}", "1: '/bin/sh' is not the name of a simulator")]
    public void A_wrong_file_gets_one_clear_fault(string yaml, string fault)
    {
        using var trial = new Trial(yaml);
        Assert.StartsWith(fault, Assert.Single(trial.Faults));
    }

    [Fact]
    public void Files_past_the_limits_are_refused()
    {
        var bomb = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 25).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        foreach (
            var yaml in (string[])
            [
                bomb,
                $"a: {new string('[', 100_000)}",
                $"a: {string.Concat(Enumerable.Repeat("{b: ", 40))}1{new string('}', 40)}",
                new('#', 9 << 20),
            ])
        {
            using var trial = new Trial(yaml);
            Assert.Contains("limit", Assert.Single(trial.Faults));
        }
    }

    [Fact]
    public void A_fault_in_the_data_comes_with_those_of_the_study()
    {
        using var trial = new Trial(
            "site: {record: wind.csv}\nseed: 1.5", ("wind.csv", "time,wind shear\n2020-01-01 00:00,3\n2020-01-01 01:00,4\n"));
        Assert.Equal(["2:", "wi"], trial.Faults.Select(fault => fault[..2]));
    }

    [Fact]
    public void An_untidy_study_is_the_same_study()
    {
        const string Clean = $"name: Bølger\n{Start}analyses:\n  a: {{method: contour}}\n";
        using var trial = new Trial(Clean);
        var id = trial.Load().Id;
        byte[][] variants =
        [
            Encoding.UTF8.GetBytes($"\uFEFF# A comment\r\n---\r\n{Clean.ReplaceLineEndings("  \r\n\r\n")}"),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
            Encoding.UTF8.GetBytes(Clean.Replace(' ', '\u00A0').Replace("\u00A0}", "}", StringComparison.Ordinal)),
            Encoding.Latin1.GetBytes(Clean.TrimEnd()),
        ];
        Assert.All(variants, bytes =>
        {
            File.WriteAllBytes(trial.Path, bytes);
            Assert.Equal(id, trial.Load().Id);
        });
    }

    [Fact]
    public void A_damaged_study_is_either_refused_or_runs_with_no_nan()
    {
        string[] pieces =
        [
            "[", "]", "{", "}", ":", ",", "\n", " ", "-", "$", "&a ", "*a", "0", "-1", "1e300", "1e-300", ".nan", "null", "\"", "<<: ",
            "\0", "? ",
        ];
        const string Sound = $$"""
            sweep: {n: {from: 9, to: 10, step: 1}, s: {x: {k: iform}, y: {k: isorm} } }
            {{Start}}analyses:
              a: {method: contour, kind: $k, points: $n}
              b: {method: all_sea_states, response: load}
              c: {method: design_wave, heights: {scale: 2, shape: 1.1}, mean_period: 6, design_life: 20}
            """;
        var random = new KeyedRandom(1, "damage");
        var ran = 0;
        for (var round = 0; round < 600; round++)
        {
            var at = random.NextIndex(Sound.Length - 3);
            using var trial = new Trial(Sound.Remove(at, random.NextIndex(4)).Insert(at, pieces[random.NextIndex(pieces.Length)]));
            if (Record.Exception(trial.Load) is { } error)
            {
                Assert.All(Assert.IsType<InvalidJobException>(error).Faults, fault => Assert.StartsWith(trial.Path, fault));
                continue;
            }

            ran++;
            Assert.DoesNotMatch("NaN|Infinity|broke down", trial.Written("results.json"));
        }

        Assert.True(ran > 10);
    }
}
