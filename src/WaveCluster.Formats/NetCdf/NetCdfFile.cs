namespace WaveCluster.Formats.NetCdf;

/// <summary>
/// A NetCDF file of either format. Safe to share between threads, each of which reads through a stream of its own. The streams are
/// closed when the last user disposes it, and opened again if it is read after that.
/// </summary>
internal sealed class NetCdfFile : IDisposable
{
    private readonly IInputFile file;
    private readonly bool isClassic;
    private readonly Stack<Opened> idle = [];
    private int users = 1;

    public NetCdfFile(IInputFile file)
    {
        this.file = file;
        isClassic = FileContent.FormatOf(file) == FileFormat.NetCdfClassic;
        var first = Open();
        idle.Push(first);
        Bytes = first.Stream.Length;
        Variables = [.. first.Variables.Select((each, index) => each.Through(new ThroughAnyStream(this, index, each.Stored.Chunk)))];
    }

    public string Description => isClassic ? "NetCDF-3" : "NetCDF-4";

    public long Bytes { get; }

    /// <summary>Those that hold numbers.</summary>
    public List<NetCdfVariable> Variables { get; }

    public static bool Is(IInputFile file) => FileContent.FormatOf(file) is FileFormat.NetCdfClassic or FileFormat.NetCdf4;

    public static Exception Damaged(IInputFile file, Exception? foundBy = null) =>
        file.Fault(null, "The NetCDF file is damaged or cut short.", "Fetch it again.", foundBy);

    public NetCdfVariable? Find(string name) => Variables.Find(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Counts one more user, who must dispose it too.</summary>
    public void AddUser()
    {
        lock (idle)
            users++;
    }

    public void Dispose()
    {
        lock (idle)
        {
            users--;
            while (users == 0 && idle.TryPop(out var opened))
                opened.Stream.Dispose();
        }
    }

    private Opened Open()
    {
        var stream = FileContent.OpenSeekable(file);
        try
        {
            return new Opened(
                stream, isClassic ? new ClassicFile(file, stream).Variables() : new Hdf5File(file, new MeteredStream(stream)).Variables());
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private bool Read(int variable, long[] start, long[] count, Memory<byte> target)
    {
        Variables[variable].RefuseLargeChunks(file);
        Opened? opened;
        lock (idle)
            idle.TryPop(out opened);

        opened ??= Open();
        try
        {
            return opened.Variables[variable].Stored.Read(start, count, target);
        }
        finally
        {
            lock (idle)
                idle.Push(opened);
        }
    }

    private sealed record Opened(Stream Stream, List<NetCdfVariable> Variables);

    private sealed class ThroughAnyStream(NetCdfFile owner, int variable, long[]? chunk) : IStoredValues
    {
        public long[]? Chunk => chunk;

        public bool Read(long[] start, long[] count, Memory<byte> target) => owner.Read(variable, start, count, target);
    }
}
