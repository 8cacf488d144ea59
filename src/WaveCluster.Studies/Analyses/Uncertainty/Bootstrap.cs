using WaveCluster.Statistics;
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

    /// <summary>Two of a contour's three columns get intervals.</summary>
    private const double BandedShare = 2.0 / 3;

    private readonly Analysis inner;
    private readonly BootstrapSettings settings;
    private readonly double secondsEach;

    public Bootstrap(Analysis inner, BootstrapSettings settings, SiteSettings site)
    {
        (this.inner, this.settings, ReturnPeriods, Response) = (inner, settings, inner.ReturnPeriods, inner.Response);
        secondsEach = inner.SecondsPerReplicate(site) * (IsStudentised ? 1 + Replicator.Groups : 1);
    }

    public override bool UsesModel => inner.UsesModel;

    public override WorkerKind Worker => WorkerKind.Replicate;

    public override int Blocks => inner.Blocks + Execution.Blocks.CountOf(settings.Replicates, BlockSize) + 1;

    private bool IsStudentised => settings.Interval == IntervalKind.Studentised;

    private int BlockSize => (int)Math.Clamp(SecondsInBlock / secondsEach, 1, Math.Max(10, settings.Replicates / 8));

    public override IEnumerable<Row> Rows() => inner.Rows().Append(new Row("replicates_failed"));

    public override double Seconds(SiteSettings site) => inner.Seconds(site) + settings.Replicates * secondsEach;

    // Each row has a lower and an upper bound besides its value.
    public override double NumbersStored(bool withTables) => inner.NumbersStored(withTables) + 2.0 * Rows().Count();

    public override double NumbersInBlocks(bool withTables)
    {
        var curves = withTables ? Math.Min(settings.Replicates, Replicator.BandedReplicates) * BandedShare * inner.TableCells : 0;
        return inner.NumbersInBlocks(withTables) + (IsStudentised ? 2 : 1) * ((double)settings.Replicates * Rows().Count() + curves);
    }

    public override Estimator Prepare(TaskContext context)
    {
        var estimate = inner.Prepare(context);
        var replicator = new Replicator(estimate, [.. Rows()], settings, context);

        // Each replicate is stored as its length and then its numbers.
        double[] Block(int start, int end, CancellationToken cancellation) =>
            [
                .. Enumerable.Range(start, end - start).Select(index => replicator.Run(index, cancellation))
                    .SelectMany(each => (double[])[each.Length, .. each]),
            ];

        var count = settings.ResamplesSite && context.Site.Draws < LeastDraws ? 0 : replicator.Count;
        var blocks = context.Blocks.Run(Execution.Blocks.Over(WorkerKind.Replicate, count, BlockSize, secondsEach, Block));
        return (sample, findings) =>
        {
            estimate(sample, findings);
            findings.Attempt(() => SetIntervals([.. blocks.SelectMany(Unpack)], context.Site, findings));
        };
    }

    private static string Draws(Site site) => $"{site.Draws} {(site.List is null ? "calendar years" : "values")}";

    private static void CheckDraws(Site site, Findings findings)
    {
        NotComputableException.ThrowIfFewer(
            site.Draws, LeastDraws, "years or values to resample", "Remove 'uncertainty', or use a longer record.");
        if (site.Draws < FewDraws)
        {
            findings.Warn("few_years_resampled", $"An interval from only {Draws(site)} is too narrow.", "Use a longer record.");
        }
    }

    private IEnumerable<Replicate> Unpack(double[] block)
    {
        for (var at = 0; at < block.Length; at += 1 + (int)block[at])
        {
            var count = (int)block[at] / (IsStudentised ? 2 : 1);
            yield return new Replicate(block, at + 1, count);
        }
    }

    private void SetIntervals(List<Replicate> all, Site site, Findings findings)
    {
        if (settings.ResamplesSite) CheckDraws(site, findings);
        var (replicates, extra, estimates, rows) =
            (all[..settings.Replicates], all[settings.Replicates..], findings.Statistics(), findings.Values.Length);
        var (lower, upper, failed) =
            (new double[estimates.Length], new double[estimates.Length], replicates.Count(each => each.Count == 0));
        for (var i = 0; i < estimates.Length; i++)
        {
            Cancellation.ThrowIfRequested();
            List<Replicate> Usable(List<Replicate> some) =>
                some.FindAll(each => (i < rows ? each.Count >= rows : each.Count == estimates.Length) && double.IsFinite(each[i]));
            var (usable, tried) =
                (Usable(replicates), i < rows ? replicates.Count : Math.Min(replicates.Count, Replicator.BandedReplicates));
            var sound = double.IsFinite(estimates[i]) && usable.Count >= Math.Max(2, (1 - MostFailures) * tried);
            (lower[i], upper[i]) = sound ? Interval(i, estimates[i], usable, Usable(extra)) : (double.NaN, double.NaN);
            if (i < rows && double.IsFinite(estimates[i]) && usable.Count > 0) failed = Math.Max(failed, tried - usable.Count);
        }

        findings.SetIntervals(lower, upper);
        findings.Set("replicates_failed", failed);
        string[] drawn =
        [
            .. settings.ResamplesSite ? [Draws(site)] : Array.Empty<string>(),
            .. Response is SimulatorSettings ? ["the simulator's runs"] : Array.Empty<string>(),
        ];
        findings.Note(
            $"{100 * settings.Confidence:0.##}% intervals ({settings.Interval.ToString().ToLowerInvariant()}) from "
            + $"{replicates.Count} resamples of {string.Join(" and ", drawn)}.");
        if (failed == 0) return;
        var consequence = failed > MostFailures * replicates.Count ? "so no interval is given" : "and the interval is that of the others";
        findings.Warn(
            "replicates_failed",
            $"The fit failed in {failed} of {replicates.Count} replicates, {consequence}.",
            "Use more data or a simpler distribution.");
    }

    /// <summary>Where a statistic lacks what the chosen kind needs, as one that never varies does, it gets plain percentiles.</summary>
    private (double Lower, double Upper) Interval(int i, double estimate, List<Replicate> replicates, List<Replicate> extra)
    {
        if (IsStudentised && extra is [var own] && own.Error(i) > 0 && replicates.FindAll(each => each.Error(i) > 0) is var varied
            && varied.Count > 0.9 * replicates.Count)
        {
            return BootstrapInterval.Studentised(
                [.. varied.Select(each => (each[i] - estimate) / each.Error(i)).Order()], estimate, own.Error(i), settings.Confidence);
        }

        double[] values = [.. replicates.Select(each => each[i])];
        Array.Sort(values);
        return extra.Count < 2
            ? BootstrapInterval.Percentiles(values, settings.Confidence)
            : BootstrapInterval.BiasCorrected(values, estimate, [.. extra.Select(each => each[i])], settings.Confidence);
    }

    private readonly record struct Replicate(double[] Block, int Start, int Count)
    {
        public double this[int statistic] => Block[Start + statistic];

        public double Error(int statistic) => Block[Start + Count + statistic];
    }
}
