using WaveCluster.Metocean.Sites;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses;

/// <summary>
/// NORSOK N-003's directional rule: a sector's return period times half the number of sectors, capped at the value for all.
/// </summary>
internal sealed record NorsokSector : Analysis
{
    /// <summary>The first of these that an analysis has decides whether the cap applies.</summary>
    private static readonly string[] Deciding = ["return_value", "height", "response_at_percentile", "max_hs"];

    private readonly Analysis inner;

    public NorsokSector(Analysis inner) => (this.inner, ReturnPeriods, Response) = (inner, inner.ReturnPeriods, inner.Response);

    public override bool UsesModel => inner.UsesModel;

    public override WorkerKind Worker => inner.Worker;

    public override int Blocks => 2 * inner.Blocks;

    public override IEnumerable<Row> Rows() => RowsOf(inner.Rows(), new Row("norsok_return_period", "years"), new Row("norsok_capped"));

    public override double TableCells => inner.TableCells;

    public override double NumbersInBlocks(bool withTables) => 2 * inner.NumbersInBlocks(withTables);

    public override double Seconds(SiteSettings site) => 2 * inner.Seconds(site);

    public override Estimator Prepare(TaskContext context)
    {
        var selection = context.Site.Settings.Selection;
        var factor = Math.Max(1, 180 / (selection.Sector?.Width ?? 360));
        var lengthened = inner with { ReturnPeriods = [.. ReturnPeriods.Select(years => years * factor)] };
        var allDirections = new Selection(Enumerable.Range(1, 12).Where(selection.HoldsMonth), null);
        var whole = Site.Of(context.Site.Settings with { Selection = allDirections }, context.Cache);
        var (ofSector, ofWhole) = (lengthened.Prepare(context), inner.Prepare(context with { Site = whole }));
        return (sample, findings) =>
        {
            var sector = new Findings([.. lengthened.Rows()]) { WantsTables = findings.WantsTables, IsReplicate = findings.IsReplicate };
            var cap = new Findings([.. inner.Rows()]) { IsReplicate = findings.IsReplicate };
            ofSector(sample, sector);
            ofWhole(sample with { Site = sample.Site.Times is { } times ? whole.Resample(times) : whole }, cap);
            sector.Values.CopyTo(findings.Values, 0);
            findings.Adopt(sector);
            findings.Note($"NORSOK N-003's directional rule: return periods times {factor:0.##}, capped at the value for all directions.");
            foreach (var years in ReturnPeriods) Cap(findings, cap, years, factor);
        };
    }

    private static void Cap(Findings findings, Findings cap, double years, double factor)
    {
        var deciding = Array.Find(Deciding, quantity => cap.Rows.Any(row => row.Quantity == quantity));
        var capped = deciding is not null && findings.Get(deciding, years) > cap.Get(deciding, years);
        findings.Set("norsok_return_period", years * factor, years);
        findings.Set("norsok_capped", capped ? 1 : 0, years);
        for (var row = 0; row < cap.Rows.Count && capped; row++)
        {
            if (cap.Rows[row].ReturnPeriod == years) findings.Values[row] = cap.Values[row];
        }
    }
}
