using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Brings one file's values to metres, seconds and coming-from degrees, with NaN for each column's own missing codes.</summary>
internal sealed class ColumnCleaner(InputFile file, RecordOptions options, AccountBuilder account)
{
    /// <summary>Well above the highest Hs measured, about 20 m, and below the code 99 in feet.</summary>
    private const double HighestHs = 30;
    private const double LongestPeriod = 40;

    // Ratios of a JONSWAP spectrum with gamma 3.3.
    private const double EnergyOverPeakPeriod = 0.903;
    private const double ZeroCrossingOverMeanPeriod = 0.932;

    /// <summary>Cleans the rows from <paramref name="first"/> on, and says what was taken.</summary>
    /// <param name="goingTo">What the file says of its directions, if anything.</param>
    public string Clean(Series series, int first, WaveColumn[] columns, bool? goingTo)
    {
        var taken = new List<string>();
        foreach (var column in columns)
        {
            var values = series.Columns[column.Slot].AsSpan(first, series.Count - first);
            RemoveStatedCodes(values);
            var how = column.Quantity switch
            {
                Quantity.Hs => CleanHeights(values, column.Heading),
                Quantity.Direction => CleanDirections(values, column.Heading, goingTo),
                _ => CleanPeriods(values, column),
            };
            var name = column.Slot switch { 0 => "Hs", 1 => "Tp", 2 => "Tz", _ => "direction" };
            taken.Add($"{name} from {FileBytes.Quote(column.Heading.Text)} ({how})");
        }

        return string.Join(", ", taken);
    }

    /// <summary>Null for anything but a unit of length.</summary>
    public static double? MetresIn(string unit) => unit.ToLowerInvariant().TrimEnd('.') switch
    {
        "m" or "metre" or "metres" or "meter" or "meters" => 1,
        "dm" => 0.1,
        "cm" or "centimetre" or "centimetres" or "centimeter" or "centimeters" => 0.01,
        "mm" or "millimetre" or "millimetres" or "millimeter" or "millimeters" => 0.001,
        "ft" or "feet" or "foot" => 0.3048,
        "in" or "inch" or "inches" => 0.0254,
        _ => null,
    };

    private static bool IsCode(double value) =>
        Math.Abs(value) is 9 or 9.9 or 9.99 or 9.999 or (>= 99 and < 100) or (>= 999 and < 1000) or (>= 9999 and < 10_000) or >= 32_766;

    private void RemoveStatedCodes(Span<double> values)
    {
        foreach (var word in options.Missing?.Split(' ') ?? [])
        {
            if (Numbers.TryParse(word, out var code))
                values.Replace(code, double.NaN);
        }
    }

    private string CleanHeights(Span<double> values, Heading heading)
    {
        var unit = options.HsUnit
            ?? Array.Find([.. Heading.WordsOf(heading.Unit), .. heading.Words], word => word != "in" && MetresIn(word) is not null);
        unit ??= MetresIn(heading.Unit) is null ? null : heading.Unit;
        var factor = unit is null ? 1 : MetresIn(unit)
            ?? throw file.Fault(null, $"{FileBytes.Quote(unit)} is not a unit of height.", "Set `hs_unit` to m, cm, mm or ft.");

        int valid = 0, impossible = 0;
        var (example, previous) = (0.0, 0.0);
        foreach (ref var value in values)
        {
            // 999 cm and 9999 mm are heights in a storm, and codes anywhere else.
            var metres = factor < 0.2 ? value / Math.Round(1 / factor) : value * factor;
            if (metres is >= 0 and <= HighestHs && !(factor < 0.2 && metres is 9.99 or 9.999 && previous < 7))
            {
                previous = value = metres;
                valid++;
                continue;
            }

            if (value > 0 && !IsCode(value) && impossible++ == 0)
                example = value;
            value = double.NaN;
        }

        if (impossible > 1 && impossible > valid / 20)
        {
            throw file.Fault(
                null,
                $"{impossible:N0} values of {FileBytes.Quote(heading.Text)}, such as {example}, would be an Hs above {HighestHs} m.",
                "State the unit, as in `columns: {hs_unit: cm}`, or the code for no value, as in `columns: {missing: [88]}`.");
        }

        if (impossible > 0)
        {
            account.Warn(
                "impossible_values",
                $"{Path.GetFileName(file.Name)} has an Hs above {HighestHs} m in {impossible:N0} rows, "
                + $"such as {example}; they were left out.",
                "Check the file and its unit.");
        }

        return unit is null ? "taken as m" : factor == 1 ? "m" : $"{unit}, converted to m";
    }

    private string CleanPeriods(Span<double> values, WaveColumn column)
    {
        var radians = column.Heading.Unit.StartsWith("rad", StringComparison.Ordinal);
        var inverse = column.Quantity == Quantity.PeakFrequency || radians || column.Heading.Unit is "hz" or "1/s" or "s-1";
        var (factor, how) = column.Quantity switch
        {
            _ when inverse => radians ? (Math.Tau, "a frequency in rad/s, converted to s") : (1, "a frequency in Hz, converted to s"),
            Quantity.EnergyPeriod => (1 / EnergyOverPeakPeriod, $"the energy period, divided by {EnergyOverPeakPeriod}"),
            Quantity.MeanPeriod => (ZeroCrossingOverMeanPeriod, $"the mean period Tm01, times {ZeroCrossingOverMeanPeriod}"),
            _ => (1.0, "s"),
        };
        foreach (ref var value in values)
        {
            var seconds = inverse ? factor / value : factor * value;
            value = seconds is > 0.2 and <= LongestPeriod ? seconds : double.NaN;
        }

        if (column.Quantity is Quantity.EnergyPeriod or Quantity.MeanPeriod)
        {
            account.Warn(
                "period_converted",
                $"The period is {how}, which holds for a JONSWAP spectrum with gamma 3.3.",
                "Use a file with Tp or Tz where the period matters.");
        }

        return how;
    }

    private string CleanDirections(Span<double> values, Heading heading, bool? stated)
    {
        var words = Heading.WordsOf(heading.Text + " " + heading.Unit);
        stated ??= words.Contains("from") ? false : words.Exists(word => word is "to" or "towards" or "toward" or "going") ? true : null;
        if (options.GoingTo is null && stated is null && heading.Key is "thq" or "pdir")
        {
            account.Warn(
                "direction_convention",
                $"{FileBytes.Quote(heading.Text)} was read as coming-from, but in NORA3 it is the direction that waves go to.",
                "Set `directions: going_to` or `directions: coming_from` under `site`.");
        }

        // -99 is a direction only in a column that runs from -180 to 180.
        var signed = false;
        foreach (var value in values)
            signed |= value is < 0 and >= -180 and not -1 && !IsCode(value);

        var goingTo = options.GoingTo ?? stated ?? false;
        var radians = heading.Unit.StartsWith("rad", StringComparison.Ordinal);
        foreach (ref var value in values)
        {
            var degrees = radians ? double.RadiansToDegrees(value) : value;
            var turned = degrees + (goingTo ? 180 : 0) + (degrees < 0 ? 360 : 0);
            value = degrees <= 360.5 && degrees >= (signed ? -180 : 0) ? (turned < 360 ? turned : turned % 360) : double.NaN;
        }

        return (radians ? "radians, " : "") + (goingTo ? "going to, turned to coming from" : "coming from");
    }
}
