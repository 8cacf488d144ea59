using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>One amplitude, with its frequency or period and its heading as the file gives them.</summary>
internal readonly record struct RaoPoint(int Line, double Abscissa, double? Heading, double Amplitude);

/// <summary>The amplitudes of an RAO file in any order, whatever its layout.</summary>
/// <param name="Axis">Null where neither the file nor the user says.</param>
/// <param name="HeadingUnit">Empty where the file does not say.</param>
/// <param name="Source">Where the amplitudes stood, for the account.</param>
internal sealed record RaoPoints(List<RaoPoint> Points, RaoAxis? Axis, string HeadingUnit, string Source)
{
    /// <summary>What a header says that its column is, if it is certain. A bare "frequency" may be in Hz or rad/s.</summary>
    public static RaoAxis? AxisOf(string header)
    {
        var words = Heading.WordsOf(header);
        bool Has(params string[] any) => words.Exists(any.Contains);
        return Has("hz", "hertz") ? RaoAxis.Hz
            : Has("period", "periods", "per") && !Has("rad") ? RaoAxis.Period
            : Has("omega", "ω", "w", "angular", "circular") || (Has("rad") && Has("s", "sec")) ? RaoAxis.RadPerS
            : words is ["t", ..] ? RaoAxis.Period
            : null;
    }

    public Rao ToRao(Table table, AccountBuilder account)
    {
        var file = table.File;
        var axis = Axis ?? Assume(table, account);
        var stated = Points.Select(point => point.Heading).OfType<double>().Distinct().ToList();
        var radians = HeadingUnit.StartsWith("rad", StringComparison.Ordinal)
            || (HeadingUnit.Length == 0 && stated.Count > 1 && stated.TrueForAll(h => Math.Abs(h) < 6.3) && stated.Exists(h => h % 1 != 0));

        var curves = new SortedDictionary<double, SortedDictionary<double, (double Amplitude, double? Heading)>>();
        foreach (var (line, abscissa, heading, amplitude) in Points)
        {
            var frequency = axis switch { RaoAxis.Hz => Math.Tau * abscissa, RaoAxis.Period => Math.Tau / abscissa, _ => abscissa };
            if (frequency is not (>= 0 and < 1e6) || !double.IsFinite(amplitude) || Math.Abs(heading ?? 0) > 720)
                throw file.Fault(line, $"The frequency, period or heading in the row of {abscissa} is impossible.", "Correct the row.");

            var degrees = Math.Round(radians ? double.RadiansToDegrees(heading ?? 0) : heading ?? 0, radians ? 1 : 6);
            var key = (degrees % 360 + 360) % 360;
            var curve = curves.GetValueOrDefault(key) ?? (curves[key] = []);

            // 0 and 360 are one heading, of which the first counts.
            if (!curve.TryAdd(frequency, (amplitude, heading)) && curve[frequency].Heading == heading
                && curve[frequency].Amplitude != amplitude)
            {
                throw file.Fault(
                    line, $"The frequency or period {abscissa} stands twice, with different amplitudes.", "Keep one response in the file.");
            }
        }

        double[] frequencies = [.. curves.Values.SelectMany(curve => curve.Keys).Distinct().Order()];
        if (frequencies.Length < 2)
            throw file.Fault(null, "An RAO needs at least two frequencies.", "Give a row for each frequency or period.");
        foreach (var (heading, curve) in curves.Where(pair => pair.Value.Count < frequencies.Length))
        {
            var lacking = frequencies.First(frequency => !curve.ContainsKey(frequency));
            throw file.Fault(
                null, $"Heading {heading} has no amplitude at {lacking:0.####} rad/s.", "Give every heading the same frequencies.");
        }

        var by = axis switch { RaoAxis.Hz => "frequency in Hz", RaoAxis.Period => "period", _ => "frequency in rad/s" };
        account.Note(
            file,
            $"{table.Description}; {Source} by {by}: "
            + $"{frequencies.Length} frequencies from {frequencies[0]:0.###} to {frequencies[^1]:0.###} rad/s"
            + (stated.Count == 0 ? "." : $", {curves.Count} headings from {curves.Keys.First()} to {curves.Keys.Last()} degrees")
            + (stated.Count == 0 ? "" : radians ? " (converted from radians)." : "."));
        return new Rao(
            frequencies,
            stated.Count == 0 ? [] : [.. curves.Keys],
            [.. curves.Values.Select(curve => curve.Values.Select(v => v.Amplitude).ToArray())]);
    }

    // Waves have their energy between 0.3 and 1.5 rad/s. Read as Hz or as periods, such a range would miss most of them.
    private RaoAxis Assume(Table table, AccountBuilder account)
    {
        if (Points.Count == 0 || Points.Min(point => point.Abscissa) is < 0.1 or > 0.4
            || Points.Max(point => point.Abscissa) is < 1.2 or > 4)
        {
            throw table.File.Fault(
                null,
                "The file does not say whether its first column is in rad/s, in Hz or a period.",
                "Set `axis` to rad_per_s, hz or period.");
        }

        account.Warn(
            "rao_axis_assumed",
            $"{Path.GetFileName(table.File.Name)} does not name the unit of its frequencies; by their range they were read as rad/s.",
            "Set `axis` to rad_per_s, hz or period.");
        return RaoAxis.RadPerS;
    }
}
