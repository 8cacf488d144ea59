using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>What an OrcaFlex text says of its RAOs in lines such as <c>RAOResponseUnits=degrees</c>. It need not say anything.</summary>
internal sealed class OrcaFlexConventions(List<Row> rows)
{
    private const string Remedy =
        "State them in the file, with lines such as RAOResponseUnits=degrees, RAOWaveUnit=amplitude and LengthUnits=m.";

    /// <summary>Null where none is stated that holds for the mode's amplitudes.</summary>
    public RaoSymmetry? Symmetry(int mode) => Setting("Symmetry") switch
    {
        "none" => RaoSymmetry.None,
        "xzplane" => RaoSymmetry.PortStarboard,
        "yzplane" => RaoSymmetry.ForeAft,
        "xz&yzplanes" or "xzandyzplanes" => RaoSymmetry.Double,

        // A round body surges less, and sways more, as the waves turn. Only its heave is the same for all of them.
        "circular" when RaoModes.WithinBody(mode) == RaoModes.Heave => RaoSymmetry.Circular,
        _ => null,
    };

    /// <summary>Turns rotations for each unit of wave amplitude, slope or steepness into rotations for each metre of amplitude.</summary>
    public (List<RaoPoint> Points, MotionUnit Unit) PerMetre(List<RaoPoint> points, Func<double, double> toFrequency, RaoRequest request)
    {
        var angle = MotionUnit.Of(Setting("RAOResponseUnits") ?? "");
        var unit = angle == MotionUnit.Radians ? MotionUnit.Radians : MotionUnit.Degrees;
        var waveUnit = Setting("RAOWaveUnit") ?? "";
        var perSlope = waveUnit.Contains("slope", StringComparison.Ordinal);
        var perSteepness = waveUnit.Contains("steepness", StringComparison.Ordinal);
        var metres = Units.MetresIn(Setting("LengthUnits") ?? "");
        var isSettled = perSlope || (angle == unit && (perSteepness || (waveUnit == "amplitude" && metres is not null)));
        if (!isSettled)
        {
            request.WarnOfUnit(
                "does not state all the conventions of its rotations, which OrcaFlex allows in degrees or radians, and per wave "
                + "amplitude, slope or steepness. What it leaves open was taken as degrees for each metre of amplitude.",
                Remedy);
        }

        if (!perSlope && !perSteepness)
            return (points.ConvertAll(point => point with { Amplitude = point.Amplitude / (metres ?? 1) }), unit);

        // A wave of unit amplitude has a largest slope of k radians, and a height over length of k/π.
        var depth = request.Depth("rotations per wave slope or steepness were converted");
        var slopeInUnit = unit == MotionUnit.Degrees ? double.RadiansToDegrees(1) : 1;
        var factor = perSlope ? slopeInUnit : 1 / Math.PI;
        double Converted(RaoPoint point) => point.Amplitude * factor * Wavenumber(toFrequency(point.Abscissa), depth);
        return (points.ConvertAll(point => point with { Amplitude = Converted(point) }), unit);
    }

    private static double Wavenumber(double frequency, double depth) => frequency > 0 && double.IsFinite(depth)
        ? WaveTheory.Wavenumber(Math.Tau / frequency, depth)
        : frequency * frequency / Conventions.Gravity;

    /// <summary>In lower case and without blanks; null where the file has no such line.</summary>
    private string? Setting(string name) => rows.Where(row => !row.IsComment)
        .Select(row => string.Concat(row.Cells).Split('=', 2))
        .FirstOrDefault(parts => parts.Length == 2 && parts[0].Equals(name, StringComparison.OrdinalIgnoreCase))?[1].ToLowerInvariant();
}
