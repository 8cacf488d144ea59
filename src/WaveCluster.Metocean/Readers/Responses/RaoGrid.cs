using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics.Numerics;
using Curve = System.Collections.Generic.SortedDictionary<double, WaveCluster.Metocean.Readers.Responses.RaoPoint>;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>Sorts the amplitudes of a file into a grid of headings and frequencies.</summary>
internal static class RaoGrid
{
    /// <summary>A heading beyond two turns is a slip, and so is a frequency of so many radians a second.</summary>
    private const double MostDegrees = 720, HighestFrequency = 1e6;

    /// <summary>Headings that agree to so many decimals of a degree are the same.</summary>
    private const int HeadingDecimals = 6;

    /// <summary>A solver's results for 0 and 360 degrees differ by less than this share of the largest amplitude.</summary>
    private const double SolverNoise = 0.01;

    public static Rao Of(RaoPoints points, RaoRequest request)
    {
        var axis = RaoAxes.Settle(points, request);
        var stated = points.Points.Select(point => point.Heading).OfType<double>().Distinct().ToList();
        var inRadians = (points.HeadingUnit ?? GuessUnit(stated, request)) == AngleUnit.Radians;
        var curves = Curves(points.Points, RaoAxes.ToFrequency(axis, request), inRadians, request);

        double[] frequencies = [.. curves.Values.SelectMany(curve => curve.Keys).Distinct().Order()];
        if (points.FrequenciesMayDiffer && frequencies.Length > 0)
            frequencies = WithinEveryCurve(frequencies, curves.Values, request);
        else
            RefuseHoles(curves, frequencies, request.File);
        if (frequencies.Length < 2)
            throw request.File.Fault(null, "An RAO needs at least two frequencies.", "Give a row for each frequency or period.");
        if ((long)frequencies.Length * curves.Count > Limits.TableCells)
            throw request.File.Fault(null, $"The RAO has more than {Limits.TableCells:N0} values.", "Keep only what is needed.");

        var headings = stated.Count == 0 ? "" : $", {curves.Count} headings from {curves.Keys.First()} to {curves.Keys.Last()} degrees";
        request.Account.Note(
            request.File,
            $"{points.Source} by {RaoAxes.NameOf(axis)}: {frequencies.Length} frequencies from {frequencies[0]:0.###} to "
            + $"{frequencies[^1]:0.###} rad/s{headings}{(inRadians && stated.Count > 0 ? " (converted from radians)" : "")}.");
        return new Rao(frequencies, stated.Count == 0 ? [] : [.. curves.Keys], [.. curves.Values.Select(curve => At(frequencies, curve))])
        {
            Program = points.Program,
            Symmetry = points.Symmetry,
            Unit = points.Unit,
            StatedUnit = points.StatedUnit,
        };
    }

    private static AngleUnit GuessUnit(List<double> headings, RaoRequest request)
    {
        if (!headings.TrueForAll(heading => Math.Abs(heading) < Units.MostRadians) || headings.TrueForAll(double.IsInteger))
            return AngleUnit.Degrees;

        request.Account.Warn(
            "rao_headings_in_radians",
            $"{request.Name} does not name the unit of its headings. All are under {Units.MostRadians}, so they were read as radians.",
            "Write the unit in the header, as in `heading (rad)` or `1.57 rad`.");
        return AngleUnit.Radians;
    }

    private static SortedDictionary<double, Curve> Curves(
        List<RaoPoint> points, Func<double, double> toFrequency, bool inRadians, RaoRequest request)
    {
        var curves = new SortedDictionary<double, Curve>();
        var noise = SolverNoise * points.Select(point => point.Amplitude).DefaultIfEmpty().Max();
        foreach (var point in points)
        {
            var frequency = toFrequency(point.Abscissa);
            var heading = point.Heading ?? 0;
            if (frequency is not (>= 0 and < HighestFrequency) || !double.IsFinite(point.Amplitude) || Math.Abs(heading) > MostDegrees)
            {
                throw request.File.Fault(
                    point.Line, $"The frequency, period or heading in the row of {point.Abscissa} is impossible.", "Correct the row.");
            }

            if (point.Amplitude < 0)
                WarnOfNegative(point, request);

            // Radians are rarely written with enough digits for more than a tenth of a degree.
            var degrees = inRadians ? Math.Round(double.RadiansToDegrees(heading), 1) : heading;
            var bearing = Conventions.Bearing(degrees);
            var key = Math.Round(bearing, HeadingDecimals) % 360;
            curves.TryAdd(key, []);
            var curve = curves[key];
            if (!curve.TryAdd(frequency, point))
                CheckRepeat(curve[frequency], point, noise, request);
        }

        return curves;
    }

    private static void WarnOfNegative(RaoPoint point, RaoRequest request) => request.Account.Warn(
        "rao_negative_amplitude",
        $"{request.Name} has the amplitude {point.Amplitude} in line {point.Line}, whose sign was dropped. It may be a phase, a real "
        + "part or a code for no value.",
        "Give amplitudes, or both the real and the imaginary part, and remove rows that have no value.");

    /// <summary>0 and 360 are one heading, of which the first counts.</summary>
    private static void CheckRepeat(RaoPoint first, RaoPoint second, double noise, RaoRequest request)
    {
        var difference = Math.Abs(Math.Abs(first.Amplitude) - Math.Abs(second.Amplitude));
        if (first.Heading == second.Heading && difference > 0)
        {
            throw request.File.Fault(
                second.Line,
                $"The frequency or period {second.Abscissa} stands twice, with different amplitudes.",
                "Keep one response in the file.");
        }

        if (difference > noise)
        {
            request.Account.Warn(
                "rao_heading_repeated",
                $"In {request.Name}, the headings {first.Heading} and {second.Heading} are the same, but have the amplitudes "
                + $"{first.Amplitude:G4} and {second.Amplitude:G4} (line {second.Line}). The first was taken.",
                "Check the headings, and remove the wrong one.");
        }
    }

    private static void RefuseHoles(SortedDictionary<double, Curve> curves, double[] frequencies, InputFile file)
    {
        foreach (var (heading, curve) in curves.Where(pair => pair.Value.Count < frequencies.Length))
        {
            var lacking = frequencies.First(frequency => !curve.ContainsKey(frequency));
            throw file.Fault(
                null, $"Heading {heading} has no amplitude at {lacking:0.####} rad/s.", "Give every heading the same frequencies.");
        }
    }

    private static double[] WithinEveryCurve(double[] frequencies, IReadOnlyCollection<Curve> curves, RaoRequest request)
    {
        var lowest = curves.Max(curve => curve.Keys.First());
        var highest = curves.Min(curve => curve.Keys.Last());
        if (lowest > frequencies[0] || highest < frequencies[^1])
        {
            request.WarnOfRowsLeftOut(
                $"only {lowest:0.###} to {highest:0.###} rad/s was read, because the headings do not all reach further.",
                "Give every heading the same range of frequencies.");
        }

        return Array.FindAll(frequencies, frequency => frequency >= lowest && frequency <= highest);
    }

    private static double[] At(double[] frequencies, Curve curve)
    {
        double[] given = [.. curve.Keys];
        double[] amplitudes = [.. curve.Values.Select(point => Math.Abs(point.Amplitude))];
        return given.SequenceEqual(frequencies)
            ? amplitudes
            : Array.ConvertAll(frequencies, frequency => Interpolation.Linear(given, amplitudes, frequency));
    }
}
