using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace WaveCluster.Studies.Results;

/// <summary>Writes <c>results.json</c>, one item of each list on a line, without holding it in memory.</summary>
internal static partial class ResultsJson
{
    private const int FormatVersion = 1;

    public static void Write(StudyResults results, Stream stream)
    {
        var header = results.Header;
        using var writer = Csv.Writer(stream);
        writer.Write($"{{\n\"format\": {FormatVersion},\n\"id\": {Text(header.Id)},\n\"name\": {Text(header.Name)},\n");
        writer.Write($"\"engine_version\": {Text(header.EngineVersion)},\n\"cases\": {header.Space.Cases},\n\"study\": {header.Study}");
        WriteList(
            writer, "inputs", header.Inputs.Select(input => ("", $"{{\"name\":{Text(input.Name)},\"sha256\":{Text(input.Sha256)}}}")));
        WriteList(writer, "failures", OfTasks(results, task => task.Failure is null ? [] : [$"\"cause\":{Text(task.Failure)}}}"]));
        WriteList(writer, "warnings", OfTasks(results, task => task.Caveats.Select(caveat =>
            $"\"code\":{Text(caveat.Code)},\"message\":{Text(caveat.Message)},\"remedy\":{Text(caveat.Remedy)}}}")));
        WriteList(writer, "notes", OfTasks(results, task => task.Notes.Select(note => $"\"note\":{Text(note)}}}")));
        WriteList(writer, "results", Rows(results));
        writer.Write("\n}\n");
    }

    private static IEnumerable<(string, string)> OfTasks(StudyResults results, Func<TaskResult, IEnumerable<string>> items) =>
        from task in results.Tasks
        where task.Failure is not null || task.Caveats.Count + task.Notes.Count > 0
        let place = results.Describe(task)
        let steps = string.Join(',', place.Case.Select(step => Step(step.Axis, step.Label)))
        from item in items(task)
        select ($"{{\"case\":{{{steps}}},\"analysis\":{Text(place.Analysis)},", item);

    private static IEnumerable<(string, string)> Rows(StudyResults results)
    {
        var cells = results.Header.Axes.Select(axis => axis.Labels.Select(label => Step(axis.Name, label)).ToArray()).ToArray();
        var lines = results.Header.Analyses.Select(name => new RowFormatter<(string Before, string After), string>(
            row => ($"\"analysis\":{Text(name)},\"quantity\":{Text(row.Quantity)}{Optional("return_period", row.ReturnPeriod)}"
                + $"{Optional("design_life", row.DesignLife)},\"value\":", $",\"unit\":{Text(row.Unit)}}}"),
            (frame, task, i) => $"{frame.Before}{(double.IsFinite(task.Values[i]) ? Csv.Number(task.Values[i]) : "null")}"
                + $"{Optional("lower", task.LowerAt(i))}{Optional("upper", task.UpperAt(i))}{frame.After}")).ToArray();
        foreach (var steps in results.Cases)
        {
            var prefix = $"{{\"case\":{{{string.Join(',', cells.Select((axis, i) => axis[steps[i]]))}}},";
            for (var analysis = 0; analysis < lines.Length; analysis++)
            {
                foreach (var line in lines[analysis].Of(results.Of(analysis, steps))) yield return (prefix, line);
            }
        }
    }

    private static void WriteList(StreamWriter writer, string name, IEnumerable<(string Start, string End)> items)
    {
        writer.Write($",\n\"{name}\": [");
        var separator = "\n";
        foreach (var (start, rest) in items)
        {
            writer.Write(separator);
            writer.Write(start);
            writer.Write(rest);
            separator = ",\n";
        }

        writer.Write("\n]");
    }

    private static string Step(string axis, string label)
    {
        var isNumber = JsonNumber().IsMatch(label) && double.IsFinite(double.Parse(label, CultureInfo.InvariantCulture));
        return $"{Text(axis)}:{(isNumber ? label : Text(label))}";
    }

    private static string Optional(string name, double? value) =>
        value is { } x && double.IsFinite(x) ? $",\"{name}\":{Csv.Number(x)}" : "";

    private static string Text(string text) =>
        $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();
}
