using System.Collections.Concurrent;
using WaveCluster.Studies.Report;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Workbook;

namespace WaveCluster.Studies;

/// <summary>The files of a finished study.</summary>
public static class ResultFolder
{
    /// <summary>Lists the files that were written, so that clearing the folder removes those and nothing of the user's.</summary>
    private const string Manifest = ".result-files";

    private const string Unfinished = ".part";

    /// <summary>Replaces any earlier results in a folder. Each file appears whole or not at all.</summary>
    /// <param name="artifact">From <see cref="Work.Finished"/>.</param>
    /// <param name="report">Whether to write the report and its plots.</param>
    public static void Write(byte[] artifact, string folder, bool report = true)
    {
        var files = Files(StudyResults.Read(artifact), report).ToList();
        Clear(folder);
        Write(folder, new ResultFile(Manifest, stream =>
        {
            using var writer = Csv.Writer(stream);
            foreach (var file in files) writer.WriteLine(file.Path);
        }));
        try
        {
            // One at a time, because the few slow files come first and would otherwise fall to one thread.
            var inTurn = Partitioner.Create(files, EnumerablePartitionerOptions.NoBuffering);
            var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.ForEach(inTurn, options, file => Write(folder, file));
        }
        catch (AggregateException errors)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }

    /// <summary>Removes what <see cref="Write(byte[], string, bool)"/> wrote.</summary>
    public static void Clear(string folder)
    {
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var manifest = Path.Combine(root, Manifest);
        if (!File.Exists(manifest)) return;

        foreach (var path in File.ReadAllLines(manifest).Select(name => Path.GetFullPath(name, root)))
        {
            var parent = Directory.GetParent(path);
            if (!path.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal) || parent is not { Exists: true }) continue;
            File.Delete(path);
            File.Delete(path + Unfinished);
            for (; parent!.FullName != root && !parent.EnumerateFileSystemInfos().Any(); parent = parent.Parent) parent.Delete();
        }

        File.Delete(manifest);
    }

    private static IEnumerable<ResultFile> Files(StudyResults results, bool report)
    {
        yield return new ResultFile("results.csv", stream => ResultsCsv.Write(results, stream));
        yield return new ResultFile("results.json", stream => ResultsJson.Write(results, stream));
        if (results.Header.WritesWorkbook) yield return new ResultFile("results.xlsx", stream => ResultsWorkbook.Write(results, stream));
        foreach (var file in report ? ReportFiles.Of(results) : []) yield return file;
        foreach (var table in SweptTable.All(results))
        {
            yield return new ResultFile(
                $"tables/{ResultFile.SafeName(table.Analysis)}/{table.Name}.csv", stream => ResultsCsv.Write(results, table, stream));
        }
    }

    private static void Write(string folder, ResultFile file)
    {
        var path = Path.Combine(folder, file.Path);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using (var stream = File.Create(path + Unfinished)) file.Write(stream);
        File.Move(path + Unfinished, path, overwrite: true);
    }
}
