namespace WaveCluster.Metocean.Readers.NetCdf;

/// <summary>An open NetCDF file of either format.</summary>
internal sealed class NetCdfFile : IDisposable
{
    private readonly Stream stream;

    public NetCdfFile(InputFile file)
    {
        var classic = FileBytes.FormatOf(file) == FileFormat.NetCdfClassic;
        Description = classic ? "NetCDF-3" : "NetCDF-4";
        stream = FileBytes.OpenSeekable(file);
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

    public static bool Is(InputFile file) => FileBytes.FormatOf(file) is FileFormat.NetCdfClassic or FileFormat.NetCdf4;

    public static InputException Damaged(InputFile file) => file.Fault(null, "The NetCDF file is damaged or cut short.", "Fetch it again.");

    public NetCdfVariable? Find(string name) => Variables.Find(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public void Dispose() => stream.Dispose();
}
