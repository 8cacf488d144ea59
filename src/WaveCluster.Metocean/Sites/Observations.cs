using System.Collections.Concurrent;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>The selected rows of a record, as complete sea states. Immutable, and safe to share between threads.</summary>
public sealed class Observations
{
    private readonly double? seaStateHours;
    private readonly Once<Func<double, double>> medianPeriod;
    private readonly Once<int[]> rising;
    private readonly Once<StateList> climate;
    private readonly ConcurrentDictionary<StormRule, Once<Storm[]>> storms = new();
    private readonly ConcurrentDictionary<StormRule, Once<(double, int)[]>> risingPeaks = new();
    private readonly ConcurrentDictionary<double, Once<int[]>> peakRows = new();
    private readonly ConcurrentDictionary<double, double> percentiles = new();
    private readonly Once<StormPartition> partition;

    /// <param name="seaStateHours">The duration of a sea state, where it is not the record's own step. Above 0.</param>
    public Observations(SeaRecord record, Spectrum spectrum, Selection selection = default, double? seaStateHours = null)
        : this(record, RecordView.Waves, spectrum, selection, seaStateHours)
    {
    }

    /// <param name="record">The rows of the view. Where it has no sea states, nothing may be asked of those.</param>
    internal Observations(SeaRecord record, RecordView view, Spectrum spectrum, Selection selection = default, double? seaStateHours = null)
        : this(record, new StudiedColumn(record, view), new RecordCalendar(record), spectrum, selection, seaStateHours)
    {
    }

    private Observations(
        SeaRecord record, StudiedColumn studied, RecordCalendar calendar, Spectrum spectrum, Selection selection, double? seaStateHours)
    {
        Studied = studied;
        this.seaStateHours = Require.PositiveOrNull(seaStateHours);
        Record = record;
        Further = FurtherVariables.Of(this);
        Spectrum = spectrum;
        Selection = selection;
        HasTp = HasAnyValue(record.Tp);
        HasTz = HasAnyValue(record.Tz);
        HasDirection = HasAnyValue(record.Direction);
        Calendar = calendar;
        Rows = SelectRows();
        ShareInNoSector = selection.Sector is null ? 0 : ShareWithoutDirection();
        medianPeriod = new(() => RecordPeriods.MedianByHs(record.Hs, HasTp ? record.Tp : record.Tz));
        rising = new(SortByHs);
        climate = new(() => ClimateOf(Rising.Span));
        partition = new(() => new StormPartition(this));
    }

    public SeaRecord Record { get; }

    public Spectrum Spectrum { get; }

    public Selection Selection { get; }

    public RecordCalendar Calendar { get; }

    /// <summary>The selected rows, in order of time, calms included.</summary>
    public ReadOnlyMemory<int> Rows { get; }

    public bool HasTp { get; }

    public bool HasTz { get; }

    public bool HasDirection { get; }

    /// <summary>Where a sector is selected, the share of the selected months' rows with waves that have no direction.</summary>
    public double ShareInNoSector { get; }

    /// <summary>The period that the record gives: Tp where it has both, and null where it has none.</summary>
    public PeriodKind? Period => HasTp ? PeriodKind.Tp : HasTz ? PeriodKind.Tz : null;

    /// <summary>Whether <see cref="Rows"/> leaves none of the record's out.</summary>
    internal bool HasAllRows => Rows.Length == Record.Count;

    /// <summary>The variable in which storms are found. It is Hs, unless an analysis names another.</summary>
    internal StudiedColumn Studied { get; }

    /// <summary>The selected rows that are not calms, by rising Hs.</summary>
    internal ReadOnlyMemory<int> Rising => rising.Value;

    internal StateList Climate => climate.Value;

    internal StormPartition Partition => partition.Value;

    /// <summary>Null where the record has only waves.</summary>
    internal FurtherVariables? Further { get; }

    /// <summary>A row's own periods; a missing one follows from the other, or from the median of its Hs class.</summary>
    /// <exception cref="NotComputableException">The record has no periods.</exception>
    public SeaState this[int row]
    {
        get
        {
            var tp = HasTp ? Record.Tp.Span[row] : double.NaN;
            var tz = HasTz ? Record.Tz.Span[row] : double.NaN;
            var sea = Complete(Record.Hs.Span[row], tp, tz, HoursOf(row) * Conventions.SecondsPerHour);
            return sea with { Direction = DirectionOf(row), Further = Further?.In(row) };
        }
    }

    /// <summary>The row's period as measured, converted where the record has only the other kind; NaN where it has none.</summary>
    public double MeasuredPeriod(int row, PeriodKind kind)
    {
        if (kind == PeriodKind.Tp ? HasTp : HasTz) return (kind == PeriodKind.Tp ? Record.Tp : Record.Tz).Span[row];
        return Period is { } other && MeasuredPeriod(row, other) > 0 ? this[row].Period(kind) : double.NaN;
    }

    public double DirectionOf(int row) => HasDirection ? Record.Direction.Span[row] : double.NaN;

    /// <summary>How long the row's sea state lasts.</summary>
    public double HoursOf(int row) => seaStateHours ?? Record.Hours.Span[row];

