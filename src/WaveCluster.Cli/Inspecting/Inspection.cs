using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using WaveCluster.Metocean;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Cli.Inspecting;

/// <summary>What <c>inspect</c> prints.</summary>
/// <param name="Summary">Only a record has one.</param>
/// <param name="Figures">Counts, numbers, times and text by their JSON names; null where a figure does not apply.</param>
internal sealed record Inspection(FileKind Kind, ReadingAccount Account, RecordSummary? Summary, OrderedDictionary<string, object?> Figures)
{
    /// <summary>Room for the longest name of a figure, and two blanks.</summary>
    private const int NameWidth = 22;

    /// <summary>Only a record has them.</summary>
    public VariableListing? Variables { get; init; }

    private string KindName => Kind.ToString().ToLowerInvariant();

    public void WriteText(TextWriter output)
    {
        output.WriteLine($"Read as: {KindName}");
        foreach (var note in Account.Notes)
            output.WriteLine($"  {note}");

        output.WriteLine();
        foreach (var (name, value) in Figures.Where(figure => figure.Value is not null))
            output.WriteLine($"  {name,-NameWidth}{TextOf(value)}");

        if (Variables is not null)
            WriteVariables(Variables, output);

        if (Summary is not null)
        {
            output.WriteLine();
            output.WriteLine("Percent observed");
            output.WriteLine("  year   all  Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec");
            foreach (var year in Summary.Coverage)
                output.WriteLine($"  {year.Year}  {Percent(year.Share)} {string.Concat(year.Months.Select(Percent))}");
        }

        // The variables of one file share most doubts, so each kind is said once.
        var ofVariables = Variables?.Listed.SelectMany(variable => variable.Caveats) ?? [];
        foreach (var caveat in Account.Caveats.Concat(ofVariables.ExceptBy(Account.Caveats.Select(each => each.Code), each => each.Code)))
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

        if (Variables is not null)
        {
            root["variables"] = Each(Variables.Listed, JsonOf);
            root["unread_variables"] =
                Each(Variables.Unread, each => new JsonObject { ["name"] = each.Variable.Name, ["reason"] = each.Reason });
            root["other_columns"] = Each(Variables.OtherColumns, name => name);
        }

        root["notes"] = Each(Account.Notes, note => note);
        root["warnings"] = Each(Account.Caveats, JsonOf);
        output.WriteLine(
            root.ToJsonString(new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
    }

    private static void WriteVariables(VariableListing variables, TextWriter output)
    {
        output.WriteLine();
        output.WriteLine("Variables");
        output.WriteLine($"  {"name",-NameWidth}unit {"rows",9} {"years",7} {"min",8} {"mean",8} {"max",8}  column");
        foreach (var (summary, _) in variables.Listed)
        {
            var columns = summary.Origins.GroupBy(origin => origin.Column).Select(same => $"{same.Key} ({same.Last().Reading})");
            output.WriteLine(
                $"  {summary.Variable.Name,-NameWidth}{summary.Variable.Unit,-4} {summary.Rows,9} {summary.YearsObserved,7:0.###} "
                + $"{summary.Least,8:0.###} {summary.Mean,8:0.###} {summary.Largest,8:0.###}  {string.Join(", ", columns)}"
                + (summary.Origins.All(origin => origin.Variable == summary.Variable) ? "" : $", as components{SenseOf(summary)}"));
        }

        foreach (var variable in variables.Unread)
            output.WriteLine($"  {variable.Variable.Name,-NameWidth}not read: {variable.Reason}");
        if (variables.OtherColumns.Count > 0)
            output.WriteLine($"  Other columns, which `site.variables` can name: {string.Join(", ", variables.OtherColumns)}");
    }

    private static string SenseOf(VariableSummary summary) => summary.Sense is null ? "" : $", {summary.Sense}";

    private static JsonObject JsonOf(ListedVariable variable)
    {
        var summary = variable.Summary;
        var family = Families.Of(summary.Variable);
        return new JsonObject
        {
            ["name"] = summary.Variable.Name,
            ["column"] = variable.Columns,
            ["unit"] = summary.Variable.Unit,
            ["rows"] = summary.Rows,
            ["years_observed"] = Number(summary.YearsObserved),
            ["min"] = Number(summary.Least),
            ["mean"] = Number(summary.Mean),
            ["max"] = Number(summary.Largest),
            ["sense"] = summary.Sense?.Replace(' ', '_'),
            ["height"] = family == Family.Wind ? summary.Level : null,
            ["depth"] = family == Family.Current ? summary.Level : null,
            ["notes"] = Each(variable.Account?.Notes ?? [], note => note),
            ["warnings"] = Each(variable.Caveats, JsonOf),
        };
    }

    private static JsonObject JsonOf(Caveat caveat) =>
        new() { ["code"] = caveat.Code, ["message"] = caveat.Message, ["remedy"] = caveat.Remedy };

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
