using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.Tabular;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Reads the rows of one table of spectra as sea states, and keeps each row's spectrum.</summary>
internal sealed class SpectrumPlan : IColumnPlan
{
    /// <summary>What the account gives as the column of Hs, Tp and Tz.</summary>
    private const string Source = "spectrum";

    /// <summary>A realtime file may change its bands. The account names so many sets.</summary>
    private const int MostBandsNoted = 3;

    private readonly InputFile file;
    private readonly TableLayout layout;
    private readonly SpectrumStore store;
    private readonly SpectrumUnits units;
    private readonly DensityCells cells;
    private readonly TailReview tail = new();
    private readonly SeriesColumn heights;
    private readonly SeriesColumn peakPeriods;
    private readonly SeriesColumn crossingPeriods;
    private readonly SeriesColumn places;
    private readonly HashSet<string> bandsUsed = [];
    private FileBands? lastBands;

    /// <exception cref="InputException">The frequencies do not rise, or their unit is in doubt.</exception>
    public SpectrumPlan(InputFile file, TableLayout layout, Intake intake)
    {
        this.file = file;
        this.layout = layout;
        intake.Spectra ??= new SpectrumStore();
        store = intake.Spectra;
        units = SpectrumUnits.Of(file, layout, intake.Options);
        cells = new DensityCells(file, layout, units, store, intake.MissingCodesOf(Variable.Hs));
        heights = intake.Series.ColumnOf(Variable.Hs);
        peakPeriods = intake.Series.ColumnOf(Variable.Tp);
        crossingPeriods = intake.Series.ColumnOf(Variable.Tz);
        places = intake.Series.ColumnOf(SpectrumStore.Place);
    }

    /// <summary>The first band stands for the column of Hs, by which a row of data is told from a remark.</summary>
    public ChosenColumn[] Choose(FileColumns columns, Intake intake) => [new(layout.Spectra!.First, ColumnName.Of(Source), Quantity.Hs)];

    /// <summary>Whether a row below the header is that header again, as where files were joined.</summary>
    /// <exception cref="InputException">It is a header with other frequencies or other columns.</exception>
    public bool IsRepeatedHeader(RowReader reader)
    {
        if (reader[0] is [>= '0' and <= '9', ..] && !reader.IsComment)
            return false;

        var row = reader.Keep();
        if (row.Cells.SequenceEqual(layout.Header!.Cells))
            return true;

        var namesBands = SpectrumHeader.FirstPairedName(row) is not null || SpectrumHeader.ListsFrequencies(row.Cells);
        if (namesBands && TopRows.NamesTime(row.Cells))
            throw TableRecordReader.SecondHeader(file, row.Line);

        return false;
    }

    /// <summary>Fills a row of the series. One whose densities are all missing stays empty.</summary>
    [MethodImpl(HotPath.Compiled)]
    public void Read(RowReader row, int index)
    {
        cells.Read(row);
        var densities = cells.Values;
        if (!densities.ContainsAnyExcept(double.NaN))
            return;

        if (FlawOf(densities) is { } flaw)
        {
            Reject(flaw, row.Line, index);
            return;
        }

        var factor = units.DensityFactor;
        foreach (ref var density in densities)
            density *= factor;

        var bands = cells.Bands!;
        var (hs, tp, tz) = bands.SeaStateOf(densities);
        tail.Add(bands.Bands, densities);
        NoteBands(bands);
        if (hs > HeightCleaner.Highest)
        {
            Reject(SpectrumFlaw.TooHigh, row.Line, index);
            return;
        }

        heights.Values[index] = hs;
        peakPeriods.Values[index] = PossibleOrNaN(tp);
        crossingPeriods.Values[index] = PossibleOrNaN(tz);
        places.Values[index] = store.Add(file, bands.Bands, densities);
    }

    public string Clean(FileRows rows, ChosenColumn[] columns, IReadOnlyList<LabelColumn> labels)
    {
        rows.Apply(labels);
        units.Review(file, layout, rows.Options, rows.Account);
        tail.Write(file, rows.Account);
        rows.Account.Origins.Add(new Origin(Variable.Hs, Source, "4√m0"));
        rows.Account.Origins.Add(new Origin(Variable.Tp, Source, "the band with the largest density"));
        rows.Account.Origins.Add(new Origin(Variable.Tz, Source, "2π√(m0/m2)"));
        return bandsUsed.Count == 0
            ? "no whole spectrum"
            : $"spectra in {units.OfDensity} over {Wording.Some(bandsUsed, MostBandsNoted)}, each density constant over its band; "
                + "Hs = 4√m0, Tp of the band with the largest density, Tz = 2π√(m0/m2)";
    }

    /// <summary>A buoy's drift may put the peak into a band that is longer than any swell.</summary>
    private static double PossibleOrNaN(double period) =>
        period is > PeriodCleaner.Shortest and <= PeriodCleaner.Longest ? period : double.NaN;

    [MethodImpl(HotPath.Compiled)]
    private SpectrumFlaw? FlawOf(ReadOnlySpan<double> densities)
    {
        if (cells.IsCutShort)
            return SpectrumFlaw.CutShort;

        foreach (var density in densities)
        {
            if (double.IsNaN(density))
                return SpectrumFlaw.BandsMissing;
            if (density < 0)
                return SpectrumFlaw.NegativeDensity;
        }

        return null;
    }

    /// <summary>The row was measured in waves, so its time is a gap even where missing rows are calms.</summary>
    private void Reject(SpectrumFlaw flaw, int line, int index)
    {
        store.Broken.Add(flaw, file, line);
        heights.Values[index] = Series.Rejected;
    }

    private void NoteBands(FileBands bands)
    {
        if (bands == lastBands)
            return;

        lastBands = bands;
        bandsUsed.Add(bands.Description);
    }
}
