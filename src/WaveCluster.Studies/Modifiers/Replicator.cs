using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>Redoes an analysis on resamples of its site. A replicate depends only on the seed and its index.</summary>
internal sealed class Replicator(Estimator estimate, Row[] rows, BootstrapSettings settings, TaskContext context)
{
    /// <summary>The curves of more replicates than this add bytes and time, and nothing that a plot shows.</summary>
    public const int BandedReplicates = 1000;

    /// <summary>The standard error of a studentised replicate comes from leaving out each of so many groups of its draws.</summary>
    public const int Groups = 10;

    /// <summary>A jackknife changes the site alone, so it always takes the simulator's runs of this replicate.</summary>
    private const int RunsOfJackknife = 0;

    /// <summary>The replicates, and after them what the interval needs of the site itself.</summary>
    public int Count => settings.Replicates + settings.Interval switch
    {
        // The site with each of its years or values left out in turn.
        IntervalKind.Bca => Draws,

        // The site as it is, with its standard errors.
        IntervalKind.Studentised => 1,
        _ => 0,
    };

    private int Draws => settings.ResamplesSite ? context.Site.Draws : 0;

    /// <param name="index">From 0 to <see cref="Count"/>, which is not included.</param>
    public Replicate Run(int index, CancellationToken cancellation)
    {
        var isOfSite = index >= settings.Replicates;
        var drawn = isOfSite ? EachOnce() : Draw(index);
        var withBands = isOfSite || index < BandedReplicates;
        if (isOfSite && settings.Interval == IntervalKind.Bca)
            return Estimate(drawn.Where(draw => draw != index - settings.Replicates), RunsOfJackknife, withBands, cancellation);

        var replicate = Estimate(drawn, isOfSite ? RunsOfJackknife : index, withBands, cancellation);
        if (settings.Interval != IntervalKind.Studentised || replicate.Rows is null)
            return replicate;

        var groups = Math.Min(Groups, drawn.Length);
        var jackknife = Enumerable.Range(0, groups)
            .Select(group => Estimate(drawn.Where((_, place) => place % groups != group), RunsOfJackknife, withBands, cancellation))
            .ToList();
        return new Replicate(
            WithErrors(replicate.Rows, jackknife.Select(each => each.Rows), groups),
            [
                .. replicate.Columns.Select(
                    column => (column.Name, WithErrors(column.Cells, jackknife.Select(each => each.Find(column.Name)), groups))),
            ]);
    }

    /// <summary>Adds the standard errors that a jackknife of so many groups gives.</summary>
    private static ReplicateSeries WithErrors(ReplicateSeries series, IEnumerable<ReplicateSeries?> jackknife, int groups)
    {
        var alike = jackknife.Where(each => each?.Values.Length == series.Values.Length).Select(each => each!.Values).ToList();
        double ErrorOf(int index) => Math.Sqrt((groups - 1) * Moments.Of([.. alike.Select(values => values[index])]).Variance);
        return series with { Errors = [.. Enumerable.Range(0, series.Values.Length).Select(ErrorOf)] };
    }

    /// <summary>
    /// A list is held in rising order. Dealt out so, its groups would be nearly equal and their spread far too small, so it is shuffled.
    /// </summary>
    private int[] EachOnce()
    {
        int[] all = [.. Enumerable.Range(0, Draws)];
        if (context.Site is not ListSite)
            return all;

        var random = new KeyedRandom(context.Seed, "groups");
        return [.. all.OrderBy(_ => random.NextUniform())];
    }

    private int[] Draw(int replicate)
    {
        var random = new KeyedRandom(context.Seed, "bootstrap", replicate);
        var drawn = new int[Draws];
        for (var i = 0; i < drawn.Length; i++)
            drawn[i] = random.NextIndex(drawn.Length);
        return drawn;
    }

    /// <param name="drawn">The years or values that are taken, each as often as it is listed.</param>
    /// <param name="runs">The index with which a simulator's runs are redrawn.</param>
    private Replicate Estimate(IEnumerable<int> drawn, int runs, bool withBands, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var counts = new int[Draws];
        foreach (var draw in drawn)
            counts[draw]++;

        var site = settings.ResamplesSite ? context.Site.Resample(counts) : context.Site;
        var sample = context with { Site = site, Blocks = BlockRunner.Inline(cancellation), Replicate = runs };
        var found = new FindingsStore(rows) { ValuesOnly = true, WantsTables = context.WantsTables && withBands };
        try
        {
            // The sample's blocks run at once, so the estimator has ended when it returns.
            estimate(sample, new Findings(found)).GetAwaiter().GetResult();
            return Replicate.Of(found);
        }
        catch (NotComputableException)
        {
            return Replicate.Failed;
        }
    }
}
