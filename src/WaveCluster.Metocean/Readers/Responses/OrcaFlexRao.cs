using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// The text that OrcaFlex imports: between two markers, a table for each draught and direction, whose header names its columns.
/// </summary>
internal static partial class OrcaFlexRao
{
    private static readonly string[] AmplitudeHeaders = ["XA", "YA", "ZA", "RXA", "RYA", "RZA"];

    private static readonly Dictionary<string, RaoAxis> AxisHeaders = new()
    {
        ["WP"] = RaoAxis.Period,
        ["WFH"] = RaoAxis.Hz,
        ["WFR"] = RaoAxis.RadPerS,
    };

    public static bool IsMarker(Row row) => BlockMarker().IsMatch(row.Text) || IsHeader(row);

    public static RaoPoints Read(RaoRequest request)
    {
        var rows = ProgramText.Rows(request.File).Limited(request.File).ToList();
        var entries = Entries(DisplacementRows(rows, request), request);
        if (entries.Count == 0)
        {
            throw request.File.Fault(
                null,
                "This OrcaFlex text has no table of displacement RAOs; load RAOs, QTFs and other blocks are not read.",
                "Put the tables between Displacement RAO markers, or copy one response into a table of heading, period and amplitude.");
        }

        var draughts = entries.DistinctBy(entry => entry.Draught).ToList();
        var chosen = request.Alternative(draughts.ConvertAll(entry => entry.Draught), "draughts", draughts.ElementAtOrDefault(1)?.Row.Line);
        entries.RemoveAll(entry => entry.Draught != draughts[chosen].Draught);

        var mode = request.Mode([.. RaoModes.All.Where(each => entries[0].Header.Contains(AmplitudeHeaders[each - 1]))]);
        var conventions = new OrcaFlexConventions(rows);
        var axisHeader = entries[0].Header.First(AxisHeaders.ContainsKey);
        var axis = AxisHeaders[axisHeader];
        var points = entries.Select(entry => PointOf(entry, axisHeader, mode, request)).ToList();
        request.Account.Count("Rows for infinitely short waves left out", points.RemoveAll(point => IsShortestLimit(point, axis)));

        var unit = MotionUnit.Metres;
        if (RaoModes.IsRotation(mode))
            (points, unit) = conventions.PerMetre(points, RaoAxes.ToFrequency(request.Options.Axis ?? axis, request), request);

        var draught = entries[0].Draught.Length > 0 ? $"draught {Wording.Quote(entries[0].Draught)}, " : "";
        return new RaoPoints(points, axis, $"OrcaFlex {draught}{RaoModes.Describe(mode, unit)}")
        {
            Program = RaoProgram.OrcaFlex,
            Unit = unit,
            Symmetry = conventions.Symmetry(mode),
            FrequenciesMayDiffer = true,
        };
    }

    private static bool IsHeader(Row row) => row.Cells.Any(AxisHeaders.ContainsKey) && row.Cells.Any(AmplitudeHeaders.Contains);

    /// <summary>The rows between the markers of displacement RAOs, or all rows of a bare table that has no markers.</summary>
    private static List<Row> DisplacementRows(List<Row> rows, RaoRequest request)
    {
        var kept = new List<Row>();
        var hasMarkers = false;
        var isInside = false;
        foreach (var row in rows)
        {
            if (BlockMarker().Match(row.Text) is { Success: true } marker)
            {
                var name = marker.Groups["name"].Value.ToLowerInvariant();
                hasMarkers |= name is not ("conventions" or "units");
                isInside = marker.Groups["start"].Success && name is "displacement rao" or "rao";
            }
            else if (isInside)
            {
                kept.Add(row);
            }
        }

        if (isInside)
            request.WarnOfMissingEnd("OrcaFlex Displacement RAO End");
        return hasMarkers ? kept : rows;
    }

    private static List<Entry> Entries(List<Row> rows, RaoRequest request)
    {
        var entries = new List<Entry>();
        var draught = "";
        double? direction = null;
        string[]? header = null;
        foreach (var row in rows.Where(row => !row.IsComment))
        {
            var keyword = Keyword().Match(row.Text);
            var value = keyword.Groups["value"].Value;
            var capitals = row with { Cells = Array.ConvertAll(row.Cells, cell => cell.ToUpperInvariant()) };
            if (keyword.Groups["draught"].Success)
                draught = value;
            else if (keyword.Success)
                direction = request.Number(row with { Cells = value.Split(' ') }, 0, "direction");
            else if (IsHeader(capitals))
                header = capitals.Cells;
            else if (row.IsData())
                entries.Add(new Entry(draught, direction, header ?? throw NoHeader(row, request), row));
        }

        return entries;
    }

    private static InputException NoHeader(Row row, RaoRequest request) => request.File.Fault(
        row.Line, "No header above the row says what its columns are.", "Add one with OrcaFlex's names, such as `WP ZA ZP`.");

    private static RaoPoint PointOf(Entry entry, string axisHeader, int mode, RaoRequest request)
    {
        var row = entry.Row;
        if (row.Cells.Length != entry.Header.Length)
            throw ProgramText.WrongWidth(request.File, row, $"{entry.Header.Length}");

        int Column(string name) => entry.Header.Contains(name)
            ? Array.IndexOf(entry.Header, name)
            : throw request.File.Fault(row.Line, $"The row's table has no column {name}.", "Give all tables the same columns.");
        var column = Column(axisHeader);
        var abscissa = ProgramText.IsInfinity(row[column]) ? double.PositiveInfinity : request.Number(row, column, "period or frequency");
        return new RaoPoint(row.Line, abscissa, entry.Direction, request.Number(row, Column(AmplitudeHeaders[mode - 1]), "amplitude"));
    }

    private static bool IsShortestLimit(RaoPoint point, RaoAxis axis) =>
        point.Abscissa == (axis == RaoAxis.Period ? 0 : double.PositiveInfinity);

    [GeneratedRegex(@"^[* ]*OrcaFlex (?<name>[\w ]+) ((?<start>Start)|End)[* ]*$", RegexOptions.IgnoreCase)]
    private static partial Regex BlockMarker();

    [GeneratedRegex(@"^((?<draught>Draught|Draft)|Direction|Heading)\b[ =:]*(?<value>.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();

    private sealed record Entry(string Draught, double? Direction, string[] Header, Row Row);
}
