using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>
/// Capytaine's RAO as pandas exports it: a row for each frequency, direction and mode, and a column for each of the dataset's
/// coordinates. Directions and rotations are in radians.
/// </summary>
internal static class CapytaineRao
{
    /// <summary>What parts a body's name from its mode's, as in <c>float__Heave</c>.</summary>
    private const string BodySeparator = "__";

    private static readonly string[] ModeColumns = ["radiating_dof", "influenced_dof"];

    /// <summary>The first of these that the file has is read.</summary>
    private static readonly (string Name, RaoAxis Axis)[] AxisColumns =
        [("omega", RaoAxis.RadPerS), ("freq", RaoAxis.Hz), ("period", RaoAxis.Period), ("wavenumber", RaoAxis.WaveNumber)];

    private static readonly string[] OtherCoordinates =
    [
        "wave_direction", "wavelength", "g", "rho", "body", "body_name", "water_depth", "forward_speed", "encounter_omega",
        "encounter_wave_direction", "complex",
    ];

    private static readonly string[] Coefficients =
    [
        "added_mass", "radiation_damping", "diffraction_force", "froude_krylov_force", "excitation_force", "inertia_matrix",
        "hydrostatic_stiffness",
    ];

    public static bool IsMarker(Row row) => row.Cells.Length > 2 && row.Cells.Any(IsModeColumn)
        && row.Cells.Any(cell => Array.Exists(AxisColumns, column => column.Name.Equals(cell, StringComparison.OrdinalIgnoreCase)));

    public static RaoPoints Read(RaoRequest request)
    {
        var table = ComplexCells.LoadAsModuli(request.File);
        var header = table.Rows.FirstOrDefault(IsMarker)
            ?? throw request.File.Fault(null, "Capytaine's header is not separated as its rows are.", "Export the table again as CSV.");
        var names = Array.ConvertAll(header.Cells, cell => cell.ToLowerInvariant());
        var rows = table.Rows.Where(row => row.Line > header.Line && !row.IsComment && !IsMarker(row)).ToList();
        rows.RemoveAll(row => Header.IsSummary(row) || (Header.IsUnits(row) && !row.Cells.Any(Numbers.IsNumber)));
        var (axisName, axis) = AxisColumns.Where(each => names.Contains(each.Name)).MaxBy(each => each.Axis == request.Options.Axis);
        var abscissa = Array.IndexOf(names, axisName);
        var direction = Array.IndexOf(names, "wave_direction");
        var amplitudes = Amplitudes(header, names, request);
        if (rows.Find(row => row.Cells.Length > names.Length) is { } wide)
            throw Header.TooManyCells(request.File, wide.Line, wide.Cells.Length, names.Length);

        // The limits of zero and infinite frequency have added mass, but no RAO.
        bool IsLimit(Row row) => ProgramText.IsInfinity(row[abscissa]) || (Numbers.TryParse(row[abscissa], out var value) && value == 0);
        request.Account.Count("Rows for zero or infinite frequency left out", rows.RemoveAll(IsLimit));
        var mode = KeepOneMode(rows, Array.FindIndex(names, IsModeColumn), request);
        var speed = Array.IndexOf(names, "forward_speed");
        foreach (var row in rows.Where(row => row[speed].Length > 0))
            request.WarnOfForwardSpeed(table.Number(row, speed, "forward speed"));

        var points = rows.ConvertAll(row => new RaoPoint(
            row.Line,
            table.Number(row, abscissa, "frequency or period"),
            direction < 0 ? null : table.Number(row, direction, "wave direction"),
            amplitudes.In(table, row)));
        if (names.Contains("complex"))
            points = JoinParts(points, request);

        var unit = RaoModes.IsRotation(mode) ? MotionUnit.Radians : MotionUnit.Metres;
        return new RaoPoints(points, axis, $"Capytaine {RaoModes.Describe(mode, unit)} from {amplitudes.Source}")
        {
            Program = RaoProgram.Capytaine,
            Unit = unit,
            HeadingUnit = HeadingUnit(points, request),
        };
    }

    private static bool IsModeColumn(string name) => ModeColumns.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static AmplitudeColumns Amplitudes(Row header, string[] names, RaoRequest request)
    {
        HashSet<string> known = [.. AxisColumns.Select(column => column.Name), .. ModeColumns, .. OtherCoordinates, .. Coefficients, ""];
        var values = Enumerable.Range(0, names.Length).Where(column => !known.Contains(names[column])).ToList();
        if (values.Count == 0)
        {
            throw request.File.Fault(
                header.Line,
                "This table of Capytaine's holds forces or coefficients, but no RAO.",
                "Export capytaine.post_pro.rao(dataset).to_dataframe(name=\"RAO\") with to_csv.");
        }

        return AmplitudeColumns.Choose(Array.ConvertAll(header.Cells, cell => ColumnName.Of(cell)), values, request);
    }

    /// <summary>Removes the rows of other bodies and modes.</summary>
    private static int KeepOneMode(List<Row> rows, int column, RaoRequest request)
    {
        string BodyOf(Row row) => row[column].Contains(BodySeparator, StringComparison.Ordinal) ? row[column].Split(BodySeparator)[0] : "";
        int? ModeOf(Row row) => RaoModes.NamedIn(row[column].Split(BodySeparator)[^1]);
        if (rows.Find(row => row[column].Length == 0) is { } unnamed)
            throw request.File.Fault(unnamed.Line, "The row names no mode.", "Check that the file is whole.");

        var bodies = rows.Where(row => ModeOf(row) is not null).Select(BodyOf).Distinct().ToList();
        if (bodies.Count == 0)
        {
            throw request.File.Fault(
                null, "No row is for surge, sway, heave, roll, pitch or yaw.", "Export any other mode as a table without radiating_dof.");
        }

        // A mode with another name has a row for each frequency. A single such row is a slip in one of the six names.
        if (rows.Where(row => ModeOf(row) is null).GroupBy(row => row[column]).FirstOrDefault(group => group.Count() == 1) is { } slip)
            throw request.File.Fault(slip.First().Line, $"{Wording.Quote(slip.Key)} is not the name of a mode.", "Correct the row.");

        var body = bodies[request.Body(bodies)];
        rows.RemoveAll(row => BodyOf(row) != body);
        var mode = request.ModeOfBody([.. rows.Select(ModeOf).OfType<int>().Distinct().Order()]);
        rows.RemoveAll(row => ModeOf(row) != mode);
        return mode;
    }

    /// <summary>A dataset that was prepared for NetCDF has one row for the real part and one for the imaginary part.</summary>
    private static List<RaoPoint> JoinParts(List<RaoPoint> parts, RaoRequest request) =>
    [
        .. parts.GroupBy(part => (part.Abscissa, part.Heading)).Select(group => group.ToList() is [var first, var second]
            ? first with { Amplitude = double.Hypot(first.Amplitude, second.Amplitude) }
            : throw request.File.Fault(
                group.First().Line, "The value does not have one real and one imaginary part.", "Check that the file is whole.")),
    ];

    /// <summary>A user may have converted the directions before the export, and kept the column's name.</summary>
    private static AngleUnit HeadingUnit(List<RaoPoint> points, RaoRequest request)
    {
        if (points.TrueForAll(point => Math.Abs(point.Heading ?? 0) < Units.MostRadians))
            return AngleUnit.Radians;

        request.WarnOfUnit(
            "has wave directions beyond 2π, so they were read as degrees and not as Capytaine's radians.",
            "Export the directions, and any rotations, in radians.");
        return AngleUnit.Degrees;
    }
}
