using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>The heights or depths at which a NetCDF variable has its values.</summary>
internal static class VerticalLevels
{
    /// <summary>No instrument or model has more. A longer dimension is something else.</summary>
    public const int Most = 200;

    /// <summary>Rounding to millimetres removes the false digits of 32-bit coordinates.</summary>
    private const int Decimals = 3;

    private static readonly string[] Stems = ["depth", "deph", "height", "alt", "lev", "bin"];

    /// <summary>Metres from the surface, up or down, for each level. None where the file gives no such coordinate as a length.</summary>
    public static double[] Of(NetCdfVariable variable, NetCdfFile source)
    {
        foreach (var dimension in variable.Dimensions.Where(each => variable.Length(each) is > 0 and <= Most))
        {
            var coordinate = source.Variables.Find(each => each.Name == dimension && each.Dimensions is [_] && IsVertical(each))
                ?? source.Variables.Find(each => IsVerticalName(dimension) && each.Dimensions.Contains(dimension) && IsVertical(each));
            if (coordinate is not null && coordinate.Length(dimension) == variable.Length(dimension))
                return MetresOf(coordinate, dimension);
        }

        var single = variable.Text("coordinates").Split(' ').Select(source.Find)
            .FirstOrDefault(each => each is { Dimensions: [] } && IsVertical(each));
        return single is null ? [] : MetresOf(single, "");
    }

    private static bool IsVerticalName(string name) =>
        name is "z" or "Z" || Array.Exists(Stems, stem => name.StartsWith(stem, StringComparison.OrdinalIgnoreCase));

    private static bool IsVertical(NetCdfVariable coordinate) =>
        Units.MetresIn(coordinate.Text("units")) is not null && !coordinate.Shape.Contains(0)
        && (IsVerticalName(coordinate.Name) || coordinate.Text("axis") == "Z" || coordinate.Text("positive").Length > 0
            || coordinate.Text("standard_name") is "depth" or "height" or "altitude");

    /// <summary>A coordinate that also runs over time, as a buoy's does, is taken at the first time.</summary>
    private static double[] MetresOf(NetCdfVariable coordinate, string dimension)
    {
        var metres = Units.MetresIn(coordinate.Text("units"))!.Value;
        var values = coordinate.Read(each => (0, each == dimension ? coordinate.Length(each) : 1));
        return Array.TrueForAll(values, double.IsFinite) && values.Length == coordinate.Length(dimension)
            ? Array.ConvertAll(values, value => Math.Round(Math.Abs(value * metres), Decimals))
            : [];
    }
}
