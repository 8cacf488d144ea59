using System.Collections.Concurrent;
using Microsoft.Extensions.FileSystemGlobbing;
using WaveCluster.Studies.Keys;
using WaveCluster.Work;

namespace WaveCluster.Studies.Inputs;

/// <summary>Files on the user's disk, with paths relative to the study's folder.</summary>
internal sealed class DiskInputs(string folder) : InputCatalogue, IContentSource
{
    /// <summary>
    /// Files are held in memory up to this total. Later ones are read again when needed, and refused if they have changed.
    /// </summary>
    private const long HeldBytes = 64 << 20;

    private readonly ConcurrentDictionary<ContentHash, Func<Stream>> openers = new();
    private readonly ConcurrentDictionary<string, ContentHash> hashes = new();
    private long held;

    public override IContentSource Contents => this;

    /// <summary>The full paths of the files that have been asked for.</summary>
    public IEnumerable<string> Paths => hashes.Keys;

    public Stream Open(ContentHash hash) => openers[hash]();

    public ContentHash Hold(byte[] bytes)
    {
        var hash = ContentHash.Of(bytes);
        openers[hash] = () => new MemoryStream(bytes, writable: false);
        return hash;
    }

    protected override IReadOnlyList<Input> Match(string pattern, Value at)
    {
        try
        {
            var names = Names(pattern.Replace('\\', '/'));
            if (names.Count > 0)
            {
                return names.ConvertAll(name => new Input(name, hashes.GetOrAdd(Path.GetFullPath(name, folder), Hash), this));
            }

            var path = Path.GetFullPath(pattern, folder);
            throw Directory.Exists(path)
                ? at.Fault($"'{pattern}' is a folder.", $"Name a file, or a glob such as '{pattern.TrimEnd('/')}/*.csv'.")
                : at.Fault($"No file matches '{pattern}'.", $"Paths are relative to the study file, so this is {path}.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw at.Fault($"'{pattern}' cannot be read: {error.Message}", "Check the path and its permissions.");
        }
    }

    private List<string> Names(string pattern)
    {
        if (pattern.Contains(Separator, StringComparison.Ordinal)) return [];
        if (File.Exists(Path.GetFullPath(pattern, folder))) return [pattern];
        if (pattern.IndexOfAny(['*', '?']) is not (var wild and >= 0)) return [];

        // The matcher knows only '*', so it finds the candidates and the framework's rule settles '?'.
        var start = pattern[..(pattern.LastIndexOf('/', wild) + 1)];
        var (root, rest) = (Path.GetFullPath($"{start}.", folder), pattern[start.Length..]);
        return
        [
            .. new Matcher(StringComparison.Ordinal).AddInclude(rest.Replace('?', '*')).GetResultsInFullPath(root)
                .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
                .Where(name => !Path.GetFileName(name).StartsWith('.') && !name.Contains(Separator, StringComparison.Ordinal))
                .Where(name =>
                    System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(rest.Replace("**/", "*", StringComparison.Ordinal), name))
                .Select(name => start + name).Order(StringComparer.Ordinal),
        ];
    }

    private ContentHash Hash(string path)
    {
        var file = new FileInfo(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);
        var stamp = (file.Length, file.LastWriteTimeUtc);

        // A device or pipe has no length, and might never end.
        if (file.Length == 0) return Hold([]);
        if (Interlocked.Add(ref held, file.Length) <= HeldBytes) return Hold(File.ReadAllBytes(path));

        using var stream = File.OpenRead(path);
        var hash = ContentHash.Of(stream);
        openers.TryAdd(hash, () => new FileInfo(file.FullName) is var now && (now.Length, now.LastWriteTimeUtc) == stamp
            ? File.OpenRead(path)
            : throw new IOException($"{path} changed while the study was running. Run it again."));
        return hash;
    }
}
