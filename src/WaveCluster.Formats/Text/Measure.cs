namespace WaveCluster.Formats.Text;

/// <summary>What a unit measures. Only units of one dimension convert into each other.</summary>
internal enum Dimension
{
    Length,
    Time,
    Speed,
    Angle,
    Temperature,
    Pressure,
    Force,
    Moment,
}

/// <summary>A unit as files and studies write it, with its size in the SI unit, or for an angle in degrees.</summary>
/// <param name="Zero">Where its 0 lies in that base unit. Only a temperature has another than 0.</param>
internal sealed record Measure(Dimension Dimension, double Size, double Zero = 0)
{
    private const double MetresPerNauticalMile = 1852, MetresPerMile = 1609.344, MetresPerKilometre = 1000;
    private const double FreezingKelvin = 273.15, KelvinPerFahrenheit = 5.0 / 9, FreezingFahrenheit = 32;
    private const double PascalsPerInchOfMercury = 3386.389, PascalsPerPsi = 6894.757293168;
    private const double NewtonsPerPound = 4.4482216152605;

    /// <summary>Rounding to so many decimals keeps 273.25 K at exactly 0.1 °C, which subtracting alone does not.</summary>
    private const int TemperatureDecimals = 10;

    /// <summary>The ways of writing "to the power of -1" after a unit of time.</summary>
    private static readonly string[] Inverses = ["**-1", "^{-1}", "^-1", "-1", "⁻¹"];

    private static readonly Measure Degree = new(Dimension.Angle, 1);

    /// <summary>Null for a unit that is not known. Case does not matter.</summary>
    public static Measure? Of(string unit)
    {
        var text = unit.Trim().ToLowerInvariant();
        if (Units.MetresIn(text) is { } metres)
            return new Measure(Dimension.Length, metres);
        if (Units.SecondsIn(text) is { } seconds)
            return new Measure(Dimension.Time, seconds);
        if (MetresPerSecondIn(text) is { } speed)
            return new Measure(Dimension.Speed, speed);
        return OfWord(text.Replace("°", "deg").Replace("º", "deg").Replace("_", "").Replace(" ", "").Replace(".", ""));
    }

    /// <summary>A force or a moment, such as "kN" or "kN·m". It is kept from <see cref="Of"/>, where "kn" is knots.</summary>
    public static Measure? OfLoad(string unit)
    {
        var text = string.Concat(unit.ToLowerInvariant().Where(letter => letter is not (' ' or '.' or '·' or '*' or '-')));
        if (NewtonsIn(text) is { } force)
            return new Measure(Dimension.Force, force);

        var arm = text.EndsWith("ft", StringComparison.Ordinal) ? "ft" : "m";
        return text.EndsWith(arm, StringComparison.Ordinal) && NewtonsIn(text[..^arm.Length]) * Units.MetresIn(arm) is { } moment
            ? new Measure(Dimension.Moment, moment)
            : null;
    }

    /// <summary>A value in this unit, in another of the same dimension.</summary>
    public double Convert(double value, Measure to) => Zero == to.Zero
        ? Units.Convert(value, Size / to.Size)
        : Math.Round((value * Size + Zero - to.Zero) / to.Size, TemperatureDecimals);

    private static Measure? OfWord(string word) => word.Replace("degrees", "deg").Replace("degree", "deg") switch
    {
        "deg" or "degs" or "degt" or "degn" or "degtrue" or "degnorth" or "degtruenorth" => Degree,
        "rad" or "radian" or "radians" => new(Dimension.Angle, 180 / Math.PI),
        "mrad" => new(Dimension.Angle, 0.18 / Math.PI),
        "k" or "kelvin" or "degk" => new(Dimension.Temperature, 1),
        "c" or "degc" or "celsius" or "degcelsius" => new(Dimension.Temperature, 1, FreezingKelvin),
        "f" or "degf" or "fahrenheit" or "degfahrenheit" =>
            new(Dimension.Temperature, KelvinPerFahrenheit, FreezingKelvin - FreezingFahrenheit * KelvinPerFahrenheit),
        "pa" or "pascal" or "pascals" or "n/m2" or "n/m^2" or "n/m²" => new(Dimension.Pressure, 1),
        "hpa" or "mb" or "mbar" or "millibar" or "millibars" => new(Dimension.Pressure, 1e2),
        "kpa" or "kn/m2" or "kn/m^2" or "kn/m²" => new(Dimension.Pressure, 1e3),
        "mpa" or "n/mm2" or "n/mm^2" or "n/mm²" => new(Dimension.Pressure, 1e6),
        "gpa" => new(Dimension.Pressure, 1e9),
        "psi" => new(Dimension.Pressure, PascalsPerPsi),
        "ksi" => new(Dimension.Pressure, 1e3 * PascalsPerPsi),
        "dbar" => new(Dimension.Pressure, 1e4),
        "bar" => new(Dimension.Pressure, 1e5),
        "inhg" => new(Dimension.Pressure, PascalsPerInchOfMercury),
        _ => null,
    };

    private static double? NewtonsIn(string word) => word switch
    {
        "n" => 1,
        "kn" => 1e3,
        "mn" => 1e6,
        "lbf" => NewtonsPerPound,
        "kip" or "kips" => 1e3 * NewtonsPerPound,
        _ => null,
    };

    private static double? MetresPerSecondIn(string text) => text switch
    {
        "kn" or "kt" or "kts" or "knot" or "knots" => MetresPerNauticalMile / TimeSpan.SecondsPerHour,
        "mph" or "mi/h" or "miles/hour" or "miles per hour" => MetresPerMile / TimeSpan.SecondsPerHour,
        "kph" or "kmh" or "kmph" => MetresPerKilometre / TimeSpan.SecondsPerHour,
        "mps" => 1,
        _ => LengthOverTime(text.Replace("_per_", "/").Replace(" per ", "/")),
    };

    /// <summary>Reads "cm/s", "m s-1", "m.s^-1" and "ms-1".</summary>
    private static double? LengthOverTime(string text)
    {
        var slash = text.LastIndexOf('/');
        if (slash >= 0)
            return Units.MetresIn(text[..slash]) / Units.SecondsIn(text[(slash + 1)..]);
        if (Array.Find(Inverses, inverse => text.EndsWith(inverse, StringComparison.Ordinal)) is not { } ending)
            return null;

        var product = text[..^ending.Length];
        var gap = product.AsSpan().LastIndexOfAny(" .*·_");
        if (gap >= 0)
            return Units.MetresIn(product[..gap]) / Units.SecondsIn(product[(gap + 1)..]);
        return product.Length < 2 ? null : Units.MetresIn(product[..^1]) / Units.SecondsIn(product[^1..]);
    }
}
