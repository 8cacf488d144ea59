using WaveCluster.Results;
using WaveCluster.Studies.Execution;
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
internal delegate Task Estimator(TaskContext sample, Findings findings);

/// <summary>A guess at a task's cost, from its settings and the size of its files alone. It decides how units are cut.</summary>
/// <param name="Seconds">On one core.</param>
/// <param name="SecondsPerReplicate">The same for one call of the estimator on a resample.</param>
/// <param name="Blocks">The units that it adds where its blocks are split off.</param>
internal readonly record struct Workload(WorkerKind Worker, double Seconds, double SecondsPerReplicate, int Blocks);

/// <summary>How many numbers a task gives at least, besides the values of its rows.</summary>
internal readonly record struct Footprint(double TableCells, double Bounds, double InBlocks);

/// <summary>What a task does: an <see cref="Analysis"/>, or a modifier round another calculation.</summary>
internal abstract record Calculation
{
    /// <summary>Known before any data are read, so that a case that fails still has them all.</summary>
    public abstract IEnumerable<Row> Rows();

    /// <summary>
    /// The same calculation once its site has been read. One whose rows follow the data, as classes do, then has them all.
    /// </summary>
    /// <exception cref="Statistics.NotComputableException">The task fails with that cause.</exception>
    public virtual Calculation For(Site site) => this;

    public abstract Workload Workload(SiteSettings site);

    public abstract Footprint Footprint(bool withTables);

    /// <summary>Does the work that every resample of the site shares.</summary>
    /// <exception cref="Statistics.NotComputableException">From here or from the estimator: the task fails with that cause.</exception>
    public abstract Task<Estimator> PrepareAsync(TaskContext context);
}
