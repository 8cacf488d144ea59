namespace WaveCluster.Formats;

internal static class FileNames
{
    /// <summary>Whether a file is one that a system hides, such as the one that Excel keeps beside a file that it has open.</summary>
    public static bool IsHidden(string path) => Path.GetFileName(path) is ['.', ..] or ['~', '$', ..];
}
