using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Reads the densities of one row after another as the file writes them, with the bands that they belong to.</summary>
internal sealed class DensityCells
{
    /// <summary>A row that repeats one usual code from this size up is missing, although one band alone may have such a density.</summary>
    private const double LeastCodeOfRow = 99;

    /// <summary>The codes at the ends of a 16-bit integer, and all larger ones, start here. No density comes near it.</summary>
    private const double LeastLargeCode = 32_766;

    private readonly InputFile file;
    private readonly SpectrumColumns columns;
    private readonly SpectrumUnits units;
    private readonly SpectrumStore store;
    private readonly MissingCodes codes;
    private double[] values;
    private double[] pairedFrequencies = [];
    private int count;

    /// <summary>How many pairs the row before had, if it was taken to be cut short. Otherwise 0.</summary>
    private int pairsOfShortRow;

    /// <exception cref="InputException">The frequencies of the header do not rise.</exception>
    public DensityCells(InputFile file, TableLayout layout, SpectrumUnits units, SpectrumStore store, MissingCodes codes)
    {
        this.file = file;
        this.units = units;
        this.store = store;
        this.codes = codes;
        columns = layout.Spectra!;
        values = new double[columns.Frequencies.Length];
        if (columns.IsPaired)
            return;

        var line = layout.Header!.Line;
        var stray = Array.FindIndex(columns.Frequencies, double.IsNaN);
        if (stray >= 0)
            throw NoFrequency(line, layout.ColumnNames[columns.First + stray].Text);

        Bands = BandsOf(columns.Frequencies, line);
    }

    /// <summary>Those of the last row that had any.</summary>
    public FileBands? Bands { get; private set; }

    /// <summary>Those of the last row, with NaN for each missing one. The next row overwrites them.</summary>
    public Span<double> Values => values.AsSpan(0, count);

    /// <summary>Whether the last row ended before its last band.</summary>
    public bool IsCutShort { get; private set; }

    /// <exception cref="InputException">A cell is no number, or the row's own frequencies do not rise.</exception>
    [MethodImpl(HotPath.Compiled)]
    public void Read(RowReader row)
    {
        if (columns.IsPaired)
        {
            ReadPairs(row);
        }
        else
        {
            count = values.Length;
            for (var band = 0; band < count; band++)
                values[band] = DensityIn(row[columns.First + band], row.Line);
            IsCutShort = row.Count < columns.First + count;
        }

        // Most spectra have some bands of 0, so a 0 that the study lists as missing stands only for a whole row.
        var isOneValue = count > 0 && !Values.ContainsAnyExcept(values[0]);
        if (isOneValue && (codes.Lists(values[0]) || (values[0] >= LeastCodeOfRow && MissingCodes.IsUsual(values[0]))))
            Values.Fill(double.NaN);
    }

    [MethodImpl(HotPath.Compiled)]
    private void ReadPairs(RowReader row)
    {
        var cells = Math.Max(0, row.Count - columns.First);
        count = (cells + 1) / 2;
        if (values.Length < count)
        {
            values = new double[count];
            pairedFrequencies = new double[count];
        }

        var endsInPair = cells % 2 == 1 || row[row.Count - 1] is not [.., ')'];
        for (var band = 0; band < count; band++)
        {
            var at = columns.First + 2 * band;
            values[band] = DensityIn(row[at], row.Line);
            if (band < count - 1 || !endsInPair)
                pairedFrequencies[band] = FrequencyIn(row[at + 1], row.Line);
        }

        // The bands may change within a file. A lone row with only the first of the bands before it has lost its end.
        var frequencies = pairedFrequencies.AsSpan(0, count);
        var lacksEnd = Bands is not null && count < Bands.Frequencies.Length && Bands.Frequencies.StartsWith(frequencies);
        IsCutShort = endsInPair || count < SpectrumHeader.LeastBands || (lacksEnd && count != pairsOfShortRow);
        pairsOfShortRow = IsCutShort ? count : 0;
        if (!IsCutShort && (Bands is null || !frequencies.SequenceEqual(Bands.Frequencies)))
            Bands = BandsOf(frequencies.ToArray(), row.Line);
    }

    [MethodImpl(HotPath.Compiled)]
    private double DensityIn(ReadOnlySpan<char> cell, int line)
    {
        if (Numbers.TryParse(cell, out var value))
            return IsCode(value) ? double.NaN : value;
        if (Numbers.IsMissing(cell) || codes.Lists(cell.ToString()))
            return double.NaN;

        throw file.Fault(
            line,
            $"The density {Wording.Quote(cell)} is not a number.",
            "Correct it or, if it stands for no value, list it: `columns: {missing: [CODE]}`.");
    }

    /// <summary>A storm's peak passes 99 m²/Hz and may pass 999, so of the positive codes only these exact ones count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsCode(double value) =>
        value is 999 or 999.9 or 999.99 or 9999 or 9999.9 or 9999.99 or >= LeastLargeCode
        || (value < 0 && MissingCodes.IsUsual(value))
        || (value != 0 && codes.Lists(value));

    private double FrequencyIn(ReadOnlySpan<char> cell, int line) =>
        cell is ['(', .. var number, ')'] && Numbers.TryParse(number, out var frequency) && frequency > 0
            ? frequency
            : throw NoFrequency(line, cell.ToString());

    private InputException NoFrequency(int line, string text) =>
        file.Fault(line, $"{Wording.Quote(text)} stands among the frequencies, but is none.", "Write it like the others.");

    private FileBands BandsOf(double[] frequencies, int line)
    {
        for (var band = 1; band < frequencies.Length; band++)
        {
            if (frequencies[band] <= frequencies[band - 1])
            {
                throw file.Fault(
                    line,
                    $"The frequencies do not rise: {frequencies[band]} follows {frequencies[band - 1]}.",
                    "Give each band once, with the lowest frequency first.");
            }
        }

        return new FileBands(frequencies, units, store);
    }
}
