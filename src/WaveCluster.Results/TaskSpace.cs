namespace WaveCluster.Results;

/// <summary>
/// Numbers the tasks of a study. A task is one analysis with one step on each axis that it depends on, so cases that differ only
/// on other axes share it. All tasks of a site are adjacent, so that a worker reads each site once.
/// </summary>
internal sealed class TaskSpace
{
    private readonly int[] sizes;
    private readonly int[] allAxes;
    private readonly int[] siteAxes;
    private readonly int[][] ownAxes;

    /// <summary>Where the tasks of each analysis start among those of one site, and last how many a site has.</summary>
    private readonly long[] offsets;

    /// <param name="sizes">The number of steps on each axis.</param>
    /// <param name="siteAxes">Those on which every task depends, the slowest first.</param>
    /// <param name="ownAxes">For each analysis, the further axes on which it depends.</param>
    public TaskSpace(int[] sizes, int[] siteAxes, int[][] ownAxes)
    {
        this.sizes = sizes;
        this.siteAxes = siteAxes;
        this.ownAxes = ownAxes;
        allAxes = [.. Enumerable.Range(0, sizes.Length)];
        offsets = new long[ownAxes.Length + 1];
        for (var analysis = 0; analysis < ownAxes.Length; analysis++)
            offsets[analysis + 1] = offsets[analysis] + Combinations(ownAxes[analysis]);
    }

    public IReadOnlyList<int> SiteAxes => siteAxes;

    public IReadOnlyList<int[]> OwnAxes => ownAxes;

    public int Cases => Combinations(allAxes);

    public long Tasks => Combinations(siteAxes) * TasksPerSite;

    private long TasksPerSite => offsets[^1];

    public int Combinations(int[] axes) => axes.Aggregate(1, (count, axis) => count * sizes[axis]);

    /// <summary>All axes on which an analysis depends, in the sweep's order.</summary>
    public IEnumerable<int> AxesOf(int analysis) => siteAxes.Concat(ownAxes[analysis]).Order();

    /// <summary>The steps of one combination of some axes, the last of which changes fastest.</summary>
    /// <param name="steps">Receives them. By default, all other axes are at their first step.</param>
    public int[] StepsOf(int[] axes, int combination, int[]? steps = null)
    {
        steps ??= new int[sizes.Length];
        for (var i = axes.Length - 1; i >= 0; i--)
        {
            steps[axes[i]] = combination % sizes[axes[i]];
            combination /= sizes[axes[i]];
        }

        return steps;
    }

    public int[] StepsOfCase(int index) => StepsOf(allAxes, index);

    public long TasksOf(int analysis) => (long)Combinations(siteAxes) * Combinations(ownAxes[analysis]);

    /// <param name="place">From 0 to <see cref="TasksOf"/>, which is not included.</param>
    public int NthTaskOf(int analysis, int place)
    {
        var (site, own) = Math.DivRem(place, Combinations(ownAxes[analysis]));
        return (int)(site * TasksPerSite + offsets[analysis] + own);
    }

    public int SiteOf(int task) => (int)(task / TasksPerSite);

    public int AnalysisOf(int task)
    {
        var found = Array.BinarySearch(offsets, task % TasksPerSite);
        return found >= 0 ? found : ~found - 1;
    }

    public (int Analysis, int[] Steps) Locate(int task)
    {
        var analysis = AnalysisOf(task);
        var combination = (int)(task % TasksPerSite - offsets[analysis]);
        var stepsOfSite = StepsOf(siteAxes, SiteOf(task));
        return (analysis, StepsOf(ownAxes[analysis], combination, stepsOfSite));
    }

    public int TaskOf(int analysis, int[] steps) =>
        (int)(CombinationOf(siteAxes, steps) * TasksPerSite + offsets[analysis] + CombinationOf(ownAxes[analysis], steps));

    /// <summary>The number of cases that have any of these tasks.</summary>
    public int CasesWith(IReadOnlySet<int> tasks)
    {
        if (tasks.Count == 0)
            return 0;

        return Enumerable.Range(0, Cases).Select(StepsOfCase)
            .Count(steps => Enumerable.Range(0, ownAxes.Length).Any(analysis => tasks.Contains(TaskOf(analysis, steps))));
    }

    /// <summary>The inverse of <see cref="StepsOf"/>.</summary>
    public int CombinationOf(int[] axes, int[] steps)
    {
        var combination = 0;
        foreach (var axis in axes)
            combination = combination * sizes[axis] + steps[axis];
        return combination;
    }
}
