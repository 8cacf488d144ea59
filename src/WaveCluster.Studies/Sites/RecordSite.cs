using System.Collections.Concurrent;
using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;

namespace WaveCluster.Studies.Sites;

/// <summary>A site with a time series of sea states.</summary>
internal sealed class RecordSite : Site
{
    /// <summary>A selection, or the fit of a model, needs so many.</summary>
    private const int LeastSeaStates = 30;

    /// <summary>A sector cannot be used where more than this share of the sea states have no direction.</summary>
    private const double MostUndirected = 0.5;

    private readonly RecordSample sample;

    /// <summary>How often each calendar year is taken. Null for the record itself.</summary>
    private readonly int[]? yearCounts;

    /// <summary>Its months and sectors, which the tasks of a sweep share as they do the site. Most resamples never have any.</summary>
    private ConcurrentDictionary<SiteSettings, Once<RecordSite>>? groups;

    /// <summary>The site that this one is a month or a sector of. Null for any other.</summary>
    private RecordSite? parent;

    private RecordSite(SiteSettings settings, Spectrum spectrum, Observations observations, int[]? yearCounts)
        : base(settings, spectrum)
    {
        this.yearCounts = yearCounts;
        sample = new RecordSample(observations, yearCounts);
    }

    public override Observations Observations => sample.Observations;

    public override RecordSample Record => WhyUnusable() is { } cause ? throw new NotComputableException(cause) : sample;

    public override double? Years => sample.Years;

    public override double? YearsOfModel => Settings.FitYears is { } span ? sample.Between(span.First, span.Last).Years : Years;

    /// <summary>Where the record's step changes, this is its mean.</summary>
    public override double? SeaStateHours => Settings.SeaStateHours ?? Observations.Calendar.HoursByYear.Sum() / Observations.Record.Count;

    public override int Draws => Observations.Calendar.Years.Count;

    /// <summary>The site that it is a month or a sector of, with the same years; or else itself.</summary>
    public RecordSite Whole => parent?.ResampledAs(this) ?? this;

    public override bool IsGroup => parent is not null;

    public bool LacksMostDirections => Observations.ShareInNoSector > MostUndirected;

    protected override PeriodKind? OwnPeriod => Observations.Period;

    private string RowsNoun => Observations.Studied.View.HasSeaStates ? "sea states" : "rows";

    public static RecordSite Of(RecordSource source, SiteSettings settings, Spectrum spectrum, DataCache cache)
    {
        // Sites that differ only in these settings select the same rows.
        var selecting = settings with { Model = null, FitYears = null, FollowsNorsok = false, AllowsFewRows = false };
        var observations = cache.Get(selecting, () =>
        {
            var files = source.Open(cache);
            var view = settings.LeavesViewOpen ? files.MainView() : settings.View;
            var asRead = files.Read(view).Value;
            var record = settings.SpreadSeed is { } seed ? RecordPeriods.Spread(asRead, seed) : asRead;
            return new Observations(record, view, spectrum, settings.Selection, settings.SeaStateHours);
        });
        return new RecordSite(settings, spectrum, observations, yearCounts: null);
    }

    /// <summary>Why nothing can be computed from the selected rows. Null where they can be used.</summary>
    public string? WhyUnusable()
    {
        if (LacksMostDirections)
        {
            return $"Too little data: {100 * Observations.ShareInNoSector:0}% of the {RowsNoun} have no direction, so a sector's rates "
                + "would be far too low. Use only the years that have directions, or name their column under "
                + (Observations.Studied.View.SectorDirection == Variable.Direction ? "site.columns." : "site.variables.");
        }

        var selected = Observations.Rows.Length;
        var least = Settings.Selection == default ? 1 : Settings.AllowsFewRows ? 0 : LeastSeaStates;
        return selected < least
            ? $"Too little data: {selected} {RowsNoun} selected, and at least {least} are needed. Widen the months or the sector."
            : null;
    }

    /// <param name="settings">This site's own, with a narrower selection.</param>
    public RecordSite Group(SiteSettings settings) =>
        LazyInitializer.EnsureInitialized(ref groups, () => new()).GetOrAdd(settings, _ => new(() => Part(settings))).Value;

    public override RecordSite Resample(int[] counts) => new(Settings, Spectrum, Observations, counts) { parent = parent };

    /// <summary>This site with the same years as another selection from its record has.</summary>
    public RecordSite ResampledAs(RecordSite other) => other.yearCounts is { } counts ? Resample(counts) : this;

    protected override ModelData MakeModelData()
    {
        var data = new RecordData(Settings.FitYears is { } span ? Record.Between(span.First, span.Last) : Record);
        NotComputableException.ThrowIfFewer(
            data.Hs.Length, LeastSeaStates, "sea states to fit a model to", "Use a longer record or a wider selection.");
        return data;
    }

    protected override Climate MakeOwnClimate() => Record.Climate();

    protected override (double Hours, double PerYear) ModelStates()
    {
        var data = (RecordData)ModelData;
        return (data.SeaStateHours, data.StatesPerYear);
    }

    private RecordSite Part(SiteSettings settings) =>
        new(settings, Spectrum, Observations.With(settings.Selection), yearCounts) { parent = this };
}
