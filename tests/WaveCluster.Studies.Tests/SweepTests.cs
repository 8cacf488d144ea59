using System.Text.Json;
using WaveCluster.Reporting.Files;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

public sealed class SweepTests
{
    private const string Swept = $$"""
        return_periods: [100]
        sweep:
          c1: {from: 0.1, to: 0.3, step: 0.1}
          kind:
            circle: {settings: {method: contour, kind: iform} }
            none: {settings: null}
        {{GivenSite.Yaml}}
        responses:
          load: {type: generic, c1: $c1, c2: 1, c3: 1, c4: 15, c5: 60, c6: 0.1}
        analyses:
          load: {method: all_sea_states, response: load}
          contour: $settings
          sea: {method: all_sea_states, response: hs}
        """;

    [Fact]
    public void Every_case_has_its_rows_and_ranges_have_no_litter()
    {
        using var trial = new Trial(Swept);
        var lines = trial.Written("results.csv").TrimEnd().Split('\n');
        Assert.Equal("c1,kind,analysis,quantity,return_period,design_life,value,lower,upper,unit", lines[0]);
        Assert.Equal(
            ["0.1,circle", "0.1,none", "0.2,circle", "0.2,none", "0.3,circle", "0.3,none"],
            lines.Where(line => line.Contains(",sea,", StringComparison.Ordinal))
                .Select(line => line[..line.IndexOf(",sea,", StringComparison.Ordinal)]));
        Assert.Empty(trial.Task("contour", 1).Rows);
        Near.Relative(3 * trial.Value("load", "return_value", 100), trial.Value("load", "return_value", 100, @case: 5), 1e-6);
    }

    [Fact]
    public void Work_that_cases_share_is_done_once()
    {
        using var trial = new Trial(Swept);
        Assert.Same(trial.Task("sea", 0), trial.Task("sea", 5));
        Assert.Same(trial.Task("load", 2), trial.Task("load", 3));
        Assert.NotSame(trial.Task("load", 1), trial.Task("load", 2));
    }

    [Fact]
    public void Results_json_has_the_rows_the_defaults_and_the_inputs()
    {
        using var trial = new Trial(
            "site: {record: made.csv}\nanalyses: {peaks: {method: storm_peaks, threshold: 7, return_periods: 1000} }");
        var json = JsonDocument.Parse(trial.Written("results.json")).RootElement;
        Assert.Equal(trial.Written("results.csv").Count(letter => letter == '\n') - 1, json.GetProperty("results").GetArrayLength());
        Assert.Equal(48, json.GetProperty("study").GetProperty("analyses").GetProperty("peaks").GetProperty("separation_hours").GetInt32());
        Assert.Equal(
            ContentHash.Of(File.ReadAllBytes(trial.Folder.PathOf("made.csv"))).Hex,
            json.GetProperty("inputs")[0].GetProperty("sha256").GetString());
        Assert.Contains(
            json.GetProperty("warnings").EnumerateArray(), warning => warning.GetProperty("code").GetString() == "beyond_record");
    }

    [Fact]
    public void The_rates_of_months_and_of_sectors_add_up_to_the_whole()
    {
        foreach (var (axis, key, parts) in new[] { ("{months: each}", "months", 12), ("{sectors: 8}", "sector", 8) })
        {
            using var trial = new Trial($"sweep: {{part: {axis} }}\nsite: {{record: made.csv, {key}: $part}}");
            Assert.Equal(
                trial.Value("site", "sea_states"), Enumerable.Range(1, parts).Sum(part => trial.Value("site", "sea_states", @case: part)));
            Assert.Equal(trial.Value("site", "years_observed"), trial.Value("site", "years_observed", @case: 3));
        }
    }

    [Fact]
    public void A_glob_gives_a_case_for_each_file_and_a_package_gives_the_same_bytes_without_the_disk()
    {
        static (string, string) Site(string name, int hs) =>
            ($"sites/{name}.csv", $"time,hs\n2020-01-01 00:00,{hs}\n2020-01-01 03:00,{hs}\n");
        using var trial = new Trial("sweep: {file: {files: sites/*.csv}}\nsite: {record: $file}", Site("b", 2), Site("a", 1));
        Assert.Equal(["sites/a.csv", "sites/b.csv"], trial.Results.Header.Axes[0].Labels);
        Assert.Equal(2, trial.Value("site", "hs_max", @case: 1));

        var study = trial.Load();
        Directory.Delete(trial.Folder.PathOf("sites"), recursive: true);
        var opened = new StudyEngine().Open(study.Package, study.Contents);
        Assert.Equal(study.Id, opened.Id);
        Assert.Equal(trial.Finished.Artifact, SequentialExecutor.Run(opened).Artifact);
    }

