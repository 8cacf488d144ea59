using System.Globalization;
using System.Text.Json;
using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Simulators;

/// <summary>What one run gave: its largest responses by name, which is empty for a bare number, and the end of its error output.</summary>
internal sealed record SimulatorOutput(IReadOnlyList<(string Name, double Value)> Values, string Errors)
{
    private const byte FormatVersion = 1;

    /// <summary>
    /// Reads a number or a JSON object of numbers, from the whole output or else its last line; null where there is neither.
    /// </summary>
    public static IReadOnlyList<(string Name, double Value)>? Parse(string output) =>
        ParseWhole(output.Trim()) ?? ParseWhole(output.TrimEnd().Split('\n')[^1].Trim());

    public static SimulatorOutput FromBytes(byte[] bytes) => Bytes.Read(bytes, reader => reader.ReadByte() == FormatVersion
        ? new SimulatorOutput(reader.ReadList(() => (reader.ReadString(), reader.ReadDouble())), reader.ReadString())
        : throw new NotComputableException("A simulator run was stored by a later release of WaveCluster. Upgrade to use it."));

    public byte[] ToBytes() => Bytes.Write(writer =>
    {
        writer.Write(FormatVersion);
        writer.WriteList(Values, value =>
        {
            writer.Write(value.Name);
            writer.Write(value.Value);
        });
        writer.Write(Errors);
    });

    /// <param name="name">Null for the only one.</param>
    /// <exception cref="NotComputableException">The run gave no such response.</exception>
    public double Pick(string? name) => Values.Where(value => name is null || value.Name == name).ToList() is [var only]
        ? only.Value
        : throw new NotComputableException(Values is [("", _)]
            ? $"The simulator printed a bare number, and nothing named '{name}'. Remove 'output'."
            : $"The simulator printed finite values for {string.Join(", ", Values.Select(value => $"'{value.Name}'"))}. Set "
            + "'output' to one of them.");

    private static List<(string, double)>? ParseWhole(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return double.IsFinite(number) ? [("", number)] : null;
        }

        if (!text.StartsWith('{')) return null;
        try
        {
            using var json = JsonDocument.Parse(text);
            var values = json.RootElement.EnumerateObject()
                .Where(each =>
                    each.Value.ValueKind == JsonValueKind.Number && each.Value.TryGetDouble(out var value) && double.IsFinite(value))
                .Select(each => (each.Name, each.Value.GetDouble())).ToList();
            return values.Count > 0 ? values : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
