using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Files;

/// <summary>Writes <c>results.json</c>, one item of each list on a line, without holding it in memory.</summary>
internal static partial class ResultsJson
{
    /// <summary>Later releases only add members, so it has not changed.</summary>
    private const int FormatVersion = 1;

    public static void Write(StudyResults results, Stream stream)
    {
        var header = results.Header;
        using var writer = Csv.Writer(stream);
        writer.Write($"{{\n\"format\": {FormatVersion},\n\"id\": {Text(header.Id)},\n\"name\": {Text(header.Name)},\n");
        writer.Write($"\"engine_version\": {Text(header.EngineVersion)},\n\"cases\": {header.Space.Cases},\n\"study\": {header.Study}");
        WriteList(writer, "inputs", header.Inputs.Select(InputItem));
        var starts = new ItemStarts(results);
        WriteList(writer, "analyses", Analyses(results, starts));
        WriteList(writer, "failures", Remarks(results, starts, RemarkKind.Failure, remark => $"\"cause\":{Text(remark.Message)}"));
        WriteList(writer, "warnings", Remarks(results, starts, RemarkKind.Warning, WithRemedy));
        WriteList(writer, "adjustments", Remarks(results, starts, RemarkKind.Adjustment, CodeAndMessage));
        WriteList(writer, "notes", Notes(results, starts));
        WriteList(writer, "results", Rows(results, starts));
        writer.Write("\n}\n");
    }

    private static string CodeAndMessage(Remark remark) => $"\"code\":{Text(remark.Code)},\"message\":{Text(remark.Message)}";

    private static string WithRemedy(Remark remark) => $"{CodeAndMessage(remark)},\"remedy\":{Text(remark.Remedy)}";

    private static Item InputItem(InputDescription input) => new("{", $"\"name\":{Text(input.Name)},\"sha256\":{Text(input.Sha256)}}}");

    /// <summary>What each analysis's numbers are of: once where that is the same in all its cases, and otherwise for each case.</summary>
    private static IEnumerable<Item> Analyses(StudyResults results, ItemStarts starts)
    {
        static (MethodDescription Method, Subject? Period, double? Hours, double? Confidence) Basis(TaskDescription of) =>
            (of.Methods[0], of.Period, of.SeaStateHours, of.Confidence);

        static string Members(TaskDescription of) =>
            $"\"method\":{Text(of.Methods[0].Name)},\"title\":{Text(of.Methods[0].Title)}"
            + (of.Period is null ? "" : $",\"period\":{Text(of.Period.Name)}")
            + $"{Optional("sea_state_hours", of.SeaStateHours)}{Optional("confidence", of.Confidence)}}}";

        foreach (var tasks in results.Tasks.Where(task => task.Description.Methods.Count > 0).GroupBy(results.AnalysisOf))
        {
            var first = tasks.First().Description;
            var areAlike = tasks.All(task => Basis(task.Description).Equals(Basis(first)));
            if (areAlike)
                yield return new Item($"{{\"case\":{{}},\"analysis\":{Text(tasks.Key)},", Members(first));
            foreach (var task in areAlike ? [] : tasks.AsEnumerable())
                yield return new Item(starts.Of(task), Members(task.Description));
        }
    }

    private static IEnumerable<Item> Remarks(StudyResults results, ItemStarts starts, RemarkKind kind, Func<Remark, string> members) =>
        from task in results.Tasks
        where task.Remarks.Count > 0
        from alike in task.Remarks.Where(placed => placed.Remark.Kind == kind).GroupBy(placed => placed.Remark)
        select new Item(starts.Of(task), $"{members(alike.Key)}{RowsConcerned([.. alike])}}}");

