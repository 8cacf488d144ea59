using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Models;

/// <summary>
/// Hs in three parts, so that the many calm hours have no say in the tail: the record's own quantiles in the body, an exponential
/// tail above the level that two storms a year pass, and a power law down to 0. It needs a record.
/// </summary>
public sealed record StormTailMarginal : MarginalForm
{
    private const double StormsPerYear = 2, SeparationHours = 48, LowestThreshold = 0.9, CalmScore = -2;
    private const int WantedStorms = 20, LeastStorms = 10;

    public override string Description => "the record's own distribution of Hs, with an exponential tail from its largest storms";

    public override IReadOnlyList<string> ParameterNames => ["transition", "scale", "calm_exponent"];

    public override Distribution? Given => null;

    public override IReadOnlyList<double> ParametersOf(Distribution fitted) =>
        fitted is Spliced s ? [s.Transition, s.Scale, s.CalmExponent] : [];

    protected override Distribution To(Histogram histogram) =>
        throw new NotComputableException("A scatter diagram has no storms to take a tail from.");

    protected override Distribution To(RecordData record)
    {
        var heights = record.Hs.ToArray();
        var threshold = StormLevel(record, Percentile.Of(heights, LowestThreshold));
        var tail = Array.FindAll(heights, hs => hs > threshold);
        NotComputableException.ThrowIfFewer(tail.Length, 3, "sea states above the largest storms' level", "Use another model.");

        // The excess of the peaks alone would be too large: a storm spends less time above a higher level.
        var scale = tail.Average() - threshold;
        var (calmShare, tailShare) = (StandardNormal.Cdf(CalmScore), tail.Length / (double)heights.Length);
        var calm = Percentile.Of(heights, calmShare);
        var exponent = 1 / Math.Max(0.05, heights.Take((int)Math.Ceiling(calmShare * heights.Length)).Average(hs => Math.Log(calm / hs)));
        double LogHs(double score) => (StandardNormal.Cdf(score), StandardNormal.Survival(score)) switch
        {
            (_, var above) when above < tailShare => Math.Log(threshold + scale * Math.Log(tailShare / above)),
            (var below, _) when below < calmShare => Math.Log(calm) + Math.Log(below / calmShare) / exponent,
            (var below, _) => Math.Log(Percentile.Of(heights, below)),
        };

        return new Spliced(new ScoreMap(LogHs, 0.15), threshold, scale, exponent);
    }

    private static double StormLevel(RecordData record, double lowest)
    {
        // Storms are found once, above a round level, so that resamples of a record share them.
        var level = Math.Pow(1.1, Math.Floor(Math.Log(lowest, 1.1)));
        double[] peaks = [.. record.Sample.Storms(new StormRule(level, SeparationHours)).Select(storm => storm.PeakHs).OrderDescending()];
        NotComputableException.ThrowIfFewer(
            peaks.Length, LeastStorms + 1, "storms for the recommended model", "Use a longer record, or another model.");
        return peaks[Math.Min(peaks.Length - 1, Math.Max(WantedStorms, (int)(StormsPerYear * record.Sample.Years)))];
    }

    private sealed record Spliced(ScoreMap LogHs, double Transition, double Scale, double CalmExponent) : NormalScoreDistribution
    {
        public override double FromNormal(double u) => Math.Exp(LogHs.At(u));

        public override double ToNormal(double x) => x > 0 ? LogHs.Inverse(Math.Log(x)) : double.NegativeInfinity;

        public override double Density(double x) => x > 0 && ToNormal(x) is var u ? StandardNormal.Density(u) / (x * LogHs.Slope(u)) : 0;
    }
}
