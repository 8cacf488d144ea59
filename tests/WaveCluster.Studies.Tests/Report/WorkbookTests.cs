using System.IO.Compression;
using WaveCluster.Reporting.Workbook;

namespace WaveCluster.Studies.Tests.Report;

public sealed class WorkbookTests
{
    private const string Wave = "{method: design_wave, heights: {scale: $a, shape: 1}, mean_period: 8}";

    [Fact]
    public void The_workbook_has_the_numbers_of_the_results_and_a_sheet_for_each_table()
    {
        using var trial = new Trial($"return_periods: [100]\nsweep: {{a: [1, 2.5]}}\nanalyses: {{wave: {Wave}}}");
        var lines = trial.Written("results.csv").TrimEnd().Split('\n');

        var sheets = Sheets.Of(trial);

        Assert.Equal(["results", "warnings", "wave return_levels", "answers", "about"], sheets.Keys);
        Assert.Equal(lines, sheets["results"].Select(row => string.Join(',', row.Select(cell => cell is double x ? $"{x:G12}" : cell))));
        Assert.Equal([2.5, "wave", "height", 100.0, null, trial.Value("wave", "height", 100, 1), null, null, "m"], sheets["results"][6]);
        Assert.Equal(["a", "return_period (years)", "value (m)"], sheets["wave return_levels"][0]);
    }

    [Fact]
    public void Names_stay_text_and_every_sheet_gets_a_name_that_Excel_accepts()
    {
        string[] names = ["=1+1", "<b>", "a/b", "A:B", "'quoted'", new('x', 80), new('x', 81), "🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊🌊"];
        var analyses = string.Concat(names.Select(name => $"  \"{name}\": {Wave}\n"));
        using var trial =
            new Trial($"name: \"bell\\a\"\nreturn_periods: [100]\nsweep: {{set: {{'@SUM(1)': {{a: 1}}}}}}\nanalyses:\n{analyses}");
        Assert.Contains("\n'@SUM(1),'=1+1,height,", trial.Written("results.csv"));
        var bytes = File.ReadAllBytes(trial.Folder.PathOf("out/results.xlsx"));

        var sheets = Sheets.Read(bytes);

        Assert.Equal(names, sheets["results"].Skip(1).Select(row => row[1]).Distinct());
        Assert.Equal("@SUM(1)", sheets["results"][1][0]);
        Assert.Equal(names.Length + 4, sheets.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(sheets.Keys, name => Assert.Matches(@"^[^\\/?*\[\]:']{1,31}$", name));
        using var archive = new ZipArchive(new MemoryStream(bytes));
        Assert.All(archive.Entries, entry => Assert.DoesNotContain("<f>", new StreamReader(entry.Open()).ReadToEnd()));
        Assert.All(archive.Entries, entry => Assert.Equal(1980, entry.LastWriteTime.Year));
    }

    [Theory]
    [InlineData(11, new[] { 11 })]
    [InlineData(10, new[] { 10, 2 })]
    [InlineData(5, new[] { 5, 5, 3 })]
    public void Rows_past_a_sheets_limit_go_on_in_the_next_under_the_same_heading(int limit, int[] lengths)
    {
        using var trial = new Trial($"return_periods: [100]\nsweep: {{a: [1, 2]}}\nanalyses: {{wave: {Wave}}}");
        using var stream = new MemoryStream();

        ResultsWorkbook.Write(trial.Results, stream, limit);

        var parts = Sheets.Read(stream.ToArray()).Where(sheet => sheet.Key.StartsWith("results", StringComparison.Ordinal))
            .Select(sheet => sheet.Value).ToList();
        Assert.Equal(lengths, parts.Select(part => part.Count));
        Assert.All(parts, part => Assert.Equal("quantity", part[0][2]));
        Assert.Equal(
            trial.Results.Tasks.SelectMany(task => task.Values), parts.SelectMany(part => part.Skip(1), (_, row) => (double)row[5]!));
    }

    [Fact]
    public void A_table_that_passes_the_limit_of_cells_says_where_it_was_cut_and_leaves_the_answers_whole()
    {
        using var trial = new Trial($"{GivenSite.Yaml}\nanalyses: {{ring: {{method: contour, return_periods: [100], points: 360}}}}");
        using var stream = new MemoryStream();

        ResultsWorkbook.Write(trial.Results, stream, mostCells: 600);

        var sheets = Sheets.Read(stream.ToArray());
        var contour = sheets["ring contour"];
        Assert.InRange(contour.Count, 100, 2 + 600 / contour[0].Length);
        Assert.StartsWith("The workbook has no room for more.", $"{contour[^1][0]}");
        Assert.Equal(trial.Value("ring", "max_hs", 100), Sheets.Records(sheets["answers"])[0]["value"]);
    }

    [Theory]
    [InlineData(100, "{}", true)]
    [InlineData(101, "{}", false)]
    [InlineData(101, "{workbook: true}", true)]
    public void Past_a_hundred_cases_it_is_written_only_on_request(int cases, string output, bool written)
    {
        using var trial = new Trial(
            $"return_periods: [1]\noutput: {output}\nsweep: {{a: {{from: 1, to: {cases}, step: 1}}}}\nanalyses: {{wave: {Wave}}}");

        trial.Written("results.csv");

        Assert.Equal(written, File.Exists(trial.Folder.PathOf("out/results.xlsx")));
    }
}
