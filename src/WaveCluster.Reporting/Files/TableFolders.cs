using System.Text.RegularExpressions;

namespace WaveCluster.Reporting.Files;

/// <summary>Gives each analysis a folder for its tables that can exist beside the others on Windows and macOS too.</summary>
internal static partial class TableFolders
{
    /// <returns>The folder's name for each analysis's name. Nearly always they are the same.</returns>
    public static Dictionary<string, string> Of(IReadOnlyList<string> analyses)
    {
        // Windows and macOS take names that differ only in case for the same folder. Of such names, the one in lower case stays as it is
        // and the others get a mark, so the folders do not depend on the order of the analyses.
        var alike = analyses.CountBy(name => name.ToUpperInvariant()).ToDictionary();
        bool Clashes(string name) => alike[name.ToUpperInvariant()] > 1 && name.Any(letter => !IsPlainLowerCase(letter));
        return analyses.ToDictionary(name => name, name => FolderOf(name, Clashes(name)));
    }

    private static bool IsPlainLowerCase(char letter) => char.ToLowerInvariant(char.ToUpperInvariant(letter)) == letter;

    private static string FolderOf(string analysis, bool clashes)
    {
        var folder = ResultFile.SafeName(analysis);
        if (Device().IsMatch(folder))
            return ResultFile.Marked(folder.Replace('.', '_'), analysis);

        return clashes && folder == analysis ? ResultFile.Marked(folder, analysis) : folder;
    }

    /// <summary>The names that Windows keeps for devices, with any extension.</summary>
    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
