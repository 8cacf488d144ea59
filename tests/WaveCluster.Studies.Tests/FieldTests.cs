using WaveCluster.Reporting.Files;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Tests;

/// <summary>Studies of files as they come from providers and from Windows.</summary>
public sealed class FieldTests
{
    private static readonly (string, string) Spiked = ("r.csv", Record("hs,qc", 96, i => i == 10 ? "14,4" : "2,1"));

    [Fact]
    public void A_flag_is_warned_of_until_the_study_applies_it()
    {
        using var plain = new Trial("site: {record: r.csv}", Spiked);
        using var applied = new Trial("site: {record: r.csv, columns: {flag: qc, good: 1}}", Spiked);
        Assert.Contains("'4' in 1 row (Hs up to 14 m)", plain.Warning("site", "flags_not_applied"));
        Assert.Equal(2, applied.Value("site", "hs_max"));
    }

    [Theory]
    [InlineData("2001-01-01 10:00", 1)]
    [InlineData("[2001-01-01]", 24)]
    [InlineData("[{from: 2001-01-01 09:00, to: 2001-01-01 11:00}]", 3)]
    [InlineData("{from: 2001-01-01, to: 2001-01-02}", 48)]
    [InlineData("[[2001-01-01T09:00Z, 2001-01-01T11:00Z]]", 3)]
    [InlineData("[2001-01-01 09:00/2001-01-01 11:00, 1999-01-01]", 3)]
    public void Exclude_removes_spans_and_the_results_list_them(string spans, int removed)
    {
        using var trial = new Trial($"site: {{record: r.csv, exclude: {spans}}}", Spiked);
        Assert.Equal(96 - removed, trial.Value("site", "sea_states"));
        Assert.Equal(2, trial.Value("site", "hs_max"));
        Assert.Contains($",{removed},14,2001-01-01T10:00:00Z", trial.Written("tables/site/excluded.csv"));
        Assert.Contains("the highest 14 m at 2001-01-01 10:00", trial.Written("results.json"));
    }

    [Theory]
    [InlineData("record: r.csv, exclude: [2001-01-01, 2001-01-03]", "may be a span, or two times")]
    [InlineData("record: r.csv, exclude: [[2001-01-03, 2001-01-01]]", "ends before it starts")]
    [InlineData("record: r.csv, exclude: [01.02.2001]", "a time such as")]
    [InlineData("record: r.csv, columns: {flag: qc}", "needs 'good'")]
    [InlineData("record: r.csv, columns: {good: 1}", "needs 'flag'")]
    [InlineData("record: r.csv, columns: {tp: hs, te: hs}", "'te' has no meaning")]
    [InlineData("annual_maxima: r.csv, columns: {flag: qc, good: 1}", "applies to a record")]
    [InlineData("annual_maxima: r.csv, missing_is_calm: true", "has no meaning")]
    [InlineData(@"record: ""C:\Users\me\r.csv""", "backslash")]
    [InlineData(@"record: ""data\waves.csv""", "backslash")]
    [InlineData(@"record: ""data\new\table.csv""", "backslash")]
    [InlineData(@"record: ""data\0.csv""", "backslash")]
    public void A_setting_that_cannot_be_meant_is_refused_for_its_cause(string site, string cause)
    {
        using var trial = new Trial($"name: Made\nsite: {{{site}}}", Spiked);
        var fault = Assert.Single(trial.Faults);
        Assert.StartsWith("2: ", fault);
        Assert.Contains(cause, fault);
        Assert.DoesNotContain("Indent", fault);
    }

    [Fact]
    public void Ice_counts_as_observed_calm_and_takes_nothing_from_a_sector()
    {
        var iced = ("r.csv", Record("hs,mwd", 8766, i => i < 5000 ? "NaN,NaN" : "2,90"));
        using var trial = new Trial("site: {record: r.csv, missing_is_calm: true, sector: [0, 180]}", iced);
        Assert.Equal(1, trial.Value("site", "years_observed"), 9);
        Assert.Equal(0, trial.Finished.FailedCases);
        Assert.Empty(trial.Task("site").Warnings);
    }

