using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>
/// NORSOK N-003's directional rule. It runs an analysis for all directions first. The run for the sector then gets those values in its
/// <see cref="SectorRule"/>, so that the method itself gives rows and tables that follow the rule.
/// </summary>
internal sealed record NorsokSector(Calculation Inner) : Calculation
{
    public static readonly Quantity Capped = new("norsok_capped", "Capped by NORSOK's rule (1 is yes)", Subject.Number, Role.Count);

    private static readonly Quantity ReturnPeriod = new("norsok_return_period", "Return period by NORSOK's rule", Subject.Years);
    private static readonly Quantity DesignLife = new("norsok_design_life", "Design life by NORSOK's rule", Subject.Years);

    public static Descriptor Descriptor { get; } = new("norsok", "NORSOK's directional rule")
    {
        Summary = "With N sectors in the circle, a sector's return period or design life is multiplied by N/2. A value that then passes "
            + "the one for all directions is capped at it, and keeps the sector's own periods.",
        Source = "NORSOK N-003, Actions and action effects",
        Quantities = [ReturnPeriod, DesignLife, Capped],
    };

    public override IEnumerable<Row> Rows()
    {
        var inner = Inner.Rows().ToList();
        var own = PlacesOfAnswers(inner).SelectMany(place => (Row[])[new(YearsAt(place), place), new(Capped, place)]);
        return inner.Concat(own);
    }

    public override Workload Workload(SiteSettings site)
    {
        var once = Inner.Workload(site);
        return once with { Seconds = 2 * once.Seconds, SecondsPerReplicate = 2 * once.SecondsPerReplicate, Blocks = 2 * once.Blocks };
    }

    public override Footprint Footprint(bool withTables)
    {
        var once = Inner.Footprint(withTables);
        return once with { InBlocks = 2 * once.InBlocks };
    }

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        var settings = context.Site.Settings;
        Row[] rows = [.. Inner.Rows()];
        var ofSector = await Inner.PrepareAsync(context);
        if (settings.Selection.Sector is null)
        {
            return async (sample, findings) =>
            {
                SetOwnRows(findings, rows, factor: 1);
                await ofSector(sample, findings);
            };
        }

        var whole = (RecordSite)Site.Of(settings.WithoutSector(), context.Cache);
        var ofWhole = await Inner.PrepareAsync(context with { Site = whole });
        return async (sample, findings) =>
        {
            var allDirections = whole.ResampledAs((RecordSite)sample.Site);
            var caps = new FindingsStore(rows) { WantsTables = findings.WantsTables, ValuesOnly = true };
            await ofWhole(sample with { Site = allDirections }, new Findings(caps));

            var factor = settings.SectorFactor;
            SetOwnRows(findings, rows, factor);
            await ofSector(sample, findings with { Rule = new SectorRule(factor, allDirections, caps) });
            findings.Note(
                $"NORSOK N-003's directional rule: return periods and design lives times {factor:0.##}, and values capped at those for "
                + "all directions. Rows and tables stand under the years that were asked for.");
        };
    }

    private static IEnumerable<Place> PlacesOfAnswers(IEnumerable<Row> rows) =>
        rows.Where(row => row.Quantity.Role == Role.Answer && row.Years is not null).Select(row => row.Place).Distinct();

    private static Quantity YearsAt(Place place) => place[Coordinate.ReturnPeriod] is null ? DesignLife : ReturnPeriod;

    /// <summary>Nothing is capped yet: <see cref="Findings.SetLevel"/> says so where it caps an answer.</summary>
    private static void SetOwnRows(Findings findings, Row[] rows, double factor)
    {
        foreach (var place in PlacesOfAnswers(rows))
        {
            var asked = place[Coordinate.ReturnPeriod] ?? place[Coordinate.DesignLife]!.Value;
            findings.Store.Set(YearsAt(place), place, asked * factor);
            findings.Store.Set(Capped, place, 0);
        }
    }
}