    [Fact]
    public void An_uploaded_study_cannot_name_a_file_on_the_node()
    {
        using var folder = new TempFolder();
        using var trial = new Trial($"site: {{record: '{folder.Write("private.csv", "time,hs\n2020-01-01,1\n2020-01-02,2\n")}'}}");
        var study = trial.Load();
        var error = Assert.Throws<InvalidJobException>(() =>
            new StudyEngine().Open(new JobPackage([study.Package.Entries[0]]), study.Contents));
        Assert.Contains("was not uploaded", error.Message);
    }

    [SharedFact]
    public void The_wet_points_of_a_grid_are_an_axis()
    {
        using var trial = new Trial(
            "sweep: {point: {wet_points: &grid DATA/netcdf/era5-dutch-coast.nc}}\nsite: {record: *grid, position: $point}");
        var means = Enumerable.Range(0, trial.Results.Header.Space.Cases).Select(point => trial.Value("site", "hs_mean", @case: point))
            .ToList();
        Assert.True(means.Distinct().Count() > 3 && means.All(mean => mean > 0));
    }

    [Fact]
    public void The_id_follows_the_settings_the_data_and_the_engine()
    {
        const string Data = "time,hs\n2020-01-01 00:00,1\n2020-01-01 03:00,2\n";
        using Trial first = new("site: {record: a.csv}", ("a.csv", Data)),
        same = new("# A comment\nsite:\n  record: a.csv", ("a.csv", Data));
        using Trial seed = new("site: {record: a.csv}\nseed: 2", ("a.csv", Data)),
        data = new("site: {record: a.csv}", ("a.csv", $"{Data}2020-01-01 06:00,1"));
        Assert.Equal(first.Load().Id, same.Load().Id);
        Assert.Equal(
            4,
            new[] { first.Load().Id, seed.Load().Id, data.Load().Id, Study.Load(first.Path, new StudyEngine("other")).Id }.Distinct()
                .Count());
    }

    [Fact]
    public void Past_100_cases_tables_are_written_only_on_request()
    {
        const string Study = "sweep: {n: {from: 2, to: 102, step: 1}}\nreturn_periods: 100\n"
            + "analyses: {wave: {method: design_wave, heights: {scale: 2, shape: 1.1}, mean_period: 6, one_in: $n}}\n";
        using Trial plain = new(Study), asked = new($"{Study}output: {{tables: true}}");
        Assert.Empty(SweptTable.All(plain.Results));
        Assert.Contains("\n102,100,", asked.Written("tables/wave/return_levels.csv"));
    }

    [Fact]
    public void Names_stay_text_in_cells_and_paths()
    {
        using var trial = new Trial(
            $"sweep: {{'@axis': ['=1+1', -5]}}\nreturn_periods: 100\n{GivenSite.Yaml}\nanalyses: {{'../../a,\"b': {{method: contour}} }}");
        var csv = trial.Written("results.csv");
        Assert.StartsWith("'@axis,", csv);
        Assert.Contains("\n'=1+1,\"../../a,\"\"b\",max_hs,", csv);
        Assert.Contains("\n-5,", csv);
        Assert.StartsWith(
            "_.",
            Path.GetFileName(
                Assert.Single(
                    Directory.GetDirectories(trial.Folder.PathOf("out/tables")),
                    name => !name.EndsWith("site", StringComparison.Ordinal))));
    }

    [Fact]
    public void Clearing_a_folder_removes_the_results_and_nothing_else()
    {
        using var trial = new Trial(Swept);
        trial.Written("results.csv");
        var own = trial.Folder.Write("out/tables/mine.csv", "mine");
        ResultFolder.Clear(trial.Folder.PathOf("out"));
        Assert.Equal([own], Directory.GetFiles(trial.Folder.PathOf("out"), "*", SearchOption.AllDirectories));
    }
}
