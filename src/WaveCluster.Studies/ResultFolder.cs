using WaveCluster.Reporting;
using WaveCluster.Studies.Folders;
using WaveCluster.Studies.Stored;

namespace WaveCluster.Studies;

/// <summary>Puts the files of a finished study into a folder, and never over a file of the user's.</summary>
public static class ResultFolder
{
    /// <summary>Says how the study was run. The command writes it, after all the others.</summary>
    internal const string RunFileName = "run.json";

    /// <summary>Replaces any earlier results in a folder, once the new ones are whole.</summary>
    /// <param name="artifact">From <see cref="Work.Finished"/>.</param>
    /// <param name="report">Whether to write the report and its plots.</param>
    /// <exception cref="Metocean.Readers.InputException">An input, or a file that WaveCluster did not write, is in the way.</exception>
    public static void Write(byte[] artifact, string folder, bool report = true) =>
        Write(new MemoryStream(artifact, writable: false), folder, report);

    /// <summary>The same for an artifact of any size. The stream is closed.</summary>
    public static void Write(Stream artifact, string folder, bool report = true)
    {
        var results = StoredResults.Read(artifact);
        using var update = new FolderUpdate(folder, StudyInputs.Of(results.Header));
        update.Stage(ResultFiles.Of(results, report));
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
    internal static List<string> FirstNames(StudyPlan plan, bool report) =>
        [.. ResultFiles.FixedNames(plan.WritesWorkbook, report), RunFileName];
}
