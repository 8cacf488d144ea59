using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>A modifier round another calculation. It has that one's rows, cost and size unless it says otherwise.</summary>
internal abstract record Wrapper(Calculation Inner) : Calculation
{
    public override IEnumerable<Row> Rows() => Inner.Rows();

    public sealed override Calculation For(Site site)
    {
        var settled = Inner.For(site);
        return ReferenceEquals(settled, Inner) ? this : this with { Inner = settled };
    }

    public override Workload Workload(SiteSettings site) => Inner.Workload(site);

    public override Footprint Footprint(bool withTables) => Inner.Footprint(withTables);
}
