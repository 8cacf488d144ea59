namespace WaveCluster.Studies.Execution;

/// <summary>When a task's work becomes units of its own, in seconds on one core. It follows from the study alone.</summary>
/// <param name="BlocksFrom">Blocks that together cost less run at once, on the calling thread.</param>
/// <param name="SumsFrom">A long-term sum that costs less is not cut into blocks at all.</param>
internal sealed record Splitting(double BlocksFrom, double SumsFrom)
{
    /// <summary>With no more tasks than this, they alone cannot keep a cluster busy, so all their blocks become units.</summary>
    public const int FewTasks = 64;

    private const double LongestUnit = 10;

    /// <summary>
    /// Whole sums share the sorting of their record and skip most of it, which blocks cannot. So the more tasks a study has, the more
    /// a sum must cost before it is split.
    /// </summary>
    private const double SumSecondsPerTask = 0.125;

    /// <summary>For work that is already inside a block.</summary>
    public static Splitting Never { get; } = new(double.PositiveInfinity, double.PositiveInfinity);

    public static Splitting ForTasks(long tasks) =>
        tasks <= FewTasks ? new Splitting(0, tasks * SumSecondsPerTask) : new Splitting(LongestUnit, LongestUnit);
}
