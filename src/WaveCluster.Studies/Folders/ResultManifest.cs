using WaveCluster.Work;

namespace WaveCluster.Studies.Folders;

/// <summary>
/// The list of what WaveCluster wrote in a result folder, so that it never replaces or removes anything else. Format 2 is the line
/// <c>format 2</c>, and then a SHA-256 or a dash, a space and a name on each line. Format 1 has only the names.
/// </summary>
internal sealed class ResultManifest
{
    public const string FileName = ".result-files";

    private const string FormatLine = "format 2";
    private const string FormatPrefix = "format ";
    private const string NoHash = "-";

    private readonly string folder;

    /// <summary>Case is ignored, because on Windows and macOS a name in another case is the same file.</summary>
    private readonly ILookup<string, ContentHash?> hashes;

    /// <exception cref="IOException">A later release wrote it.</exception>
    public ResultManifest(string folder)
    {
        this.folder = folder;
        var path = Path.Combine(folder, FileName);
        Files = File.Exists(path) ? [.. Parse(File.ReadAllLines(path), path).Where(IsInsideFolder)] : [];
        hashes = Files.ToLookup(file => file.Name, file => file.Hash, StringComparer.OrdinalIgnoreCase);
    }

    public IReadOnlyList<WrittenFile> Files { get; }

    public static ContentHash HashOf(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return ContentHash.Of(stream);
    }

    public static void Write(IEnumerable<WrittenFile> files, Stream stream)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(FormatLine);
        foreach (var file in files)
            writer.WriteLine($"{file.Hash?.Hex ?? NoHash} {file.Name}");
    }

    public bool Lists(string name) => hashes.Contains(name);

    /// <summary>Whether a file of this name is there, and is still as WaveCluster wrote it.</summary>
    public bool IsAsWritten(string name)
    {
        var path = Path.Combine(folder, name);
        return Lists(name) && File.Exists(path) && (hashes[name].Contains(null) || hashes[name].Contains(HashOf(path)));
    }

    private static IEnumerable<WrittenFile> Parse(string[] lines, string path)
    {
        if (lines is [FormatLine, .. var entries])
        {
            return entries.Select(line => line.Split(' ', 2)).Where(parts => parts.Length == 2)
                .Select(parts => new WrittenFile(parts[1], parts[0] == NoHash ? null : new ContentHash(parts[0])));
        }

        if (lines is [var first, ..] && first.StartsWith(FormatPrefix, StringComparison.Ordinal))
            throw new IOException($"{path} was written by a later release of WaveCluster. Upgrade, or choose another folder.");

        // Release 1 wrote run.json too, without listing it.
        return lines.Append(ResultFolder.RunFileName).Select(name => new WrittenFile(name, null));
    }

    private bool IsInsideFolder(WrittenFile file) =>
        !file.Name.Contains('\0', StringComparison.Ordinal)
        && Path.GetFullPath(file.Name, folder).StartsWith(Path.Join(folder, $"{Path.DirectorySeparatorChar}"), StringComparison.Ordinal);
}
