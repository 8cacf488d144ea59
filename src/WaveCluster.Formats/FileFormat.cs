namespace WaveCluster.Formats;

internal enum FileFormat
{
    Text,
    Workbook,

    /// <summary>A zip file that is no workbook.</summary>
    Archive,
    NetCdfClassic,
    NetCdf4,
}
