using System.Buffers.Binary;
using System.Text;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Writes a small NetCDF-3 file of hourly values, so that a test can show its whole file.</summary>
internal sealed class MadeNetCdf
{
    private const int DimensionsTag = 10, VariablesTag = 11, AttributesTag = 12;

    private readonly OrderedDictionary<string, int> dimensions = [];
    private readonly List<(string Name, string[] Dimensions, Array Values, (string Name, object Value)[] Attributes)> variables = [];

    public MadeNetCdf(int times, string units = "hours since 2001-01-01", double step = 1, string longName = "time")
    {
        dimensions["time"] = times;
        With("time", Enumerable.Range(0, times).Select(i => i * step).ToArray(), ("units", units), ("long_name", longName));
    }

    /// <param name="values">Shorts, floats or doubles, as are the attributes that are no text.</param>
    public MadeNetCdf With<T>(string name, T[] values, params (string, object)[] attributes)
    {
        variables.Add((name, ["time"], values, attributes));
        return this;
    }

    /// <summary>Adds a variable with several values at each time.</summary>
    public MadeNetCdf Along(string dimension, string name, double[] values, params (string, object)[] attributes)
    {
        dimensions[dimension] = values.Length / dimensions["time"];
        variables.Add((name, ["time", dimension], values, attributes));
        return this;
    }

    /// <summary>Adds the coordinate of a dimension other than time.</summary>
    public MadeNetCdf Levels(string dimension, double[] values, params (string, object)[] attributes)
    {
        dimensions[dimension] = values.Length;
        variables.Add((dimension, [dimension], values, attributes));
        return this;
    }

    /// <summary>Adds a variable with a value at each time for each station.</summary>
    public MadeNetCdf AtStations(double[] latitudes, string name, double[] values)
    {
        Levels("station", latitudes, ("standard_name", "latitude"));
        variables.Add(("lon", ["station"], new double[latitudes.Length], []));
        return Along("station", name, values);
    }

    public byte[] Bytes() => [.. Header(Header(0).Count), .. variables.SelectMany(variable => Encoded(variable.Values))];

    private static byte[] Integer(int value) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value));

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[(4 - bytes.Length % 4) % 4]];

    private static byte[] Text(string text) => [.. Integer(Encoding.UTF8.GetByteCount(text)), .. Padded(Encoding.UTF8.GetBytes(text))];

    private static byte[] TypeOf(Array values) => Integer(values switch { short[] => 3, float[] => 5, _ => 6 });

    private static byte[] Encoded(Array values) => Padded([.. values.Cast<object>().SelectMany(value => Enumerable.Reverse(value switch
    {
        short number => BitConverter.GetBytes(number),
        float number => BitConverter.GetBytes(number),
        _ => BitConverter.GetBytes((double)value),
    }))]);

    private static byte[] Attribute((string Name, object Value) attribute)
    {
        const int CharType = 2;
        if (attribute.Value is string text)
            return [.. Text(attribute.Name), .. Integer(CharType), .. Text(text)];

        Array values = attribute.Value switch
        {
            Array several => several,
            short number => new[] { number },
            float number => new[] { number },
            _ => new[] { (double)attribute.Value },
        };
        return [.. Text(attribute.Name), .. TypeOf(values), .. Integer(values.Length), .. Encoded(values)];
    }

    /// <param name="begin">Where the first variable's values start.</param>
    private List<byte> Header(int begin)
    {
        List<byte> header = [.. "CDF"u8, 1, .. Integer(0), .. Integer(DimensionsTag), .. Integer(dimensions.Count)];
        foreach (var (name, length) in dimensions)
            header.AddRange([.. Text(name), .. Integer(length)]);

        header.AddRange([.. Integer(0), .. Integer(0), .. Integer(VariablesTag), .. Integer(variables.Count)]);
        foreach (var (name, own, values, attributes) in variables)
        {
            var size = Encoded(values).Length;
            header.AddRange([.. Text(name), .. Integer(own.Length), .. own.SelectMany(each => Integer(dimensions.IndexOf(each)))]);
            header.AddRange([.. Integer(AttributesTag), .. Integer(attributes.Length), .. attributes.SelectMany(Attribute)]);
            header.AddRange([.. TypeOf(values), .. Integer(size), .. Integer(begin)]);
            begin += size;
        }

        return header;
    }
}
