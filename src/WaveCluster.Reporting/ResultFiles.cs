using WaveCluster.Reporting.Files;
using WaveCluster.Reporting.Report;
using WaveCluster.Reporting.Workbook;
using WaveCluster.Results;

namespace WaveCluster.Reporting;

/// <summary>The files that a study's results give. Their bytes depend on the results alone.</summary>
internal static class ResultFiles
{
    private const string CsvName = "results.csv";
    private const string JsonName = "results.json";
    private const string WorkbookName = "results.xlsx";

    /// <summary>The names that do not depend on what the study finds.</summary>
    public static IEnumerable<string> FixedNames(bool workbook, bool report)
    {
        yield return CsvName;
        yield return JsonName;
        if (workbook)
            yield return WorkbookName;
        if (report)
            yield return ReportFiles.PageName;
    }

    /// <param name="report">Whether to include the report and its plots.</param>
    public static List<ResultFile> Of(StudyResults results, bool report)
    {
        List<ResultFile> files =
        [
            new(CsvName, stream => ResultsCsv.Write(results, stream)),
            new(JsonName, stream => ResultsJson.Write(results, stream)),
        ];
        if (results.Header.WritesWorkbook)
            files.Add(new ResultFile(WorkbookName, stream => ResultsWorkbook.Write(results, stream)));
        if (report)
            files.AddRange(ReportFiles.Of(results));

        var folders = TableFolders.Of(results.Header.Analyses);
        foreach (var table in SweptTable.All(results))
        {
            var name = $"tables/{folders[table.Analysis]}/{table.Name}.csv";
            files.Add(new ResultFile(name, stream => ResultsCsv.Write(results, table, stream)));
        }

        return files;
    }
}
