using System.Globalization;
using System.Text.RegularExpressions;
using WaveCluster.Reporting.Files;
using WaveCluster.Results;
using WaveCluster.Studies.Stored;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

/// <summary>Runs the examples of docs/validation.md, and holds each result to both the published figure and our own.</summary>
public sealed partial class ValidationPageTests
{
    /// <summary>The share by which a result may differ from a published figure, beyond the rounding of that figure.</summary>
    private const double Agreement = 0.01;

    /// <summary>The results that the page explains a larger difference for, with the share that it states.</summary>
    private static readonly Dictionary<string, double> Explained = new()
    {
        ["platform_by_storm return_value"] = 0.018,
        ["contour target_percentile"] = 0.04,
    };

    [Fact]
    public void The_examples_give_the_published_figures_and_those_that_the_page_calls_ours()
    {
        var compared = Comparisons().ToList();

        Assert.True(compared.Count > 50);
        Assert.All(compared, row => Assert.Equal(row.Ours, row.Value.ToString($"F{DecimalsOf(row.Ours)}", CultureInfo.InvariantCulture)));
        Assert.All(compared.Where(row => row.Published != "none"), row =>
        {
            var published = double.Parse(row.Published, CultureInfo.InvariantCulture);
            var rounding = 0.5 * Math.Pow(10, -DecimalsOf(row.Published));
            var allowed = rounding + Explained.GetValueOrDefault(row.Name, Agreement) * Math.Abs(published);
            Assert.InRange(row.Value, published - allowed, published + allowed);
        });
    }

    private static int DecimalsOf(string figure) => figure.Split('.') is [_, var decimals] ? decimals.Length : 0;

    private static IEnumerable<Comparison> Comparisons()
    {
        StudyResults? results = null;
        foreach (var line in File.ReadLines(Repository.PathOf("docs/validation.md")))
        {
            if (Example().Match(line) is { Success: true } example)
            {
                var finished = SequentialExecutor.Run(Study.Load(Repository.PathOf(example.Value)));
                Assert.Equal(0, finished.FailedCases);
                results = StoredResults.Read(finished.Content);
            }

            var cells = line.Split('|', StringSplitOptions.TrimEntries);
            if (cells is not ["", var steps, ['`', .. var analysis, '`'], ['`', .. var quantity, '`'], var years, _, _, ""])
                continue;

            var task = results!.Tasks.Single(each =>
                results.AnalysisOf(each) == analysis && string.Join(", ", results.CaseOf(each).Select(step => step.Label)) == steps);
            var row = Array.FindIndex(task.Rows, each => each.Quantity.Name == quantity && Csv.Number(each.Years) == years);
            yield return new Comparison($"{analysis} {quantity}", Published: cells[^3], Ours: cells[^2], task.Values[row]);
        }
    }

    [GeneratedRegex(@"config/studies/[\w-]+\.yaml")]
    private static partial Regex Example();

    private sealed record Comparison(string Name, string Published, string Ours, double Value);
}
