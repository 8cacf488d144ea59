using System.Collections.Concurrent;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Records.Grids;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.Work;

namespace WaveCluster.StudyFiles.Inputs;

/// <summary>What each path or glob of a study stands for. Safe to share between threads.</summary>
internal abstract class InputCatalogue
{
    /// <summary>In a package entry's name, between the path or glob as written and the file that it matched.</summary>
    protected const char Separator = '\n';

    private readonly ConcurrentDictionary<string, InputList> found = new();
    private SharedGrids? grids;

    public abstract IContentSource Contents { get; }

    /// <summary>How many threads may read the files while the study is checked.</summary>
    public virtual int MostReaders => Environment.ProcessorCount;

    /// <summary>What has been unpacked of the files that are read at many positions.</summary>
    public SharedGrids Grids => LazyInitializer.EnsureInitialized(ref grids, () => new SharedGrids(MostReaders));

    /// <summary>The files that have been asked for, by name.</summary>
    public IReadOnlyList<Input> Files =>
        [.. found.Values.SelectMany(list => list.Files).Distinct().OrderBy(input => input.Name, StringComparer.Ordinal)];

    /// <summary>What a <see cref="PackagedInputs"/> needs to give the same answers.</summary>
    public IEnumerable<PackageEntry> Entries =>
        from pair in found.OrderBy(pair => pair.Key, StringComparer.Ordinal)
        from input in pair.Value.Files
        select new PackageEntry($"{pair.Key}{Separator}{input.Name}", input.Hash);

    /// <exception cref="FaultNotedException">No readable file matches.</exception>
    public InputList Find(string pattern, Value at)
    {
        if (found.TryGetValue(pattern, out var known))
            return known;

        var files = new InputList(Match(pattern, at));
        found[pattern] = files;
        return files;
    }

    /// <summary>Some files, as ones whose readers share their work through <see cref="Grids"/>.</summary>
    public InputFile[] Share(InputList files) => [.. files.Files.Select(input => Grids.Share(input, input.File))];

    /// <returns>One or more files, by name.</returns>
    protected abstract IReadOnlyList<Input> Match(string pattern, Value at);
}
