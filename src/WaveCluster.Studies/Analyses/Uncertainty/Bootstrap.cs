using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Simulators;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Uncertainty;

/// <summary>Gives any analysis intervals, by redoing it on resamples of whole years in blocks on replicate workers.</summary>
internal sealed record Bootstrap : Analysis
{
    private const int LeastDraws = 3, FewDraws = 10;
    private const double SecondsInBlock = 0.1, MostFailures = 0.5;

    /// <summary>The curves of more replicates than this add bytes and time, and nothing that a plot shows.</summary>
    private const int BandedReplicates = 1000;

    private readonly Analysis inner;
    private readonly BootstrapSettings settings;
    private readonly int blockSize;

    public Bootstrap(Analysis inner, BootstrapSettings settings, SiteSettings site)
    {
        (this.inner, this.settings, ReturnPeriods, Response) = (inner, settings, inner.ReturnPeriods, inner.Response);
        blockSize = (int)Math.Clamp(SecondsInBlock / inner.SecondsPerReplicate(site), 1, Math.Max(10, settings.Replicates / 8));
    }

    public override bool UsesModel => inner.UsesModel;

    public override WorkerKind Worker => WorkerKind.Replicate;

    public override int Blocks => inner.Blocks + Execution.Blocks.CountOf(settings.Replicates, blockSize) + 1;

    public override IEnumerable<Row> Rows() => inner.Rows().Append(new Row("replicates_failed"));

    public override double Seconds(SiteSettings site) => inner.Seconds(site) + settings.Replicates * inner.SecondsPerReplicate(site);

    public override Estimator Prepare(TaskContext context)
    {
        var (estimate, site, rows) = (inner.Prepare(context), context.Site, Rows().ToArray());
        double[] Replicate(int index, CancellationToken cancellation)
        {
            cancellation.ThrowIfCancellationRequested();
            var findings = new Findings(rows) { IsReplicate = true, WantsTables = context.WantsTables && index < BandedReplicates };
            var resample = settings.ResamplesSite ? site.Resample(new KeyedRandom(context.Seed, "bootstrap", index).NextResample(site.Draws)) : site;
            try
            {
                estimate(context with { Site = resample, Blocks = BlockRunner.Inline(cancellation), Replicate = index }, findings);
                return findings.Statistics();
            }
            catch (NotComputableException)
            {
                return [];
            }
        }

        // Each replicate is stored as its length and then its statistics.
        double[] Block(int start, int end, CancellationToken cancellation) =>
            [.. Enumerable.Range(start, end - start).Select(index => Replicate(index, cancellation)).SelectMany(each => (double[])[each.Length, .. each])];

        var count = settings.ResamplesSite && site.Draws < LeastDraws ? 0 : settings.Replicates;
        var blocks = context.Blocks.Run(Execution.Blocks.Over(WorkerKind.Replicate, count, blockSize, inner.SecondsPerReplicate(site.Settings), Block));
        return (sample, findings) =>
        {
            estimate(sample, findings);
            findings.Attempt(() => SetIntervals([.. blocks.SelectMany(Unpack)], site, findings));
        };
    }

    private static IEnumerable<ArraySegment<double>> Unpack(double[] block)
    {
        for (var at = 0; at < block.Length; at += 1 + (int)block[at]) yield return new(block, at + 1, (int)block[at]);
    }

    private void SetIntervals(List<ArraySegment<double>> replicates, Site site, Findings findings)
    {
        if (settings.ResamplesSite) CheckDraws(site, findings);
        var (estimates, rows) = (findings.Statistics(), findings.Values.Length);
        var (lower, upper, failed) = (new double[estimates.Length], new double[estimates.Length], replicates.Count(each => each.Count == 0));
        for (var i = 0; i < estimates.Length; i++)
        {
            var usable = replicates.Where(each => i < rows ? each.Count >= rows : each.Count == estimates.Length).Select(each => each[i]);
            double[] values = [.. usable.Where(double.IsFinite)];
            Array.Sort(values);
            var tried = i < rows ? replicates.Count : Math.Min(replicates.Count, BandedReplicates);
            var sound = double.IsFinite(estimates[i]) && values.Length >= Math.Max(2, (1 - MostFailures) * tried);
            (lower[i], upper[i]) = sound ? Interval(values) : (double.NaN, double.NaN);
            if (i < rows && double.IsFinite(estimates[i]) && values.Length > 0) failed = Math.Max(failed, tried - values.Length);
        }

        findings.SetIntervals(lower, upper);
        findings.Set("replicates_failed", failed);
        var drawn = (settings.ResamplesSite ? [Draws(site)] : Array.Empty<string>()).Concat(Response is SimulatorSettings ? ["the simulator's runs"] : []);
        findings.Note($"Intervals hold {100 * settings.Confidence:0.##}% of {replicates.Count} resamples of {string.Join(" and ", drawn)}.");
        if (failed == 0) return;
        var consequence = failed > MostFailures * replicates.Count ? "so no interval is given" : "and the interval is that of the others";
        findings.Warn(
            "replicates_failed", $"The fit failed in {failed} of {replicates.Count} replicates, {consequence}.", "Use more data or a simpler distribution.");
    }

    private (double Lower, double Upper) Interval(double[] rising) =>
        (Percentile.Of(rising, (1 - settings.Confidence) / 2), Percentile.Of(rising, (1 + settings.Confidence) / 2));

    private static string Draws(Site site) => $"{site.Draws} {(site.List is null ? "calendar years" : "values")}";

    private static void CheckDraws(Site site, Findings findings)
    {
        NotComputableException.ThrowIfFewer(site.Draws, LeastDraws, "years or values to resample", "Remove 'uncertainty', or use a longer record.");
        if (site.Draws < FewDraws) findings.Warn("few_years_resampled", $"An interval from only {Draws(site)} is too narrow.", "Use a longer record.");
    }
}
