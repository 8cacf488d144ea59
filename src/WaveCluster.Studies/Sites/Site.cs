using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;

namespace WaveCluster.Studies.Sites;

/// <summary>Which sea states a sum is over.</summary>
internal enum Over
{
    Model,
    Record,
    Scatter,
}

/// <summary>A site's data, or one resample of them, and what follows from those alone. Safe to share between threads.</summary>
internal sealed class Site
{
    private const int LeastSeaStates = 30;

    private readonly RecordSample? sample;
    private readonly Once<ModelData> data;
    private readonly Once<JointModel> model;
    private readonly Once<Climate> modelClimate, ownClimate;

    private Site(SiteSettings settings, Spectrum spectrum, RecordSample? sample, ScatterDiagram? scatter, Sample? list)
    {
        (Settings, Spectrum, this.sample, Scatter, List) = (settings, spectrum, sample, scatter, list);
        data = new(ReadModelData);
        model = new(FitModel);
        modelClimate = new(() => new ModelClimate(Model));
        ownClimate = new(() => Scatter is null ? Record.Climate() : StateList.Of(Scatter, Spectrum, StatedHours));
    }

    public SiteSettings Settings { get; }

    public Spectrum Spectrum { get; }

    public ScatterDiagram? Scatter { get; }

    /// <summary>Peaks or annual maxima, rising.</summary>
    public Sample? List { get; }

    /// <summary>In a resample of a record, how often each year is taken.</summary>
    public int[]? Times { get; private init; }

    public Observations? Observations => sample?.Observations;

    /// <exception cref="NotComputableException">The selection leaves too few sea states.</exception>
    public RecordSample Record
    {
        get
        {
            var observations = sample!.Observations;
            if (observations.ShareInNoSector > 0.5)
            {
                throw new NotComputableException(
                    $"Too little data: {100 * observations.ShareInNoSector:0}% of the sea states have no direction, so a sector's rates "
                    + "would be far too low. Use only the years that have directions, or name their column under site.columns.");
            }

            var least = Settings.Selection == default ? 1 : LeastSeaStates;
            NotComputableException.ThrowIfFewer(observations.Rows.Length, least, "sea states selected", "Widen the months or the sector.");
            return sample;
        }
    }

    /// <summary>Observed years; null where the source does not tell.</summary>
    public double? Years => sample?.Years ?? (Settings.Source as SampleSource)?.PeakYears ?? List?.Values.Length;

    /// <summary>The period that results are given in.</summary>
    public PeriodKind Period => Observations?.Period ?? Scatter?.Period ?? ModelSettings.Kind ?? PeriodKind.Tp;

    public ModelSettings ModelSettings => Settings.Model ?? ModelSettings.Default;

    public ModelData ModelData => data.Value;

    /// <exception cref="NotComputableException">It cannot be fitted.</exception>
    public JointModel Model => model.Value;

    /// <summary>What a resample draws from: calendar years, or the values of a list.</summary>
    public int Draws => Observations?.Calendar.Years.Count ?? List!.Values.Length;

    private double StatedHours => Settings.SeaStateHours ?? SiteSettings.UsualSeaStateHours;

    public static Site Of(SiteSettings settings, DataCache cache) => cache.Get(settings, () =>
    {
        var spectrum = cache.Get(settings.Spectrum, settings.Spectrum.Create);
        return settings.Source switch
        {
            RecordSource source => new Site(settings, spectrum, new RecordSample(Observe(source, settings, spectrum, cache)), null, null),
            ScatterSource source => new Site(settings, spectrum, null, source.Read(cache).Value, null),
            SampleSource source when source.Read(cache).Value is var list =>
                new Site(settings, spectrum, null, null, list with { Values = [.. list.Values.Order()] }),
            _ => new Site(settings, spectrum, null, null, null),
        };
    });

    public Climate Climate(Over over) => over == Over.Model ? modelClimate.Value : ownClimate.Value;

    /// <summary>The period of a sum's results: the model's own, where the sum is over it.</summary>
    public PeriodKind PeriodOver(Over over) => over == Over.Model ? Model.Period.Kind : Period;

    /// <param name="times">How often each of the <see cref="Draws"/> is taken.</param>
    public Site Resample(int[] times) => Observations is { } observations
        ? new Site(Settings, Spectrum, new RecordSample(observations, times), null, null) { Times = times }
        : new Site(
            Settings,
            Spectrum,
            null,
            null,
            List! with { Values = [.. List.Values.SelectMany((value, i) => Enumerable.Repeat(value, times[i]))] });

    private static Observations Observe(RecordSource source, SiteSettings settings, Spectrum spectrum, DataCache cache) =>
        cache.Get(settings with { Model = null, FitYears = null, FollowsNorsok = false }, () =>
        {
            var record = source.Read(cache).Value;
            return new Observations(
                settings.SpreadSeed is { } seed ? RecordPeriods.Spread(record, seed) : record,
                spectrum,
                settings.Selection,
                settings.SeaStateHours);
        });

    private ModelData ReadModelData()
    {
        if (Scatter is not null) return new ScatterData(Scatter, Spectrum);
        var rows = new RecordData(Settings.FitYears is var (first, last) ? Record.Between(first, last) : Record);
        NotComputableException.ThrowIfFewer(
            rows.Hs.Length, LeastSeaStates, "sea states to fit a model to", "Use a longer record or a wider selection.");
        return rows;
    }

    private JointModel FitModel()
    {
        var form = ModelSettings;
        var (hours, perYear) = sample is not null && ModelData is RecordData rows
            ? (rows.SeaStateHours, rows.StatesPerYear)
            : (StatedHours, Conventions.HoursPerYear / StatedHours);
        var model = new JointModel(form.Hs.Given ?? form.Hs.Fit(ModelData), form.GivenPeriods, Spectrum, hours, perYear);
        var hasPeriods = Scatter is not null || Observations?.Period is not null;
        return model.Periods is null && hasPeriods ? WithFittedPeriods(model) : model;
    }

    /// <summary>Hs alone needs no periods, so a fit that fails is held against only those analyses that ask for them.</summary>
    private JointModel WithFittedPeriods(JointModel model)
    {
        try
        {
            return model with { Periods = ModelSettings.Period.Fit(ModelData, ModelSettings.Kind ?? Period) };
        }
        catch (NotComputableException error)
        {
            return model with { PeriodFailure = error.Message };
        }
    }
}
