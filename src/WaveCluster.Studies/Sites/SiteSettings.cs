using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Studies.Sites;

/// <param name="Kind">Null for the period that the site gives.</param>
internal sealed record ModelSettings(MarginalForm Hs, PeriodForm Period, PeriodKind? Kind)
{
    public static ModelSettings Default { get; } =
        new(new WeibullMarginal(new WeibullFit(FitMethod.Moments)), new LognormalPeriodForm(), null);

    public static ModelSettings Recommended { get; } =
        new(new StormTailMarginal(), new SteepnessPeriodForm(), null) { IsRecommended = true };

    /// <summary>What is recommended for a scatter diagram, which has no storms.</summary>
    public static ModelSettings RecommendedForScatter { get; } =
        Default with { Hs = new ExponentiatedWeibullMarginal(new ExponentiatedWeibullFit()), IsRecommended = true };

    public bool IsRecommended { get; private init; }

    /// <summary>The first words of the remedy in a warning that the model fits badly.</summary>
    public string Alternative => IsRecommended ? "Compare other models" : "Try 'model: recommended'";

    public PeriodModel? GivenPeriods => Kind is { } kind ? Period.Given(kind) : null;
}

/// <summary>What a study says of its site. Equal settings share their data and their fitted model.</summary>
internal sealed record SiteSettings(DataSource? Source, SpectrumSettings Spectrum)
{
    public const double UsualSeaStateHours = 3;

    /// <summary>For a study that has no site.</summary>
    public static SiteSettings None { get; } = new(Source: null, new SpectrumSettings(SpectrumKind.Jonswap));

    /// <summary>What one analysis takes from the data. A list has one variable, so only the tail matters there.</summary>
    public RecordView View { get; private init; } = RecordView.Waves;

    /// <summary>Whether the files decide the view, as they do for the facts of a site that has no analyses.</summary>
    public bool LeavesViewOpen { get; init; }

    public double? SeaStateHours { get; init; }

    public Selection Selection { get; init; }

    /// <summary>Whether a sector's return periods follow NORSOK N-003.</summary>
    public bool FollowsNorsok { get; init; }

    /// <summary>Whether a month or a sector may hold any number of rows. Most analyses need a sample.</summary>
    public bool AllowsFewRows { get; init; }

    /// <summary>Null where the study names none.</summary>
    public ModelSettings? Model { get; init; }

    /// <summary>The first and last year to which the model is fitted.</summary>
    public (int First, int Last)? FitYears { get; init; }

    /// <summary>The seed with which a record's Tp is spread between the few values that it takes. Null for no spreading.</summary>
    public int? SpreadSeed { get; init; }

    public bool HasSeaStates => Source is RecordSource or ScatterSource;

    /// <summary>A guess at the number of rows in its files.</summary>
    public double Rows => Source?.Rows ?? 0;

    /// <summary>What NORSOK's rule multiplies return periods by: half the number of such sectors in a circle, and at least 1.</summary>
    public double SectorFactor => FollowsNorsok && Selection.Sector is { } sector ? Math.Max(1, 180 / sector.Width) : 1;

    /// <summary>The same site, with the rows and the variables of its record that one analysis takes.</summary>
    public SiteSettings Viewing(RecordView view) => view == View ? this : this with { View = view };

    /// <summary>The same site and months, for all directions.</summary>
    public SiteSettings WithoutSector() => this with { Selection = new Selection(Selection.Months, null) };
}
