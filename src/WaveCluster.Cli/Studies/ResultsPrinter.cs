using System.Globalization;
using WaveCluster.Studies.Analyses.SiteFacts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Cli;

/// <summary>Ends a run with a table of its main results, and its failures and warnings.</summary>
internal static class ResultsPrinter
{
    private const int MostLines = 60, MostRemarks = 30;

    /// <summary>Where an analysis has any of these, its other rows are left to the files.</summary>
    private static readonly HashSet<string> Headlines =
    [
        "return_value", "max_hs", "period_at_max_hs", "worst_hs", "worst_period", "response_at_percentile", "target_percentile",
        "most_probable",
        "design_value", "probability_of_value", "height", "period_low", "period_high",
    ];

    public static void Print(StudyResults results) => Print(results, Console.Out, Console.Error);

    public static void Print(StudyResults results, TextWriter output, TextWriter errors)
    {
        var shown = results.Tasks.Where(task => results.Header.Analyses.Count == 1 || results.Header.Space.AnalysisOf(task.Task) > 0);
        var lines = shown.SelectMany(task => Lines(results, task)).Take(MostLines + 1).ToList();
        string[][] table = [["analysis", "case", "quantity", "years", "value", "interval", "unit"], .. lines.Take(MostLines)];
        var columns = Enumerable.Range(0, table[0].Length).Where(column => table.Skip(1).Any(line => line[column] != "")).ToList();
        var widths = table[0].Select((_, column) => table.Max(line => line[column].Length)).ToArray();
        output.WriteLine(Plain(results.Header.Name));
        foreach (var line in table)
        {
            var cells = columns.Select(column =>
                column is 3 or 4 ? line[column].PadLeft(widths[column]) : line[column].PadRight(widths[column]));
            output.WriteLine($"  {string.Join("  ", cells)}".TrimEnd());
        }

        if (lines.Count > MostLines) output.WriteLine($"  … results.csv has all {results.Header.Space.Cases} cases.");
        var models = results.Tasks.SelectMany(task => task.Notes)
            .Where(note => note.StartsWith(SiteFactsAnalysis.RecommendedNote, StringComparison.Ordinal));
        foreach (var note in models.Distinct()) output.WriteLine(note);
        var remarks = results.Remarks();
        foreach (var remark in remarks.Take(MostRemarks))
        {
            (remark.Caveat.Code == StudyResults.FailureCode ? errors : output).WriteLine(Plain(Describe(remark)));
        }

        if (remarks.Count > MostRemarks) output.WriteLine($"… results.json has {remarks.Count - MostRemarks} more kinds of warning.");
    }

    public static string Describe(Remark remark)
    {
        var (code, message, remedy) = remark.Caveat;
        var place = $"{(remark.Case == "" ? "" : $" ({remark.Case}{(remark.Tasks > 1 ? $", and {remark.Tasks - 1} more" : "")})")}";
        var kind = code == StudyResults.FailureCode ? "failed" : $"warning [{code}]";
        return $"{kind}{(remark.Analysis == "" ? "" : $" {remark.Analysis}")}{place}: {message} {remedy}".TrimEnd();
    }

    /// <summary>A user's text without the characters that would steer a terminal.</summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static IEnumerable<string[]> Lines(StudyResults results, TaskResult task)
    {
        var (analysis, steps) = results.Describe(task);
        var hasHeadlines = task.Rows.Any(row => Headlines.Contains(row.Quantity));
        return
            from i in Enumerable.Range(0, task.Rows.Length)
            let row = task.Rows[i]
            where !hasHeadlines || Headlines.Contains(row.Quantity)
            select (string[])
            [
                Plain(analysis), Plain(string.Join(' ', steps.Select(step => $"{step.Axis}={step.Label}"))), row.Quantity,
                Csv.Number(row.ReturnPeriod ?? row.DesignLife), Short(task.Values[i]),
                double.IsNaN(task.LowerAt(i)) ? "" : $"{Short(task.LowerAt(i))} to {Short(task.UpperAt(i))}", Plain(row.Unit),
            ];
    }

    private static string Short(double value) => double.IsNaN(value)
        ? "-"
        : value.ToString(
            Math.Abs(value) switch
            {
                >= 1000 and < 1e9 => "0",
                >= 100 and < 1000 => "0.0",
                >= 10 and < 100 => "0.00",
                >= 0.1 and < 10 => "0.000",
                _ => "G4",
            },
            CultureInfo.InvariantCulture);
}
