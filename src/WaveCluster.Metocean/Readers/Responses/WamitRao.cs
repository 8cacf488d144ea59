using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>WAMIT's motion output: period, heading, mode, modulus, phase, real part and imaginary part on each line.</summary>
internal static partial class WamitRao
{
    private const int Columns = 7;

    /// <summary>So many lines in a row do not fit the layout by chance.</summary>
    private const int LinesToJudge = 12;

    /// <summary>Periods for a real sea reach beyond the first, in seconds, and seldom start under the second.</summary>
    private const double LeastLongestPeriod = 7, LeastShortestPeriod = 0.5;

    /// <summary>No run has so many modes, even with several bodies and generalised modes.</summary>
    private const int TooManyModes = 1000;

    /// <summary>How far a printed modulus may be from that of the printed real and imaginary parts.</summary>
    private const double RelativeRounding = 0.01, AbsoluteRounding = 1e-4;

    /// <summary>Null where the table has another layout.</summary>
    public static RaoPoints? Read(TextTable table, RaoRequest request)
    {
        var lines = table.Rows.Where(row => !row.IsComment).ToList();
        var rows = lines.SkipWhile(row => !Numbers.IsNumber(row[0]) && row.Cells.Count(Numbers.IsNumber) < Columns - 1).ToList();
        var first = rows.SkipWhile(row => !Numbers.IsNumber(row[0])).Take(LinesToJudge).ToList();
        if (first.Count == 0 || !first.TrueForAll(IsWamitLine))
            return null;
        if (rows.Find(row => !IsWamitLine(row)) is { } broken)
            throw table.File.Fault(broken.Line, "The line does not have WAMIT's seven numbers.", "Check that the file is whole.");

        request.RefusePart();
        int ModeOf(Row row) => (int)table.Number(row, 2, "mode");
        var mode = request.Mode([.. rows.Select(ModeOf).Distinct().Order()]);
        var above = table.Rows.TakeWhile(row => row.Line < rows[0].Line).ToList();
        var stated = StatedAxis(above, table);
        var axis = request.Options.Axis ?? stated;
        var perAmplitude = RaoModes.IsRotation(mode) ? LengthScale(RaoModes.NameOf(mode), request) : 1;
        var perAbscissa = axis == RaoAxis.WaveNumber ? LengthScale("wave numbers", request) : 1;

        // Periods of 0 and -1 stand for the limits of infinite and zero frequency.
        var points = rows.Where(row => ModeOf(row) == mode)
            .Select(row => new RaoPoint(
                row.Line,
                table.Number(row, 0, "period") / perAbscissa,
                table.Number(row, 1, "heading"),
                table.Number(row, 3, "modulus") / perAmplitude))
            .Where(point => point.Abscissa > 0)
            .ToList();
        if (axis is null && points.Count > 0)
            CheckPeriods(points, request);
        CheckForForces(above, request);
        if (mode > RaoModes.PerBody && perAmplitude != 1)
        {
            request.WarnOfUnit(
                $"does not say what mode {mode} is. It was divided by the length scale, as another body's {RaoModes.NameOf(mode)}.",
                "For a generalised mode that is not a rotation, set `length_scale` to 1.");
        }

        var unit = RaoModes.IsRotation(mode) ? MotionUnit.Radians : MotionUnit.Metres;
        return new RaoPoints(points, stated ?? axis ?? RaoAxis.Period, $"WAMIT {RaoModes.Describe(mode, unit)}")
        {
            Program = RaoProgram.Wamit,
            Unit = unit,
        };
    }

    public static bool IsWamitLine(Row row)
    {
        if (Array.ConvertAll(row.Cells, Numbers.ParseOrNaN) is not [var period, _, var mode, var modulus, _, var real, var imaginary])
            return false;

        var isMode = mode is >= 1 and < TooManyModes && double.IsInteger(mode);
        var partsAgree = Math.Abs(double.Hypot(real, imaginary) - modulus) <= RelativeRounding * modulus + AbsoluteRounding;
        return !double.IsNaN(period) && isMode && partsAgree;
    }

    private static double LengthScale(string scaled, RaoRequest request) => request.Options.LengthScale is > 0
        ? request.Options.LengthScale.Value
        : throw request.File.Fault(
            null, $"WAMIT gives {scaled} multiplied by its length scale.", "Set `length_scale` to the run's ULEN, in metres.");

    /// <summary>WAMIT does not name its columns, but a user may have.</summary>
    private static RaoAxis? StatedAxis(List<Row> above, TextTable table) => above
        .Select(row => Header.Names(row, table.SplitsAtBlanks, Columns))
        .Where(names => names.Length == Columns)
        .Select(names => RaoAxes.Of(names[0]))
        .LastOrDefault(axis => axis is not null);

    /// <summary>WAMIT can write frequencies or wave numbers in place of periods, and nothing in the file says so.</summary>
    private static void CheckPeriods(List<RaoPoint> points, RaoRequest request)
    {
        var shortest = points.Min(point => point.Abscissa);
        var longest = points.Max(point => point.Abscissa);
        double AmplitudeAt(double period) => points.Where(point => point.Abscissa == period).Max(point => point.Amplitude);
        var isLargestInRipples = shortest < LeastShortestPeriod && AmplitudeAt(shortest) > AmplitudeAt(longest);
        if (longest < LeastLongestPeriod || isLargestInRipples)
        {
            request.Account.Warn(
                "rao_axis_assumed",
                $"The first column of {request.Name} was read as periods, but with values from {shortest:G3} to {longest:G3} it may hold "
                + "frequencies or wave numbers.",
                RaoAxes.Remedy);
        }
    }

    /// <summary>The files of exciting forces have the same layout. Only their names, which a title may repeat, tell them apart.</summary>
    private static void CheckForForces(List<Row> above, RaoRequest request)
    {
        var titles = above.Where(row => row.Text.Contains("Filename", StringComparison.Ordinal)).SelectMany(row => row.Text.Split(' '));
        if (titles.Append(request.Name).FirstOrDefault(ForceFileName().IsMatch) is { } name)
        {
            request.Account.Warn(
                "rao_force_file",
                $"{Wording.Quote(name)} is WAMIT's name for a file of exciting forces, but it was read as motions.",
                "Give the run's .4 file, which holds the motions.");
        }
    }

    [GeneratedRegex(@"\w\.[23](fk|sc)?(\.gz)?$", RegexOptions.IgnoreCase)]
    private static partial Regex ForceFileName();
}
