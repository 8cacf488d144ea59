using WaveCluster.Studies.Folders;
using WaveCluster.Studies.Report;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Workbook;

namespace WaveCluster.Studies;

/// <summary>The files of a finished study.</summary>
public static class ResultFolder
{
    /// <summary>Says how the study was run. The command writes it, after all the others.</summary>
    internal const string RunFileName = "run.json";

    private const string CsvName = "results.csv", JsonName = "results.json", WorkbookName = "results.xlsx";

    /// <summary>Replaces any earlier results in a folder, once the new ones are whole.</summary>
    /// <param name="artifact">From <see cref="Work.Finished"/>.</param>
    /// <param name="report">Whether to write the report and its plots.</param>
    /// <exception cref="Metocean.Readers.InputException">An input, or a file that WaveCluster did not write, is in the way.</exception>
    public static void Write(byte[] artifact, string folder, bool report = true)
    {
        var results = StudyResults.Read(artifact);
        using var update = new FolderUpdate(folder, StudyInputs.Of(results.Header));
        update.Stage(Files(results, report));
        update.Commit();
    }

    /// <summary>Removes the results in a folder, except for any file that has been changed since it was written.</summary>
    public static void Clear(string folder)
    {
        if (!Directory.Exists(folder))
            return;

        using var update = new FolderUpdate(folder, isInput: _ => false);
        update.Commit();
    }

    /// <summary>The names that are known before a study has run. Those of its tables and plots depend on what it finds.</summary>
    internal static List<string> FirstNames(StudyPlan plan, bool report)
    {
        List<string> names = [CsvName, JsonName, RunFileName];
        if (plan.WritesWorkbook)
            names.Add(WorkbookName);
        if (report)
            names.Add(ReportFiles.PageName);
        return names;
    }

    internal static List<ResultFile> Files(StudyResults results, bool report)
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
