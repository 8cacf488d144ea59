using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>The units of a file's frequencies and densities. A density is for each unit of the file's frequencies.</summary>
/// <param name="Length">The unit whose square the densities are in.</param>
/// <param name="Metres">The size of that unit.</param>
internal sealed partial record SpectrumUnits(bool InRadians, string Length, double Metres)
{
    /// <summary>Hertz. Bands that start above the first and end above the second are more likely in rad/s.</summary>
    private const double UsualStart = 0.09, UsualEnd = 1.5;

    public string OfFrequency => InRadians ? "rad/s" : "Hz";

    public string OfDensity => InRadians ? $"{Length}² s/rad" : $"{Length}²/Hz";

    /// <summary>What a density of the file is multiplied by, to be in m² for each rad/s.</summary>
    public double DensityFactor => Metres * Metres / (InRadians ? 1 : Math.Tau);

    /// <summary>Hertz, unless the file says rad/s. The frequencies' own names come before any other text.</summary>
    /// <exception cref="InputException">The file speaks of both.</exception>
    public static SpectrumUnits Of(InputFile file, TableLayout layout, RecordOptions options)
    {
        var names = layout.Spectra!.Positions.Select(position => layout.ColumnNames[position].Text).ToList();
        var texts = names.Exists(name => Radians().IsMatch(name) || Hertz().IsMatch(name)) ? names : TextsOf(layout);
        var inRadians = texts.Exists(Radians().IsMatch);
        if (inRadians && texts.Exists(Hertz().IsMatch))
        {
            throw file.Fault(
                layout.Header!.Line,
                "The file speaks of both Hz and rad/s, so the unit of its frequencies is not certain.",
                "Write one unit after each frequency, as in '0.05 Hz', and give the densities for each Hz or rad/s to match.");
        }

        var length = options.HsUnit ?? "m";
        return new SpectrumUnits(inRadians, length, HeightCleaner.MetresIn(file, length));
    }

    public static bool MayBeRadians(TableLayout layout) => TextsOf(layout).Exists(Radians().IsMatch);

    /// <summary>Warns where Hz or m² was assumed, and the file suggests another unit.</summary>
    public void Review(InputFile file, TableLayout layout, RecordOptions options, AccountBuilder account)
    {
        var texts = TextsOf(layout);
        if (!InRadians && !texts.Exists(Hertz().IsMatch) && layout.Spectra!.Frequencies is [> UsualStart, .., > UsualEnd])
        {
            account.Warn(
                "unit_assumed",
                $"The frequencies of {file.ShortName()} were read as Hz, although they look like rad/s.",
                "Write the unit in the header, or in a line above it such as '# rad/s'.");
        }

        if (options.HsUnit is null && texts.Find(OtherArea().IsMatch) is { } clue)
        {
            account.Warn(
                "unit_assumed",
                $"The densities were read as {OfDensity}, although {file.ShortName()} says {Wording.Quote(clue)}.",
                "State the unit of length that they are the square of, as in `columns: {hs_unit: cm}`.");
        }
    }

    /// <summary>The lines above the data, and the names up to the last frequency. Later columns have their own units.</summary>
    private static List<string> TextsOf(TableLayout layout)
    {
        var end = layout.Spectra!.First + layout.Spectra.Frequencies.Length;
        return [.. layout.Remarks, .. layout.ColumnNames.Take(end).Select(name => name.Text)];
    }

    /// <summary>Such as "rad/s", "rad s-1", "radians per second" and "m2 s/rad".</summary>
    [GeneratedRegex(@"(?<![a-z])rad(ians?)?(/|[ _.]|[ _]per[ _]| / )s(ec(ond)?)?(?![a-z])|s/rad(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Radians();

    [GeneratedRegex("(?<![a-z])(hz|hertz)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Hertz();

    [GeneratedRegex(@"(?<![a-z])(cm|ft)(²|(\^|\*\*)?2)", RegexOptions.IgnoreCase)]
    private static partial Regex OtherArea();
}
