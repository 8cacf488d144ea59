using System.Text.RegularExpressions;
using WaveCluster.Formats.Tables;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// Nemoh's RAO.dat: a zone for each heading, whose rows give a frequency, the amplitudes of all modes and then their phases. Rotations
/// are in degrees. The header names six modes, however many the run had.
/// </summary>
internal static partial class NemohRao
{
    public static bool IsMarker(Row row) =>
        row.Text.StartsWith("VARIABLES", StringComparison.OrdinalIgnoreCase) && row.Text.Contains("|X|", StringComparison.Ordinal);

    public static RaoPoints Read(RaoRequest request)
    {
        var rows = ProgramText.Rows(request.File).Limited(request.File).ToList();
        var header = rows.First(IsMarker);
        var zones = Zones(rows.SkipWhile(row => row != header), request);
        var first = zones.SelectMany(zone => zone.Rows).FirstOrDefault()
            ?? throw request.File.Fault(header.Line, "There are no rows of numbers under the header.", "Check that the file is whole.");
        var width = first.Cells.Length;

        var (body, column, mode) = Choose(zones, first, request);
        var points = new List<RaoPoint>();
        foreach (var zone in zones.Where(zone => zone.Body == body))
        {
            foreach (var row in zone.Rows)
            {
                if (row.Cells.Length != width)
                    throw ProgramText.WrongWidth(request.File, row, $"{width}");
                points.Add(new(row.Line, request.Number(row, 0, "frequency"), zone.Heading, request.Number(row, column, "amplitude")));
            }
        }

        var unit = mode is null ? null : RaoModes.IsRotation(mode.Value) ? MotionUnit.Degrees : MotionUnit.Metres;
        var response = unit is null ? "amplitudes (m/m or deg/m)" : RaoModes.Describe(mode!.Value, unit);
        var axis = RaoAxes.Of(header.Text["VARIABLES".Length..header.Text.IndexOf('|')]);
        return new RaoPoints(points, axis, $"Nemoh {response}") { Program = RaoProgram.Nemoh, Unit = unit };
    }

    /// <summary>Nemoh 2 gives each body zones of its own, and Nemoh 3 further columns.</summary>
    /// <returns>The mode is null where the file does not tell it.</returns>
    private static (int Body, int Column, int? Mode) Choose(List<Zone> zones, Row first, RaoRequest request)
    {
        var modes = (first.Cells.Length - 1) / 2;

        // A run with one mode has a frequency, an amplitude and a phase.
        if (first.Cells.Length == 3)
        {
            request.RefusePart();
            request.WarnOfUncheckedMode();
            return (zones[0].Body, 1, null);
        }

        if (modes == 0 || first.Cells.Length % (2 * RaoModes.PerBody) != 1)
        {
            throw request.File.Fault(
                first.Line,
                $"The row has {first.Cells.Length} values, not a frequency and twelve for each body, so its modes are not known.",
                "Run Nemoh with six modes for each body, or copy the one mode into a table of heading, omega and amplitude.");
        }

        var zoned = zones.Select(zone => zone.Body).Distinct().ToList();
        var bodiesInRow = modes / RaoModes.PerBody;
        var body = request.Body([.. Enumerable.Range(1, zoned.Count * bodiesInRow).Select(number => $"body {number}")]);
        var mode = request.ModeOfBody(RaoModes.All);
        return (zoned[body / bodiesInRow], body % bodiesInRow * RaoModes.PerBody + mode, mode);
    }

    private static List<Zone> Zones(IEnumerable<Row> rows, RaoRequest request)
    {
        var zones = new List<Zone>();
        var body = 0;
        foreach (var row in rows.Where(row => !row.IsComment))
        {
            if (BodyTitle().IsMatch(row.Text))
            {
                body++;
            }
            else if (Beta().Match(row.Text) is { Success: true } beta)
            {
                // Some of Nemoh 2's scripts write XXX for the one heading of the run.
                var angle = row with { Cells = [beta.Groups["angle"].Value] };
                zones.Add(new Zone(body, angle[0] == "XXX" ? null : request.Number(angle, 0, "heading"), row));
            }
            else if (row.IsData())
            {
                if (zones.Count == 0)
                    throw request.File.Fault(row.Line, "No line above the row gives its heading, beta.", "Check that the file is whole.");
                zones[^1].Rows.Add(row);
            }
        }

        foreach (var zone in zones)
        {
            if (int.TryParse(RowCount().Match(zone.Title.Text).Groups["count"].Value, out var count) && count != zone.Rows.Count)
            {
                throw request.File.Fault(
                    zone.Title.Line, $"The zone has {zone.Rows.Count} rows, but its title says {count}.", "Check that the file is whole.");
            }
        }

        return zones;
    }

    [GeneratedRegex(@"^Zone t ?= ?(Corps|Body) \d+$", RegexOptions.IgnoreCase)]
    private static partial Regex BodyTitle();

    [GeneratedRegex(@"beta ?= ?(?<angle>[^ (]*?)(deg|[ (]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Beta();

    [GeneratedRegex(@"(\bI|Number of \w+) ?= ?(?<count>\d+)", RegexOptions.IgnoreCase)]
    private static partial Regex RowCount();

    private sealed record Zone(int Body, double? Heading, Row Title)
    {
        public List<Row> Rows { get; } = [];
    }
}