    /// <summary>How many sea states the row stands for: 1, unless their duration is not the record's step.</summary>
    public double StatesOf(int row) => Record.Hours.Span[row] / HoursOf(row);

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Storm> Storms(StormRule rule) => storms.GetOrAdd(rule, _ => new(() => Series.OfStudied(this).Storms(rule))).Value;

    /// <summary>The peak of each of those storms, rising, with the place of its year in the calendar.</summary>
    internal (double Value, int YearIndex)[] RisingPeaks(StormRule rule)
    {
        (double, int)[] Sort() =>
            [.. Storms(rule).OrderBy(storm => storm.PeakHs).Select(storm => (storm.PeakHs, Calendar.YearIndexOf(storm.PeakRow)))];
        return risingPeaks.GetOrAdd(rule, _ => new(Sort)).Value;
    }

    /// <summary>A sea state in which a period that is NaN follows from the other, or from the median of the record's Hs class.</summary>
    /// <exception cref="NotComputableException">Both are NaN, and the record has no periods.</exception>
    internal SeaState Complete(double hs, double tp, double tz, double seconds) => (tp > 0, tz > 0) switch
    {
        (true, true) => new SeaState(hs, tp, tz, seconds),
        (true, false) => Spectrum.SeaState(hs, tp, PeriodKind.Tp, seconds),
        (false, true) => Spectrum.SeaState(hs, tz, PeriodKind.Tz, seconds),
        _ => Period is { } kind ? Spectrum.SeaState(hs, medianPeriod.Value(hs), kind, seconds) : throw NoPeriods(),
    };

    /// <summary>Another selection from the same record.</summary>
    internal Observations With(Selection selection) => new(Record, Studied, Calendar, Spectrum, selection, seaStateHours);

    /// <summary>The <see cref="Series.PeakRows"/> of the studied variable.</summary>
    internal IReadOnlyList<int> PeakRows(double separationHours) =>
        peakRows.GetOrAdd(separationHours, _ => new(() => Series.OfStudied(this).PeakRows(separationHours))).Value;

    /// <summary>The <see cref="Series.Percentile"/> of the studied variable.</summary>
    internal double AtPercentile(double percent) => percentiles.GetOrAdd(percent, Series.OfStudied(this).Percentile);

    /// <summary>
    /// The level from which the size of a storm is judged: 0 for the high values of a magnitude. Other variables, such as a pressure or a
    /// water level, have no such zero, and are judged from their median.
    /// </summary>
    internal double Origin() => Studied.View is { Studied.Kind: VariableKind.Magnitude, IsOfLowerTail: false } ? 0 : AtPercentile(50);

    internal static NotComputableException NoPeriods() =>
        new("The record has no wave periods, which this needs. Name their column under site.columns, or give the model's periods.");

    /// <summary>The selected rows of the calendar's years from one place up to another, which is not included.</summary>
    internal ReadOnlyMemory<int> RowsOfYears(int firstIndex, int endIndex)
    {
        int SelectedBefore(int yearIndex)
        {
            var found = Rows.Span.BinarySearch(Calendar.FirstRowOfYear(yearIndex));
            return found >= 0 ? found : ~found;
        }

        return Rows[SelectedBefore(firstIndex)..SelectedBefore(endIndex)];
    }

    /// <summary>A row's sea state, and how many of it come in a year.</summary>
    internal (SeaState Sea, double Weight) Weighted(int row) => (this[row], StatesOf(row) / Calendar.YearsObserved);

    /// <param name="rows">By rising Hs.</param>
    internal StateList ClimateOf(ReadOnlySpan<int> rows)
    {
        var falling = rows.ToArray();
        Array.Reverse(falling);
        return new StateList(falling.Length, i => Weighted(falling[i]), new RecordRows(this, [.. falling]));
    }

    private static bool HasAnyValue(ReadOnlyMemory<double> column) => column.Span.ContainsAnyExcept(double.NaN);

    private int[] SelectRows()
    {
        if (Selection == default)
            return Enumerable.Range(0, Record.Count).ToArray();

        var rows = new List<int>(Record.Count);
        var selection = Selection;
        foreach (var month in Calendar.Months.Where(month => Selection.HoldsMonth(month.Month)))
        {
            for (var row = month.Start; row < month.End; row++)
            {
                if (selection.Sector is not { } sector || sector.Holds(Studied.DirectionOf(row))) rows.Add(row);
            }
        }

        return [.. rows];
    }

    private double ShareWithoutDirection()
    {
        var withWaves = 0;
        var withoutDirection = 0;
        foreach (var month in Calendar.Months.Where(month => Selection.HoldsMonth(month.Month)))
        {
            for (var row = month.Start; row < month.End; row++)
            {
                // A calm rightly has no direction, and takes nothing from any sector's rates.
                if (Studied.IsStill(row)) continue;
                withWaves++;
                if (double.IsNaN(Studied.DirectionOf(row))) withoutDirection++;
            }
        }

        return (double)withoutDirection / Math.Max(1, withWaves);
    }

    private int[] SortByHs()
    {
        var rows = Rows.ToArray();
        var heights = new double[Rows.Length];
        for (var i = 0; i < rows.Length; i++) heights[i] = Record.Hs.Span[rows[i]];
        Array.Sort(heights, rows);
        var calms = heights.AsSpan().LastIndexOf(0.0) + 1;
        return rows[calms..];
    }
}
