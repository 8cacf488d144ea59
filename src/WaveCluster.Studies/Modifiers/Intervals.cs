using WaveCluster.Results;
using WaveCluster.Statistics;

namespace WaveCluster.Studies.Modifiers;

/// <summary>The intervals of some estimates, from the same numbers of each replicate.</summary>
internal sealed class Intervals
{
    /// <summary>An estimate gets no interval where more than this share of its replicates failed.</summary>
    public const double MostFailures = 0.5;

    /// <summary>A studentised interval needs a standard error above 0 in more than this share of the replicates.</summary>
    private const double LeastVaried = 0.9;

    private readonly BootstrapSettings settings;
    private readonly Func<int, bool>? variesByFactors;
    private readonly IntervalKind?[] kinds;

    /// <param name="replicates">Null for each that failed.</param>
    /// <param name="ofSite">What <see cref="Replicator"/> gives after the replicates.</param>
    /// <param name="variesByFactors">Whether the estimate at an index does, as a return period does. By default none.</param>
    public Intervals(
        double[] estimates,
        IReadOnlyList<ReplicateSeries?> replicates,
        IEnumerable<ReplicateSeries?> ofSite,
        BootstrapSettings settings,
        Func<int, bool>? variesByFactors = null)
    {
        this.settings = settings;
        this.variesByFactors = variesByFactors;
        kinds = new IntervalKind?[estimates.Length];
        Estimates = new Estimates(estimates, new double[estimates.Length], new double[estimates.Length]);

        // A table of another length, such as contours of which one failed, has cells that mean something else.
        List<ReplicateSeries> Alike(IEnumerable<ReplicateSeries?> some) =>
            [.. some.OfType<ReplicateSeries>().Where(each => each.Values.Length == estimates.Length)];
        var alike = Alike(replicates);
        var alikeOfSite = Alike(ofSite);
        Failed = replicates.Count - alike.Count;
        for (var i = 0; i < estimates.Length; i++)
        {
            Cancellation.ThrowIfRequested();
            var usable = alike.FindAll(each => double.IsFinite(each.Values[i]));
            var hasEstimate = double.IsFinite(estimates[i]);
            if (hasEstimate && usable.Count > 0)
                Failed = Math.Max(Failed, replicates.Count - usable.Count);

            var isSound = hasEstimate && usable.Count >= Math.Max(2, (1 - MostFailures) * replicates.Count);
            var interval = isSound ? IntervalOf(i, usable, alikeOfSite.FindAll(each => double.IsFinite(each.Values[i]))) : null;
            Estimates.Lower[i] = interval?.Lower ?? double.NaN;
            Estimates.Upper[i] = interval?.Upper ?? double.NaN;
            kinds[i] = interval?.Kind;
        }
    }

    public Estimates Estimates { get; }

    /// <summary>The most replicates that any one estimate lacks.</summary>
    public int Failed { get; }

    /// <summary>The kind of interval that an estimate got. Null where it got none, or one of no width, which is of every kind.</summary>
    public IntervalKind? KindOf(int index) => Estimates.Upper[index] > Estimates.Lower[index] ? kinds[index] : null;

    /// <summary>Where an estimate lacks what the chosen kind needs, as one that seldom varies does, it gets plain percentiles.</summary>
    private Interval IntervalOf(int index, List<ReplicateSeries> replicates, List<ReplicateSeries> ofSite)
    {
        var estimate = Estimates.Values[index];
        if (settings.Interval == IntervalKind.Studentised && ofSite is [var own] && own.Errors[index] > 0)
        {
            var varied = replicates.FindAll(each => each.Errors[index] > 0);
            if (varied.Count > LeastVaried * replicates.Count)
                return Studentised(index, varied, own.Errors[index]);
        }

        double[] values = [.. replicates.Select(each => each.Values[index])];
        Array.Sort(values);
        if (settings.Interval == IntervalKind.Bca && ofSite.Count >= 2)
        {
            double[] jackknife = [.. ofSite.Select(each => each.Values[index])];
            var ends = BootstrapInterval.BiasCorrected(values, estimate, jackknife, settings.Confidence);
            return new Interval(IntervalKind.Bca, ends.Lower, ends.Upper);
        }

        var (lower, upper) = BootstrapInterval.Percentiles(values, settings.Confidence);
        return new Interval(IntervalKind.Percentile, lower, upper);
    }

    /// <summary>That of an estimate which varies by factors is formed on its logarithm, and so cannot reach under 0.</summary>
    private Interval Studentised(int index, List<ReplicateSeries> replicates, double error)
    {
        var isOfLogarithm = variesByFactors?.Invoke(index) == true;
        (double Value, double Error) Scaled(double value, double ofValue) =>
            isOfLogarithm ? (Math.Log(value), ofValue / value) : (value, ofValue);
        double Restored(double end) => isOfLogarithm ? Math.Exp(end) : end;

        var own = Scaled(Estimates.Values[index], error);
        var scaled = replicates.Select(each => Scaled(each.Values[index], each.Errors[index]));
        double[] distances = [.. scaled.Select(each => (each.Value - own.Value) / each.Error).Order()];
        var (lower, upper) = BootstrapInterval.Studentised(distances, own.Value, own.Error, settings.Confidence);
        return new Interval(IntervalKind.Studentised, Restored(lower), Restored(upper));
    }

    private sealed record Interval(IntervalKind Kind, double Lower, double Upper);
}
