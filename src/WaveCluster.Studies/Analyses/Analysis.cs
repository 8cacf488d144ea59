using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Simulators;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses;

/// <summary>What a task works with. In a bootstrap replicate, the site is a resample and blocks run at once.</summary>
internal sealed record TaskContext(Site Site, int Seed, BlockRunner Blocks, DataCache Cache, SimulatorPrograms Simulators, bool WantsTables)
{
    /// <summary>Its index, in a replicate.</summary>
    public int? Replicate { get; init; }
}

/// <summary>Fills in an analysis's rows, from the site itself or from a resample of it.</summary>
internal delegate void Estimator(TaskContext context, Findings findings);

/// <summary>One method with its settings. Its results depend on nothing but those and its <see cref="TaskContext"/>.</summary>
internal abstract record Analysis
{
    public IReadOnlyList<double> ReturnPeriods { get; init; } = [];

    public ResponseSettings? Response { get; init; }

    /// <summary>The sea states that its response is summed over.</summary>
    public Over Over { get; init; } = Over.Record;

    /// <summary>The years over which its results look for the largest value.</summary>
    public virtual IReadOnlyList<double> Horizons => ReturnPeriods;

    public virtual bool UsesModel => Over == Over.Model;

    public virtual WorkerKind Worker => WorkerKind.SeaState;

    /// <summary>A guess at the units that it adds where its blocks are split off.</summary>
    public virtual int Blocks => 0;

    /// <summary>Known before any data are read, so that a case that fails still has them all.</summary>
    public abstract IEnumerable<Row> Rows();

    /// <summary>A rough cost on one core, which decides how tasks are packed into units.</summary>
    public abstract double Seconds(SiteSettings site);

    /// <summary>The same for one call of the estimator on a resample.</summary>
    public virtual double SecondsPerReplicate(SiteSettings site) => Seconds(site) + (UsesModel ? site.Rows * 5e-8 : 0) + 1e-5;

    /// <summary>The cells of its tables, as far as the settings tell.</summary>
    public virtual double TableCells => 0;

    /// <summary>How many numbers its result holds, at least.</summary>
    public virtual double NumbersStored(bool withTables) => Rows().Count() + (withTables ? TableCells : 0);

    /// <summary>How many numbers its blocks give, at least.</summary>
    public virtual double NumbersInBlocks(bool withTables) => 0;

    /// <summary>Does the work that every resample of the site shares.</summary>
    /// <exception cref="Statistics.NotComputableException">From here or from the estimator: the task fails with that cause.</exception>
    public abstract Estimator Prepare(TaskContext context);

    /// <summary>The quantities with no return period, and then those that each return period has.</summary>
    protected IEnumerable<Row> RowsOf(IEnumerable<Row> once, params Row[] each) =>
        once.Concat(ReturnPeriods.SelectMany(years => each.Select(row => row with { ReturnPeriod = years })));
}
