using WaveCluster.Reporting;
using WaveCluster.Reporting.Report;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests.Report;

public sealed class ReportTests
{
    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("config/studies"), "*.yaml").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_has_a_report(string example)
    {
        using var folder = new TempFolder();
        var study = Study.Load(Repository.PathOf($"config/studies/{example}"));

        var report = new Written(SequentialExecutor.Run(study).Artifact, folder.Root);

        Assert.NotEmpty(report.Plots);
        Assert.Contains(study.Name, report.Text);
        Assert.Contains($"Study {study.Id}", report.Text);
    }

    [Fact]
    public void Each_method_has_its_figures_and_those_for_one_quantity_share_a_plot_and_a_table()
    {
        using var trial = new Trial(
            """
            return_periods: [10, 100]
            site: {record: made.csv}
            responses:
              heave: {type: rao, file: rao.csv, unit: m}
            analyses:
              model: {method: all_sea_states, response: hs}
              peaks: {method: storm_peaks, threshold: 7, uncertainty: {replicates: 50, confidence: 0.8}}
              years: {method: annual_maxima, distribution: gumbel}
              sum: {method: all_sea_states, response: heave}
              storm: {method: random_storm, response: heave, threshold: 7}
              ring: {method: contour}
              life: {method: lifetime_maximum, response: heave, design_lives: [25], probability: 0.1}
            """,
            ("rao.csv", "frequency (rad/s),amplitude\n0.2,1\n0.5,2\n0.9,0.5\n1.5,0\n"));

        var report = Written.Of(trial);

        Assert.Equal(
            "hs-all-methods heave-all-methods series coverage rose scatter-diagram weibull-paper hs-quantiles period-mean period-spread "
            + "model-gumbel-paper peaks-return-levels peaks-mean-excess peaks-threshold-values peaks-threshold-shape peaks-largest-storm "
            + "years-return-levels years-annual-maxima sum-gumbel-paper sum-contributions sum-rao storm-return-levels storm-storm-fit "
            + "storm-largest-storm ring-contours life-lifetime-exceedance life-lifetime-density life-rao",
            string.Join(' ', report.Plots.Select(plot => plot.Name)));
        Assert.Superset(
            new HashSet<string> { "model", "peaks", "years", "ring", "Storm peaks", "Annual maxima", "Significant wave height Hs (m)" },
            report.WordsIn("hs-all-methods").ToHashSet());
        Assert.Contains("IFORM contour of 100 years", report.WordsIn("sum-contributions"));
        Assert.Contains("Peak period Tp (s)", report.WordsIn("ring-contours"));

        var (value, lower, upper) = trial.Row("peaks", "return_value", 100);
        Assert.Contains($" {value:0.0} {lower:0.0} to {upper:0.0} years Annual maxima, Gumbel", report.Text);
        Assert.Contains("80% confidence interval", report.Text);
        Assert.Contains($"made.csv {trial.Results.Header.Inputs.Single(input => input.Name == "made.csv").Sha256}", report.Text);
    }

    [Fact]
    public void Methods_and_responses_that_the_sweep_chooses_are_told_apart()
    {
        using var trial = new Trial($$$"""
            return_periods: [100]
            sweep:
              what: [crest, wave]
              how: {sum: {way: all_sea_states}, ring: {way: contour}}
            {{{GivenSite.Yaml}}}
            responses: {crest: {type: crest, distribution: rayleigh}, wave: {type: wave_height, distribution: rayleigh}}
            analyses:
              it: {method: $way, response: $what}
            """);

        var text = Written.Of(trial).Text;

        Assert.Contains("Response wave (m) For 3-hour sea states.", text);
        Assert.Contains("Analysis 100 years return period it: what = wave, how = sum All sea states", text);
        Assert.Contains("it: what = crest, how = ring Environmental contour", text);
    }

    [Fact]
    public void Ten_thousand_cases_give_a_small_page_with_their_extremes_and_no_workbook()
    {
        using var trial = new Trial("""
            return_periods: [100]
            sweep: {a: {from: 1, to: 2.99, step: 0.01}, b: {from: 5, to: 9.9, step: 0.1}}
            analyses:
              wave: {method: design_wave, heights: {scale: $a, shape: 1}, mean_period: $b}
            """);

        var report = Written.Of(trial);

        Assert.InRange(report.Html.Length, 0, 1_000_000);
        Assert.Equal(3, report.Plots.Count(plot => plot.Name == "wave-sweep"));
        Assert.Contains($"highest of 10,000 {2.99 * Math.Log(100 * 365.25 * 86400 / 5):0.0} a = 2.99, b = 5", report.Text);
        Assert.False(File.Exists(trial.Folder.PathOf("out/results.xlsx")));
    }

    [Fact]
    public void A_study_of_many_analyses_has_a_bounded_page_that_says_so()
    {
        var analyses = Enumerable.Range(0, 70).Select(i => $"  a{i}: {{method: storm_peaks, threshold: {6 + i / 100.0}}}\n");
        using var trial = new Trial($"return_periods: [100]\nsite: {{record: made.csv}}\nanalyses:\n{string.Concat(analyses)}");

        var report = Written.Of(trial);

        Assert.Equal(FigureBudget.MostFigures, report.Plots.Count);
        Assert.Contains("Figures are left out here", report.Text);
        Assert.InRange(report.Html.Length, 0, 2_000_000);
    }

    [Fact]
    public void Every_analysis_gets_the_figures_of_its_first_case_before_any_gets_more()
    {
        var analyses = Enumerable.Range(0, 8).Select(i => $"  a{i}: {{method: storm_peaks, threshold: $level}}\n");
        using var trial = new Trial(
            $"return_periods: [100]\nsweep: {{level: [5, 6, 7]}}\nsite: {{record: made.csv}}\nanalyses:\n{string.Concat(analyses)}");

        var plots = Written.Of(trial).Plots.ConvertAll(plot => plot.Name);

        Assert.Equal(FigureBudget.MostFigures, plots.Count);
        Assert.Single(plots, "a7-return-levels");
    }

    [Fact]
    public void Many_heat_maps_do_not_take_the_page_past_five_megabytes()
    {
        var analyses = Enumerable.Range(0, 16)
            .Select(i => $"  w{i}: {{method: design_wave, heights: {{scale: $a, shape: 1}}, mean_period: $b}}\n");
        using var trial = new Trial(
            "return_periods: [100]\nsweep: {a: {from: 1, to: 1.99, step: 0.01}, b: {from: 5, to: 8.9, step: 0.1}}\n"
            + $"analyses:\n{string.Concat(analyses)}");

        var report = Written.Of(trial);

        Assert.InRange(report.Html.Length, 3_000_000, 4_000_000);
        Assert.Contains("Figures are left out here", report.Text);
    }

    [Fact]
    public void A_failure_comes_with_its_cause_and_leaves_the_other_cases_their_values()
    {
        using var trial = new Trial("""
            return_periods: [100]
            sweep: {level: [50, 7]}
            site: {record: made.csv}
            analyses:
              peaks: {method: storm_peaks, threshold: $level}
            """);

        var text = Written.Of(trial).Text;

        Assert.Contains("1 failed calculation", text);
        Assert.Contains($"Failed: {trial.Task("peaks").Failure} peaks (level = 50)", text);
        var value = trial.Value("peaks", "return_value", 100, 1);
        Assert.Contains($"above 50 m – peaks: level = 7 Storm peaks, generalised Pareto, above 7 m {value:0.0}", text);
    }

    [Theory]
    [InlineData("<b>")]
    [InlineData("</svg></title><script>x</script>")]
    [InlineData("{{ page.Id }} & {0}")]
    [InlineData("../../up")]
    [InlineData("x_{1}^{2} 波 🌊")]
    public void A_name_stays_text_in_the_page_and_its_plots(string name)
    {
        using var trial = new Trial($$$"""
            name: '{{{name}}}'
            return_periods: [100]
            sweep: {'{{{name}}}': {'{{{name}}}': {gain: 1}, other: {gain: 2}} }
            {{{GivenSite.Yaml}}}
            responses:
              '{{{name}}}': {type: formula, distribution: gumbel, location: hs, scale: $gain, unit: '{{{name}}}'}
            analyses:
              '{{{name}}}': {method: all_sea_states, response: '{{{name}}}'}
            """);

        var report = Written.Of(trial);

        Assert.Contains($"Response {name} ({name})", report.Text);
        Assert.DoesNotMatch("<b>|<script", report.Html);
        Assert.Contains(name, report.WordsIn(report.Plots[1].Name));
        Assert.Equal(["out", "study.yaml"], Directory.GetFileSystemEntries(trial.Folder.Root).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void The_same_results_give_the_same_bytes_and_no_report_removes_the_old_one()
    {
        using var trial = new Trial("site: {record: made.csv}");
        var folder = trial.Folder.PathOf("out");
        string[] Write(bool report)
        {
            ResultFolder.Write(trial.Finished.Artifact, folder, report);
            var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order();
            return [.. files.Select(path => $"{Path.GetFileName(path)} {ContentHash.Of(File.ReadAllBytes(path))}")];
        }

        Assert.Equal(Write(report: true), Write(report: true));
        Assert.DoesNotContain(Write(report: false), file => file.Contains(".html ") || file.Contains(".svg "));
    }

    [Fact]
    public void Odd_records_are_drawn_too()
    {
        var random = new Random(9);
        for (var round = 0; round < 40; round++)
        {
            var rows = 2 + random.Next(3) * random.Next(300);
            var hours = random.GetItems([1, 3, 24], 1)[0];
            var height = random.GetItems([0.01, 1, 20], 1)[0];
            var isSteady = round % 5 == 0;
            var time = new DateTime(1999, 12, 31);
            var lines = Enumerable.Range(0, rows).Select(_ =>
                $"{time = time.AddHours(hours * (random.Next(50) == 0 ? 900 : 1)):s},"
                + $"{(isSteady ? height : height * random.NextDouble()):0.000},"
                + $"{(isSteady ? 8 : 3 + 15 * random.NextDouble()):0.0},{(isSteady ? 0 : random.Next(360))}\n");
            using var trial = new Trial("site: {record: odd.csv}", ("odd.csv", $"time,hs,tp,direction\n{string.Concat(lines)}"));

            Assert.Equal(["series", "coverage", "rose", "scatter-diagram"], Written.Of(trial).Plots.Select(plot => plot.Name));
        }
    }

    [Theory]
    [InlineData(9.996, "10.0", "9.996")]
    [InlineData(12345.6, "12,346", "12,345.6")]
    [InlineData(-0.5, "−0.500", "−0.5")]
    [InlineData(1e-6, "1.00×10⁻⁶", "10⁻⁶")]
    [InlineData(2.5e12, "2.50×10¹²", "2.5×10¹²")]
    [InlineData(double.NaN, "–", "–")]
    public void Numbers_have_sensible_digits(double value, string rounded, string exact) =>
        Assert.Equal((rounded, exact), (Digits.Rounded(value), Digits.Exact(value)));
}
