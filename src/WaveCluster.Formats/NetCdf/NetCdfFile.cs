namespace WaveCluster.Formats.NetCdf;

/// <summary>An open NetCDF file of either format.</summary>
internal sealed class NetCdfFile : IDisposable
{
    private readonly Stream stream;

    public NetCdfFile(IInputFile file)
    {
        var classic = FileContent.FormatOf(file) == FileFormat.NetCdfClassic;
        Description = classic ? "NetCDF-3" : "NetCDF-4";
        stream = FileContent.OpenSeekable(file);
        try
        {
            Variables = classic ? new ClassicFile(file, stream).Variables() : new Hdf5File(file, new MeteredStream(stream)).Variables();
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Description { get; }

    /// <summary>Those that hold numbers.</summary>
    public List<NetCdfVariable> Variables { get; }

    public static bool Is(IInputFile file) => FileContent.FormatOf(file) is FileFormat.NetCdfClassic or FileFormat.NetCdf4;

    public static Exception Damaged(IInputFile file, Exception? foundBy = null) =>
        file.Fault(null, "The NetCDF file is damaged or cut short.", "Fetch it again.", foundBy);

    public NetCdfVariable? Find(string name) => Variables.Find(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public void Dispose() => stream.Dispose();
}
