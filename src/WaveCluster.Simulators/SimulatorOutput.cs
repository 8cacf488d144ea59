using System.Globalization;
using System.Text.Json;
using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Simulators;

/// <summary>What one run gave.</summary>
/// <param name="Values">Its largest responses by name. A bare number has the empty name.</param>
/// <param name="Errors">The end of its error output.</param>
internal sealed record SimulatorOutput(IReadOnlyList<(string Name, double Value)> Values, string Errors)
{
    private const byte FormatVersion = 1;

    /// <summary>
    /// Reads a number or a JSON object of numbers, from the whole output or else its last line; null where there is neither.
    /// </summary>
    public static IReadOnlyList<(string Name, double Value)>? Parse(string output) =>
        ParseWhole(output.Trim()) ?? ParseWhole(output.TrimEnd().Split('\n')[^1].Trim());

    public static SimulatorOutput FromBytes(byte[] bytes) => Bytes.Read(bytes, reader =>
    {
        if (reader.ReadByte() != FormatVersion)
            throw new NotComputableException("A simulator run was stored by a later release of WaveCluster. Upgrade to use it.");

        var values = reader.ReadList(() => (reader.ReadString(), reader.ReadDouble()));
        return new SimulatorOutput(values, Errors: reader.ReadString());
    });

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
    public double Pick(string? name)
    {
        var matches = Values.Where(value => name is null || value.Name == name).ToList();
        if (matches.Count == 1)
            return matches[0].Value;

        if (Values is [("", _)])
            throw new NotComputableException($"The simulator printed a bare number, and nothing named '{name}'. Remove 'output'.");

        var names = string.Join(", ", Values.Select(value => $"'{value.Name}'"));
        throw new NotComputableException($"The simulator printed finite values for {names}. Set 'output' to one of them.");
    }

    private static List<(string, double)>? ParseWhole(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return double.IsFinite(number) ? [("", number)] : null;
        }

        if (!text.StartsWith('{'))
            return null;

        try
        {
            using var json = JsonDocument.Parse(text);
            var values = json.RootElement.EnumerateObject()
                .Where(property => IsFiniteNumber(property.Value))
                .Select(property => (property.Name, property.Value.GetDouble()))
                .ToList();
            return values.Count > 0 ? values : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static bool IsFiniteNumber(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out var value) && double.IsFinite(value);
}
