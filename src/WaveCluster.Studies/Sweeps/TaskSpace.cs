namespace WaveCluster.Studies.Sweeps;

/// <summary>
/// Numbers the tasks of a study. A task is one analysis with one step on each axis that it depends on, so cases that differ only
/// on other axes share it. All tasks of a site are adjacent, so that a worker reads each site once.
/// </summary>
internal sealed class TaskSpace
{
    private readonly int[] sizes, siteAxes;
    private readonly int[][] ownAxes;
    private readonly long[] offsets;

    /// <param name="sizes">The number of steps on each axis.</param>
    /// <param name="siteAxes">Those on which every task depends, the slowest first.</param>
    /// <param name="ownAxes">For each analysis, the further axes on which it depends.</param>
    public TaskSpace(int[] sizes, int[] siteAxes, int[][] ownAxes)
    {
        (this.sizes, this.siteAxes, this.ownAxes, offsets) = (sizes, siteAxes, ownAxes, new long[ownAxes.Length + 1]);
        for (var analysis = 0; analysis < ownAxes.Length; analysis++)
        {
            offsets[analysis + 1] = offsets[analysis] + Combinations(ownAxes[analysis]);
        }

        AllAxes = [.. Enumerable.Range(0, sizes.Length)];
    }

    public IReadOnlyList<int> SiteAxes => siteAxes;

    public IReadOnlyList<int[]> OwnAxes => ownAxes;

    public int Cases => Combinations(AllAxes);

    public long Tasks => Combinations(siteAxes) * offsets[^1];

    private int[] AllAxes { get; }

    public int Combinations(int[] axes) => axes.Aggregate(1, (count, axis) => count * sizes[axis]);

    /// <summary>The steps of one combination of some axes, the last of which changes fastest. Other axes are at their first step.</summary>
    public int[] StepsOf(int[] axes, int combination, int[]? steps = null)
    {
        steps ??= new int[sizes.Length];
        for (var i = axes.Length - 1; i >= 0; i--) (combination, steps[axes[i]]) = Math.DivRem(combination, sizes[axes[i]]);
        return steps;
    }

    public int[] StepsOfCase(int index) => StepsOf(AllAxes, index);

    public long TasksOf(int analysis) => (long)Combinations(siteAxes) * Combinations(ownAxes[analysis]);

    /// <param name="place">From 0 to <see cref="TasksOf"/>, which is not included.</param>
    public int NthTaskOf(int analysis, int place)
    {
        var (site, own) = Math.DivRem(place, Combinations(ownAxes[analysis]));
        return (int)(site * offsets[^1] + offsets[analysis] + own);
    }

    public int SiteOf(int task) => (int)(task / offsets[^1]);

    public int AnalysisOf(int task) => Array.BinarySearch(offsets, task % offsets[^1]) is var found && found >= 0 ? found : ~found - 1;

    public (int Analysis, int[] Steps) Locate(int task)
    {
        var (analysis, within) = (AnalysisOf(task), task % offsets[^1]);
        return (analysis, StepsOf(ownAxes[analysis], (int)(within - offsets[analysis]), StepsOf(siteAxes, SiteOf(task))));
    }

    public int TaskOf(int analysis, int[] steps) =>
        (int)(Index(siteAxes, steps) * offsets[^1] + offsets[analysis] + Index(ownAxes[analysis], steps));

    /// <summary>The number of cases that have any of these tasks.</summary>
    public int CasesWith(IReadOnlySet<int> tasks) => tasks.Count == 0
        ? 0
        : Enumerable.Range(0, Cases).Select(StepsOfCase)
            .Count(steps => Enumerable.Range(0, ownAxes.Length).Any(analysis => tasks.Contains(TaskOf(analysis, steps))));

    private int Index(int[] axes, int[] steps)
    {
        var index = 0;
        foreach (var axis in axes) index = index * sizes[axis] + steps[axis];
        return index;
    }
}