    /// <summary>The member <c>at</c>, which a remark has where it concerns only some rows of its task.</summary>
    private static string RowsConcerned(List<PlacedRemark> alike)
    {
        static string Filter(PlacedRemark placed)
        {
            var members = placed.Place.Positions.Select(each => $"{Text(each.Coordinate.Name)}:{NumberOrNull(each.Value)}");
            return $"{{{string.Join(',', placed.Quantity == "" ? members : members.Prepend($"\"quantity\":{Text(placed.Quantity)}"))}}}";
        }

        var concernsAll = alike.Exists(placed => placed.ConcernsAllRows);
        return concernsAll ? "" : $",\"at\":[{string.Join(',', alike.Select(Filter))}]";
    }

    private static IEnumerable<Item> Notes(StudyResults results, ItemStarts starts) =>
        from task in results.Tasks
        from note in task.Notes
        select new Item(starts.Of(task), $"\"note\":{Text(note.Text)}}}");

    private static IEnumerable<Item> Rows(StudyResults results, ItemStarts starts)
    {
        var formatters = results.Header.Analyses.Select(name => FormatterOf(name, results.Coordinates)).ToArray();
        var location = new LocationColumns(results.Header);
        foreach (var steps in results.Cases)
        {
            var start = starts.OfCase(steps) + string.Concat(location.Names.Zip(location.Of(steps), Degrees));
            for (var analysis = 0; analysis < formatters.Length; analysis++)
            {
                foreach (var line in formatters[analysis].Of(results.Of(analysis, steps)))
                    yield return new Item(start, line);
            }
        }
    }

    private static RowFormatter FormatterOf(string analysis, IReadOnlyList<Coordinate> coordinates)
    {
        RowFrame FrameOf(Row row, string unit)
        {
            var place = string.Concat(coordinates.Select(coordinate => Optional(coordinate.Name, row.Place[coordinate])));
            return new RowFrame(
                Before: $"\"analysis\":{Text(analysis)},\"quantity\":{Text(row.Quantity.Name)}{place},\"value\":",
                After: $",\"unit\":{Text(unit)}}}");
        }

        static string LineOf(RowFrame frame, TaskResult task, int row)
        {
            var value = NumberOrNull(task.Values[row]);
            return $"{frame.Before}{value}{Optional("lower", task.LowerAt(row))}{Optional("upper", task.UpperAt(row))}{frame.After}";
        }

        return new RowFormatter(FrameOf, LineOf);
    }

    private static void WriteList(StreamWriter writer, string name, IEnumerable<Item> items)
    {
        writer.Write($",\n\"{name}\": [");
        var separator = "\n";
        foreach (var item in items)
        {
            writer.Write(separator);
            writer.Write(item.Start);
            writer.Write(item.End);
            separator = ",\n";
        }

        writer.Write("\n]");
    }

    /// <summary>A label that JSON can take as a number is written as one.</summary>
    private static string Step(string axis, string label)
    {
        var isNumber = JsonNumber().IsMatch(label) && double.IsFinite(double.Parse(label, CultureInfo.InvariantCulture));
        return $"{Text(axis)}:{(isNumber ? label : Text(label))}";
    }

    /// <summary>A member that others follow, or nothing where there is no number.</summary>
    private static string Degrees(string name, double? value) => value is null ? "" : $"\"{name}\":{Csv.Number(value)},";

    private static string NumberOrNull(double value) => double.IsFinite(value) ? Csv.Number(value) : "null";

    /// <summary>A further member of an object, or nothing where there is no number.</summary>
    private static string Optional(string name, double? value) =>
        value is { } number && double.IsFinite(number) ? $",\"{name}\":{Csv.Number(number)}" : "";

    private static string Text(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();

    /// <summary>Opens items. A large sweep has many cases and few steps, so the text of each step is made once.</summary>
    private sealed class ItemStarts(StudyResults results)
    {
        private readonly string[][] stepsOfAxes =
            [.. results.Header.Axes.Select(axis => axis.Labels.Select(label => Step(axis.Name, label)).ToArray())];

        private readonly string[] analyses = [.. results.Header.Analyses.Select(Text)];

        /// <summary>With a step on every axis.</summary>
        public string OfCase(int[] steps) => CaseOn(Enumerable.Range(0, stepsOfAxes.Length), steps);

        /// <summary>With the steps that a task depends on, and its analysis.</summary>
        public string Of(TaskResult task)
        {
            var (analysis, steps) = results.Header.Space.Locate(task.Task);
            return $"{CaseOn(results.Header.Space.AxesOf(analysis), steps)}\"analysis\":{analyses[analysis]},";
        }

        private string CaseOn(IEnumerable<int> axes, int[] steps) =>
            $"{{\"case\":{{{string.Join(',', axes.Select(axis => stepsOfAxes[axis][steps[axis]]))}}},";
    }

    /// <summary>An item of a list in two parts, because many items share their start.</summary>
    private readonly record struct Item(string Start, string End);
}
