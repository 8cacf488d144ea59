using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using WaveCluster.Metocean.Readers;

namespace WaveCluster.Cli.Inspecting;

/// <summary>What <c>inspect</c> prints.</summary>
/// <param name="Summary">Only a record has one.</param>
/// <param name="Figures">Counts, numbers, times and text by their JSON names; null where a figure does not apply.</param>
internal sealed record Inspection(FileKind Kind, ReadingAccount Account, RecordSummary? Summary, OrderedDictionary<string, object?> Figures)
{
    /// <summary>Room for the longest name of a figure, and two blanks.</summary>
    private const int NameWidth = 22;

    private string KindName => Kind.ToString().ToLowerInvariant();

    public void WriteText(TextWriter output)
    {
        output.WriteLine($"Read as: {KindName}");
        foreach (var note in Account.Notes)
            output.WriteLine($"  {note}");

        output.WriteLine();
        foreach (var (name, value) in Figures.Where(figure => figure.Value is not null))
            output.WriteLine($"  {name,-NameWidth}{TextOf(value)}");

        if (Summary is not null)
        {
            output.WriteLine();
            output.WriteLine("Percent observed");
            output.WriteLine("  year   all  Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec");
            foreach (var year in Summary.Coverage)
                output.WriteLine($"  {year.Year}  {Percent(year.Share)} {string.Concat(year.Months.Select(Percent))}");
        }

        foreach (var caveat in Account.Caveats)
        {
            output.WriteLine();
            output.WriteLine($"Warning {caveat.Code}: {caveat.Message}");
            output.WriteLine($"  {caveat.Remedy}");
        }
    }

    public void WriteJson(TextWriter output)
    {
        var root = new JsonObject { ["kind"] = KindName };
        foreach (var (name, value) in Figures)
        {
            root[name] = value switch
            {
                int count => count,
                double number => Number(number),
                DateTime time => Iso(time),
                _ => (JsonNode?)(string?)value,
            };
        }

        if (Summary is not null)
        {
            root["coverage"] = Each(Summary.Coverage, year =>
                new JsonObject { ["year"] = year.Year, ["share"] = Number(year.Share), ["months"] = Each(year.Months, Number) });
            root["largest_storms"] = Each(Summary.LargestStorms, JsonOf);
            root["spikes"] = Each(Summary.Spikes, JsonOf);
        }

        root["notes"] = Each(Account.Notes, note => note);
        root["warnings"] = Each(Account.Caveats, caveat =>
            new JsonObject { ["code"] = caveat.Code, ["message"] = caveat.Message, ["remedy"] = caveat.Remedy });
        output.WriteLine(
            root.ToJsonString(new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
    }

    private static string TextOf(object? figure) => figure switch
    {
        double number => $"{number:G6}",
        DateTime time => Iso(time),
        _ => $"{figure}",
    };

    private static string Percent(double share) => share == 0 ? "   -" : $"{100 * share,4:0}";

    private static string Iso(DateTime time) => time.ToString("s", CultureInfo.InvariantCulture) + "Z";

    private static JsonObject JsonOf(NotableSeaState state) => new() { ["time"] = Iso(state.Time), ["hs"] = Number(state.Hs) };

    /// <summary>Rounds to ten digits, which hides the rounding errors of sums and unit conversions. Null where not finite.</summary>
    private static JsonNode? Number(double value) =>
        double.IsFinite(value) ? double.Parse($"{value:G10}", CultureInfo.InvariantCulture) : null;

    private static JsonArray Each<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);
}