    [Fact]
    public void A_glob_takes_any_case_and_passes_over_the_file_that_excel_keeps()
    {
        using var trial = new Trial(
            "site: {record: '*.csv'}",
            ("2000.csv", "time,hs\n2000-01-01,1"),
            ("2001.CSV", "time,hs\n2001-01-01,2"),
            ("~$2000.csv", "\u0004user\0\0\0 "));
        using var excel = new FileStream(trial.Folder.PathOf("2000.csv"), FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Equal(2, trial.Value("site", "sea_states"));
    }

    [Fact]
    public void Hs_alone_needs_no_model_of_the_periods()
    {
        const string Study = "return_periods: 1\nsite: {record: r.csv}\nanalyses:\n  hs: {method: all_sea_states, response: hs}";
        var narrow = ("r.csv", Record("hs,tz", 500, i => $"{0.6 + i * i % 37 / 100.0},{4 + i % 11 / 5.0}"));
        using var alone = new Trial(Study, narrow);
        Assert.Equal(0, alone.Finished.FailedCases);
        Assert.InRange(alone.Value("hs", "return_value", 1), 0.96, 1.5);
        Assert.Contains("classes of Hs", alone.Warning("site", "no_period_model"));

        using var joint = new Trial($"{Study}\n  contour: {{method: contour}}", narrow);
        Assert.Contains("classes of Hs", joint.Task("contour").Failure);
        Assert.Equal(alone.Value("hs", "return_value", 1), joint.Value("hs", "return_value", 1));
    }

    [Fact]
    public void Extra_rows_in_the_worst_storm_alone_are_warned_of()
    {
        var minutes = Enumerable.Range(0, 3 * 5000).Where(i => i % 3 == 0 || i is >= 3000 and < 3030).Select(i => 20 * i);
        var rows = minutes.Select(minute => $"{minute * 60L + 1_000_000_020},{(minute is >= 60_000 and < 60_600 ? 4 : 1)}");
        using var trial = new Trial("site: {record: r.csv}", ("r.csv", $"time,hs\n{string.Join('\n', rows)}"));
        Assert.Contains("count each row once", trial.Warning("site", "step_biases_fit"));
    }

    [Fact]
    public void Analyses_get_table_folders_that_windows_and_macos_can_hold()
    {
        string[] names = ["Hs", "hs", "aux", "COM1.old", "Site", "Crest height"];
        var analyses = string.Concat(names.Select(name => $"\n  {name}: {{method: all_sea_states, response: hs}}"));
        using var trial = new Trial($"return_periods: 100\nsite: {{record: made.csv}}\nanalyses:{analyses}");
        trial.Written("results.csv");

        var folders = Directory.GetDirectories(trial.Folder.PathOf("out/tables")).Select(folder => Path.GetFileName(folder)).ToList();
        Assert.Equal(7, folders.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.Equal(["Crest height", "hs", "site"], folders.Where(folder => !folder.Contains('-')).Order(StringComparer.Ordinal));
        Assert.Contains(folders, folder => folder.StartsWith("COM1_old-", StringComparison.Ordinal));
        Assert.Equal("Hs", TableFolders.Of(["site", "Hs"])["Hs"]);
    }

    [Theory]
    [InlineData("treshold", "Did you mean 'threshold'?")]
    [InlineData("Hs", "Did you mean 'hs'?")]
    [InlineData("separation", "Did you mean 'separation_hours'?")]
    [InlineData("weibull", "Did you mean 'weibull2' or 'weibull3'?")]
    [InlineData("te", "Known here: hs, tp,")]
    [InlineData("tm02", "Known here:")]
    [InlineData("max_hours", "Known here:")]
    [InlineData("colour", "Known here:")]
    public void A_word_is_suggested_only_where_one_is_near(string typed, string advice) => Assert.StartsWith(
        advice, Spelling.Advice(typed, ["hs", "tp", "tm01", "threshold", "separation_hours", "min_hours", "weibull2", "weibull3"]));

    private static string Record(string columns, int hours, Func<int, string> cells)
    {
        var rows = Enumerable.Range(0, hours).Select(i => $"{new DateTime(2001, 1, 1).AddHours(i):s},{cells(i)}");
        return $"time,{columns}\n{string.Join('\n', rows)}";
    }
}
