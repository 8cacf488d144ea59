using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>Settles what an RAO is tabled against, and turns that into frequencies.</summary>
internal static class RaoAxes
{
    public const string Remedy = "Set `axis` to rad_per_s, hz, period or wave_number.";

    /// <summary>Radians a second between which the frequencies of a usual RAO start, and between which they end.</summary>
    private const double LowestStart = 0.1, HighestStart = 0.4, LowestEnd = 1.2, HighestEnd = 4;

    public static RaoAxis? Of(ColumnName name) => Of($"{name.Text} {name.Unit}");

    /// <summary>What a header says that its column is, if it is certain. A bare "frequency" may be in Hz or rad/s.</summary>
    public static RaoAxis? Of(string header)
    {
        var words = ColumnName.WordsOf(header);
        bool Has(params string[] any) => words.Exists(any.Contains);
        var inRadians = Has("rad", "rads", "radian", "radians");
        if (Has("hz", "hertz", "cps") || (Has("cycles") && !inRadians))
            return RaoAxis.Hz;
        if (Has("wavenumber") || words is ["wave", "number", ..])
            return RaoAxis.WaveNumber;
        if ((Has("period", "periods", "periode") || words is ["per", ..]) && !inRadians)
            return RaoAxis.Period;
        if (Has("omega", "ω", "w", "angular", "circular", "pulsation") || (inRadians && Has("s", "sec", "second")))
            return RaoAxis.RadPerS;
        return words is ["t", ..] ? RaoAxis.Period : null;
    }

    public static string NameOf(RaoAxis axis) => axis switch
    {
        RaoAxis.Hz => "frequency in Hz",
        RaoAxis.Period => "period",
        RaoAxis.WaveNumber => "wave number",
        _ => "frequency in rad/s",
    };

    /// <summary>The axis that the user states, or else the one that the file states, or else a guess from the range.</summary>
    public static RaoAxis Settle(RaoPoints points, RaoRequest request)
    {
        if (request.Options.Axis is not { } chosen)
            return points.Axis ?? Assume(points.Points, request);

        if (points.Axis is { } stated && stated != chosen)
        {
            request.Account.Warn(
                "rao_axis_overridden",
                $"{request.Name} says that it is by {NameOf(stated)}, but was read by {NameOf(chosen)}, as `axis` says.",
                "Remove `axis`, or correct the file's header.");
        }

        return chosen;
    }

    /// <summary>Gives radians a second.</summary>
    public static Func<double, double> ToFrequency(RaoAxis axis, RaoRequest request)
    {
        if (axis != RaoAxis.WaveNumber)
            return abscissa => axis switch { RaoAxis.Hz => Math.Tau * abscissa, RaoAxis.Period => Math.Tau / abscissa, _ => abscissa };

        var depth = request.Depth("wave numbers were turned into frequencies");
        return number => number <= 0 ? number : Math.Sqrt(Conventions.Gravity * number * Math.Tanh(number * depth));
    }

    /// <summary>
    /// Waves have their energy between 0.3 and 1.5 rad/s, so a range that just spans that is taken to be in rad/s. Read as Hz or as
    /// periods, it would miss most of them.
    /// </summary>
    private static RaoAxis Assume(List<RaoPoint> points, RaoRequest request)
    {
        if (points.Count == 0
            || points.Min(point => point.Abscissa) is < LowestStart or > HighestStart
            || points.Max(point => point.Abscissa) is < LowestEnd or > HighestEnd)
        {
            throw request.File.Fault(null, "The file does not say whether its first column is in rad/s, in Hz or a period.", Remedy);
        }

        request.Account.Warn(
            "rao_axis_assumed",
            $"{request.Name} does not name the unit of its frequencies; by their range they were read as rad/s.",
            Remedy);
        return RaoAxis.RadPerS;
    }
}
