using WaveCluster.Formats;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>
/// One file of <see cref="SharedGrids"/>. It is opened only a few times, since a node checks a file against its hash each time. Safe to
/// share between threads.
/// </summary>
internal sealed class SharedFile
{
    private readonly SharedGrids grids;
    private readonly Lazy<FileFormat> format;
    private readonly Once<List<InputFile>> members;
    private readonly Once<SharedGridFile> grid;

    public SharedFile(InputFile file, SharedGrids grids)
    {
        this.grids = grids;
        File = file with { Shared = this };
        format = new(() => FileContent.FormatOf(file), LazyThreadSafetyMode.PublicationOnly);
        members = new(() => [.. Archive.Members(file).Select(member => Keep(member.Name, member.Bytes))]);
        grid = new(ReadHeader);
    }

    public InputFile File { get; }

    public FileFormat Format => format.Value;

    public bool IsNetCdf => Format is FileFormat.NetCdfClassic or FileFormat.NetCdf4;

    /// <summary>Of a zip file.</summary>
    public IReadOnlyList<InputFile> Members => members.Value;

    /// <summary>The caller disposes it, which closes the file and keeps what was read.</summary>
    public SharedGridFile OpenGrid()
    {
        grid.Value.Source.AddUser();
        return grid.Value;
    }

    private SharedGridFile ReadHeader()
    {
        using var opened = new SharedGridFile(File, grids);
        return opened;
    }

    private InputFile Keep(string name, byte[] bytes)
    {
        var kept = grids.Store.Add(bytes);
        return new SharedFile(new InputFile(name, () => new MemoryStream(kept.ToArray(), writable: false)), grids).File;
    }
}
