using System.Text.RegularExpressions;

namespace WaveCluster.Reporting.Files;

/// <summary>Gives each analysis a folder for its tables that can exist beside the others on Windows and macOS too.</summary>
internal static partial class TableFolders
{
    /// <returns>The name of the folder, by that of the analysis. Nearly always they are the same.</returns>
    public static Dictionary<string, string> Of(IReadOnlyList<string> analyses)
    {
        // Those systems take names that differ only in case for one. The one in lower case keeps its name, whatever their order.
        var alike = analyses.CountBy(name => name.ToUpperInvariant()).ToDictionary();
        bool Clashes(string name) => alike[name.ToUpperInvariant()] > 1 && name.Any(letter => !IsPlainLowerCase(letter));
        return analyses.ToDictionary(name => name, name => FolderOf(name, Clashes(name)));
    }

    private static bool IsPlainLowerCase(char letter) => char.ToLowerInvariant(char.ToUpperInvariant(letter)) == letter;

    private static string FolderOf(string analysis, bool clashes)
    {
        var folder = ResultFile.SafeName(analysis);
        if (Device().IsMatch(folder)) return ResultFile.Marked(folder.Replace('.', '_'), analysis);
        return clashes && folder == analysis ? ResultFile.Marked(folder, analysis) : folder;
    }

    /// <summary>The names that Windows keeps for devices, with any extension.</summary>
    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
