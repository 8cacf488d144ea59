using System.Text.RegularExpressions;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Recognises a table of spectra: its header names the time and then frequencies, and no Hs.</summary>
internal static partial class SpectrumHeader
{
    /// <summary>A band reaches halfway to its neighbour, so it needs one.</summary>
    public const int LeastBands = 2;

    /// <summary>Hertz. The bands of a sea start under the first and end under the second. Other numbers may be depths or periods.</summary>
    private const double HighestStart = 0.5, HighestEnd = 10;

    /// <summary>In NDBC's realtime header this follows the name of the first value, as in "&lt; spec_1 (freq_1) ... &gt;".</summary>
    private const string FirstPairedFrequency = "(freq_1)";

    /// <summary>Null for any other table.</summary>
    /// <param name="usualHeader">The row that would be the header of any other table.</param>
    public static TableLayout? LayoutOf(InputFile file, TopRows top, Row? usualHeader, RecordOptions options)
    {
        var usualNames = usualHeader is null ? [] : top.NamesIn(usualHeader);
        var namesHs = top.NamesHs(usualNames);
        var namesTime = TopRows.NamesTime(usualNames) && Math.Abs(usualNames.Length - top.Width) <= 1;
        if (namesHs && namesTime)
            return null;

        foreach (var row in top.Above(top.Data[^1]))
        {
            if ((Paired(top, row) ?? WithFrequencies(top, row, options)) is { } layout)
            {
                var hasHsBelow = namesHs && usualHeader!.Line >= row.Line;
                var columns = layout.Spectra! with { IsDirectional = DirectionalFile.Is(file, layout) };
                return hasHsBelow ? null : layout with { Spectra = columns };
            }

            // What follows a header that names the time is data, whatever it looks like.
            if (row == usualHeader && namesTime)
                break;
        }

        return null;
    }

    /// <summary>Whether cells hold frequencies, and beside them only words.</summary>
    public static bool ListsFrequencies(string[] cells)
    {
        var others = Array.FindAll(cells, cell => double.IsNaN(FrequencyIn(cell)));
        var areWords = !Array.Exists(others, cell => Numbers.IsNumber(cell) || TopRows.IsDate(cell));
        return others.Length > 0 && cells.Length - others.Length >= LeastBands && areWords;
    }

    /// <summary>The number in a name such as ".0325", "0.03 Hz" or "f_0.03". NaN for any other name.</summary>
    public static double FrequencyIn(string name) =>
        FrequencyName().Match(name) is { Success: true } match ? Numbers.ParseOrNaN(match.Groups["number"].Value) : double.NaN;

    /// <summary>The name of the first value in a header of NDBC's realtime files. Null for any other header.</summary>
    public static string? FirstPairedName(Row header)
    {
        var at = Array.IndexOf(header.Cells, FirstPairedFrequency);
        return at > 0 ? header[at - 1] : null;
    }

    private static TableLayout? Paired(TopRows top, Row header)
    {
        if (FirstPairedName(header) is not { } firstValue)
            return null;

        string[] names = [.. header.Cells.TakeWhile(cell => cell != "<" && cell != firstValue)];
        if (!TopRows.NamesTime(names))
            return null;

        return TableLayout.Under(header, top) with
        {
            ColumnNames = Array.ConvertAll(names, name => ColumnName.Of(name)),
            Spectra = new SpectrumColumns(names.Length, []),
        };
    }

    private static TableLayout? WithFrequencies(TopRows top, Row header, RecordOptions options)
    {
        if (!ListsFrequencies(top.NamesIn(header)))
            return null;

        var layout = TableLayout.Under(header, top);
        var names = Array.ConvertAll(layout.ColumnNames, name => name.Text);
        var all = Array.ConvertAll(names, FrequencyIn);

        // A column for 0 Hz holds the mean level and no waves, so the bands start after it.
        var first = Array.FindIndex(all, frequency => frequency > 0);
        if (first < 0)
            return null;

        // An outer band whose name is damaged is taken in, so that it is refused and its energy is not lost in silence.
        bool IsDamaged(int column) => column > 0 && column < names.Length && double.IsNaN(all[column])
            && MayHaveBeenFrequency(names[column]) && layout.Sample.Exists(row => Numbers.IsNumber(row[column]));
        var end = Array.FindLastIndex(all, double.IsFinite) + 1;
        first -= IsDamaged(first - 1) ? 1 : 0;
        end += IsDamaged(end) ? 1 : 0;

        var frequencies = all[first..end];
        var spectra = layout with { Spectra = new SpectrumColumns(first, frequencies) };
        var perHertz = SpectrumUnits.MayBeRadians(spectra) ? Math.Tau : 1;
        var numbers = Array.FindAll(frequencies, double.IsFinite);
        var areOfWaves = numbers.Length >= LeastBands && numbers.Min() < HighestStart * perHertz && numbers.Max() <= HighestEnd * perHertz;

        // The column of dates may have any name, or none, as pandas writes it.
        var hasTime = TopRows.NamesTime(names) || options.Time is not null || Array.Exists(layout.Sample[0].Cells, TopRows.IsDate);
        return areOfWaves && hasTime && !top.NamesHs(names) ? spectra : null;
    }

    /// <summary>NDBC's "mm" is the minute here, although it stands for no value in a row of data.</summary>
    private static bool MayHaveBeenFrequency(string name) =>
        (Numbers.IsMissing(name) && !name.Equals("mm", StringComparison.OrdinalIgnoreCase)) || DamagedFrequency().IsMatch(name);

    [GeneratedRegex(
        @"^(?:(?:f|freq|frequency|s|e|x)[ _=(]*)?(?<number>[0-9]*[.,]?[0-9]+(?:e[-+]?[0-9]+)?)[ _(\[]*(?:hz|rad/s)?[)\]]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex FrequencyName();

    /// <summary>A decimal number with something before or after it, or an infinity. A name such as "Tm0,2" is none.</summary>
    [GeneratedRegex(@"^\d*[.,．]\d|\s\d*[.,]\d+$|^[Ii]nf(inity)?$")]
    private static partial Regex DamagedFrequency();
}
