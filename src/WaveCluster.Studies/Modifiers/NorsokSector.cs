using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>
/// NORSOK N-003's directional rule. It runs an analysis for all directions first. The run for the sector then gets those values in its
/// <see cref="SelectionRule"/>, so that the method itself gives rows and tables that follow the rule.
/// </summary>
/// <param name="UsesSite">See <see cref="Analysis.UsesSite"/>.</param>
internal sealed record NorsokSector(Calculation Inner, bool UsesSite) : Wrapper(Inner)
{
    public static readonly Quantity Capped = new("norsok_capped", "Capped by NORSOK's rule (1 is yes)", Subject.Number, Role.Mark);

    private static readonly Quantity ReturnPeriod = new("norsok_return_period", "Return period by NORSOK's rule", Subject.Years);
    private static readonly Quantity DesignLife = new("norsok_design_life", "Design life by NORSOK's rule", Subject.Years);

    private static readonly Remark GoesWithAdjusted = new(
        RemarkKind.Adjustment,
        "norsok_adjusted",
        "This goes with a value that NORSOK N-003's directional rule adjusted or capped, and is found for the same lengthened years.");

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
        var hasSector = settings.Selection.Sector is not null;
        if (!hasSector || !UsesSite)
        {
            return async (sample, findings) =>
            {
                SetOwnRows(findings, rows, factor: 1);
                await ofSector(sample, findings);
                if (hasSector)
                    WarnOfGivenParameters(findings);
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
            var rule = findings.Rule with { Factor = factor, AllDirections = allDirections, Caps = caps };
            await ofSector(sample, findings with { Rule = rule });
            if (findings.ValuesOnly)
                return;

            MarkWhatGoesWithAnswers(findings.Store, rows);
            CaptionTables(findings.Store);
            findings.Note(
                $"NORSOK N-003's directional rule: return periods and design lives times {factor:0.##}, and values capped at those for "
                + "all directions. Rows and tables stand under the years that were asked for.");
        };
    }

    private static void WarnOfGivenParameters(Findings findings) => findings.Warn(
        "norsok_not_applied",
        "The analysis gives all its own parameters, which say nothing of directions, so NORSOK's rule is not applied to it.",
        "Leave the parameters out to fit them to the sector, or lengthen the return periods yourself.");

    /// <summary>Marks rows such as the period of an adjusted wave. They stand at its place, and have no mark of their own.</summary>
    private static void MarkWhatGoesWithAnswers(FindingsStore store, Row[] rows)
    {
        var adjusted = store.Remarks.Where(placed => placed.Remark.Kind == RemarkKind.Adjustment).ToLookup(placed => placed.Place);
        foreach (var row in rows.Where(row => row.Quantity.Role != Role.Answer && row.Years is not null))
        {
            var horizon = row.ReturnPeriod is null ? Coordinate.DesignLife : Coordinate.ReturnPeriod;
            var beside = adjusted[row.Place].Concat(adjusted[Place.Whole.With(horizon, row.Years!.Value)]).ToList();
            if (beside.Count > 0 && !beside.Exists(placed => placed.Concerns(row)))
                store.Remarks.Add(new PlacedRemark(GoesWithAdjusted, row.Place, row.Quantity.Name));
        }
    }

    /// <summary>A table by return period or design life follows the rule, unless it only holds the data's own extremes.</summary>
    private static void CaptionTables(FindingsStore store)
    {
        for (var i = 0; i < store.Tables.Count; i++)
        {
            var table = store.Tables[i];
            var isByYears = table.Kind.Columns.Contains(Columns.ReturnPeriod) || table.Kind.Columns.Contains(Columns.DesignLife);
            if (isByYears && !table.Kind.Plots.Any(plot => plot.Kind == PlotKind.Extremes))
                store.Tables[i] = table with { Caption = $"{table.Caption} Under NORSOK's directional rule.".Trim() };
        }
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
