using WaveCluster.Metocean.Readers.Records;

namespace WaveCluster.Metocean.Readers.NetCdf;

internal static class NetCdfRecord
{
    public static void AddTo(Series series, InputFile file, RecordOptions options, AccountBuilder account) => WetPoints(file, options);

    public static IReadOnlyList<GeoPosition> WetPoints(InputFile file, RecordOptions options) =>
        throw file.Fault(null, "NetCDF files cannot be read yet.", "Export the point as CSV.");
}
