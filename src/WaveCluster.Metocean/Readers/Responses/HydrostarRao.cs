using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>Hydrostar's .rao file: comments that describe one response, then rows of a frequency, amplitudes and phases.</summary>
internal static partial class HydrostarRao
{
    public static bool IsMarker(Row row) => row[0] == "NBHEADING";

    public static RaoPoints Read(RaoRequest request)
    {
        var rows = ProgramText.Rows(request.File).Limited(request.File).ToList();
        var type = Setting(rows, "RAOTYPE") ?? "";
        RefuseOtherResults(rows, type, request.File);
        var headings = Headings(rows, request);
        var hasParts = rows.Exists(row => row.IsComment && row.Text.Contains("COS/SIN", StringComparison.Ordinal));
        var points = Block(rows, request).SelectMany(row => PointsOf(row, headings, hasParts, request)).ToList();

        if (Numbers.TryParse(Setting(rows, "Forward speed")?.Split(' ')[0], out var speed))
            request.WarnOfForwardSpeed(speed);
        if (Numbers.TryParse(Setting(rows, "MEANVALUE"), out var mean) && mean != 0)
            request.WarnOfRowsLeftOut($"the response's mean value, {mean:G4}, is not part of any result.", "Add it to the results.");
        if (!rows.Exists(row => row[0] == "ENDFILE"))
            request.WarnOfMissingEnd("#ENDFILE");

        var unit = Setting(rows, "UNIT") ?? "";
        var isMotion = type.Equals("MOTION", StringComparison.OrdinalIgnoreCase);
        var mode = Mode(rows, request);
        if (unit.Length == 0 && (mode is null || !isMotion || RaoModes.IsRotation(mode.Value)))
            request.WarnOfUnit("does not give the unit of its amplitudes, which results will have too.", "Add a line `#UNIT : deg/m`.");

        var response = isMotion && mode is not null ? $"mode {mode} ({RaoModes.NameOf(mode.Value)})" : $"{type} {mode}".Trim();
        return new RaoPoints(points, Axis(rows), $"Hydrostar {response}, in {(unit.Length > 0 ? unit : "no stated unit")},")
        {
            Program = RaoProgram.Hydrostar,
            Unit = isMotion ? MotionUnit.Of(unit) : null,
            StatedUnit = unit,
        };
    }

    /// <summary>The value of a line such as <c>#UNIT : m/m</c>; null where there is none.</summary>
    private static string? Setting(List<Row> rows, string name) =>
        rows.Select(row => row.Text.Split(':', 2, StringSplitOptions.TrimEntries))
            .FirstOrDefault(parts => parts.Length == 2 && parts[0].Equals(name, StringComparison.OrdinalIgnoreCase))?[1];

    private static void RefuseOtherResults(List<Row> rows, string type, InputFile file)
    {
        const string Remedy = "Give the .rao file of a motion or a first-order load.";
        if (rows.Find(row => row[0] is "QTFTYPE" or "QTFMODE") is { } qtf)
            throw file.Fault(qtf.Line, "This is a Hydrostar file of drift or second-order loads (QTF), which is not an RAO.", Remedy);
        if (Coefficients().IsMatch(type))
            throw file.Fault(null, $"This Hydrostar file holds {Wording.Quote(type)}, which is not a linear response to waves.", Remedy);
    }

    private static double[] Headings(List<Row> rows, RaoRequest request)
    {
        var count = rows.First(IsMarker);
        if (rows.FindAll(row => row[0] == "HEADING") is not [var listed])
            throw request.File.Fault(count.Line, "The file must have one line that starts with #HEADING.", "Keep one whole RAO in it.");
        if (request.Number(count, 1, "number of headings") != listed.Cells.Length - 1)
            throw request.File.Fault(listed.Line, $"The line does not list the {count[1]} headings of #NBHEADING.", "Correct it.");

        return [.. Enumerable.Range(1, listed.Cells.Length - 1).Select(column => request.Number(listed, column, "heading"))];
    }

    /// <summary>A file may repeat its table for several values of linearised damping, each under a line that gives the value.</summary>
    private static List<Row> Block(List<Row> rows, RaoRequest request)
    {
        var starts = rows.FindAll(row => row[0] is "LINPARVALUE" or "DAMPING");
        string[] names = starts.Count == 0 ? ["1"] : [.. starts.Select(start => start[1])];
        var block = request.Alternative(names, "blocks for the dampings", starts.ElementAtOrDefault(1)?.Line);
        var first = block == 0 ? 0 : starts[block].Line;
        var end = starts.ElementAtOrDefault(block + 1)?.Line ?? int.MaxValue;
        return rows.FindAll(row => row.Line > first && row.Line < end && row.IsData());
    }

    /// <param name="hasParts">Whether the row has cosine and sine parts in place of amplitudes and phases.</param>
    private static IEnumerable<RaoPoint> PointsOf(Row row, double[] headings, bool hasParts, RaoRequest request)
    {
        var count = headings.Length;
        var lacksPhases = !hasParts && row.Cells.Length == 1 + count;
        if (row.Cells.Length != 1 + 2 * count && !lacksPhases)
            throw ProgramText.WrongWidth(request.File, row, $"{1 + 2 * count}");

        double Value(int column) => request.Number(row, column, "amplitude");
        var frequency = request.Number(row, 0, "frequency");
        return headings.Select((heading, i) =>
            new RaoPoint(row.Line, frequency, heading, hasParts ? double.Hypot(Value(1 + i), Value(1 + count + i)) : Value(1 + i)));
    }

    private static int? Mode(List<Row> rows, RaoRequest request)
    {
        // HAMS writes this format too, with a 0 after the component's digit.
        var component = Setting(rows, "COMPONENT");
        if (component is [>= '1' and <= '6'] or [>= '1' and <= '6', '0'])
            return request.Mode([component[0] - '0']);

        request.WarnOfUncheckedMode();
        return null;
    }

    /// <summary>The rule above the table names its first column, as in <c>#---w(r/s)---</c>.</summary>
    private static RaoAxis? Axis(List<Row> rows)
    {
        var rule = rows.Find(row => row.Text.StartsWith("--", StringComparison.Ordinal) && row.Text.Any(char.IsLetter));
        return rule is null ? RaoAxis.RadPerS : RaoAxes.Of(rule.Text);
    }

    [GeneratedRegex("ADDED|DAMPING|DRIFT|^C[MA]$", RegexOptions.IgnoreCase)]
    private static partial Regex Coefficients();
}
