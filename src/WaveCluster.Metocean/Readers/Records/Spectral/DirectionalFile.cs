using System.Text.RegularExpressions;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Tells NDBC's files of directions (swdir, swdir2) and spreading (swr1, swr2) from its densities, which look alike.</summary>
internal static partial class DirectionalFile
{
    public const string Content = "a direction or a spreading coefficient for each frequency (NDBC's swdir, swdir2, swr1 or swr2)";

    public const string Remedy = "Give the file of densities: NDBC's swden, with a w in its name as in 46042w1996.txt.gz, or data_spec.";

    /// <summary>Degrees. The coefficients are in hundredths, so they stay under this too.</summary>
    private const double LargestValue = 360;

    /// <summary>Hertz, and m²/Hz. Waves break long before a band above the first has the second as its density.</summary>
    private const double TailStart = 0.3, ImpossibleInTail = 10;

    /// <summary>NDBC's files have 38 bands or more. A few whole numbers in a smaller table may be densities.</summary>
    private const int LeastBands = 30;

    public static bool Is(InputFile file, TableLayout layout)
    {
        var columns = layout.Spectra!;
        if (columns.IsPaired)
            return !SpectrumHeader.FirstPairedName(layout.Header!)!.Contains("spec", StringComparison.OrdinalIgnoreCase);

        var hasNdbcTimes = layout.ColumnNames is [{ Key: "yy" or "yyyy" }, { Key: "mm" }, ..];
        return (hasNdbcTimes && NdbcName().IsMatch(file.ShortName())) || HasDirectionalValues(layout, columns);
    }

    /// <summary>Whether the first rows hold only whole numbers, which do not die away at high frequencies as densities do.</summary>
    private static bool HasDirectionalValues(TableLayout layout, SpectrumColumns columns)
    {
        List<double> ValuesAt(IEnumerable<int> positions) =>
        [
            .. layout.Sample.SelectMany(row => positions.Select(position => Numbers.ParseOrNaN(row[position])))
                .Where(value => value is >= 0 and <= LargestValue),
        ];

        var tail = ValuesAt(columns.Positions.Where(position => columns.Frequencies[position - columns.First] > TailStart));
        return columns.Frequencies.Length >= LeastBands && !SpectrumUnits.MayBeRadians(layout)
            && tail.Count > 0 && tail.Average() >= ImpossibleInTail && ValuesAt(columns.Positions).TrueForAll(double.IsInteger);
    }

    /// <summary>A station, the letter of the quantity and a year, as in 46042d1996; or the quantity's own name.</summary>
    [GeneratedRegex("^[a-z0-9]{5}[dijk]b?[0-9]{4}(?![0-9])|swdir|swr[12]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NdbcName();
}
