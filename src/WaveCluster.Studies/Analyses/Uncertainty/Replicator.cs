using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Analyses.Uncertainty;

/// <summary>Redoes an analysis on resamples of its site. A replicate depends only on the seed and its index.</summary>
internal sealed class Replicator(Estimator estimate, Row[] rows, BootstrapSettings settings, TaskContext context)
{
    /// <summary>The curves of more replicates than this add bytes and time, and nothing that a plot shows.</summary>
    public const int BandedReplicates = 1000;

    /// <summary>The standard error of a studentised replicate comes from leaving out each of so many groups of its draws.</summary>
    public const int Groups = 10;

    private int Draws => settings.ResamplesSite ? context.Site.Draws : 0;

    /// <summary>The replicates, and after them what the interval needs of the site itself: its jackknife, or its standard errors.</summary>
    public int Count => settings.Replicates + settings.Interval switch { IntervalKind.Bca => Draws, IntervalKind.Studentised => 1, _ => 0 };

    /// <returns>The statistics, followed where they are studentised by their standard errors; nothing where the fit fails.</returns>
    public double[] Run(int index, CancellationToken cancellation)
    {
        var (random, extra) = (new KeyedRandom(context.Seed, "bootstrap", index), index - settings.Replicates);
        var draws = new int[Draws];
        for (var i = 0; i < draws.Length; i++) draws[i] = extra < 0 ? random.NextIndex(draws.Length) : i;
        double[] Without(Func<int, bool> isLeftOut, int runs)
        {
            var times = new int[draws.Length];
            for (var i = 0; i < draws.Length; i++) times[draws[i]] += isLeftOut(i) ? 0 : 1;
            return Statistics(times, runs, extra >= 0 || index < BandedReplicates, cancellation);
        }

        // A simulator's runs are redrawn once for each replicate, and stay as they are in a jackknife.
        var statistics = Without(i => settings.Interval == IntervalKind.Bca && i == extra, extra < 0 ? index : 0);
        if (settings.Interval != IntervalKind.Studentised || statistics.Length == 0) return statistics;

        var groups = Math.Min(Groups, draws.Length);
        var jackknife = Enumerable.Range(0, groups).Select(group => Without(i => i % groups == group, 0))
            .Where(each => each.Length == statistics.Length).ToList();
        return
        [
            .. statistics,
            .. statistics.Select((_, i) => Math.Sqrt((groups - 1) * Moments.Of([.. jackknife.Select(each => each[i])]).Variance)),
        ];
    }

    private double[] Statistics(int[] times, int runs, bool banded, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var findings = new Findings(rows) { IsReplicate = true, WantsTables = context.WantsTables && banded };
        var site = settings.ResamplesSite ? context.Site.Resample(times) : context.Site;
        try
        {
            estimate(context with { Site = site, Blocks = BlockRunner.Inline(cancellation), Replicate = runs }, findings);
            return findings.Statistics();
        }
        catch (NotComputableException)
        {
            return [];
        }
    }
}
