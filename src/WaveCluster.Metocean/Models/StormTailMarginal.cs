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
    /// <summary>The tail starts at the level that this many storms a year pass, or <see cref="WantedStorms"/> in a short record.</summary>
    private const double StormsPerYear = 2;

    private const int WantedStorms = 20;

    /// <summary>With fewer storms than this above the level, there is no tail to fit.</summary>
    private const int LeastStorms = 10;

    /// <summary>Storms are looked for above this quantile of Hs, rounded down to a power of <see cref="LevelRatio"/>.</summary>
    private const double LowestThreshold = 0.9;

    private const double LevelRatio = 1.1;

    /// <summary>The power law holds below this normal score, in the calmest 2% of the sea states.</summary>
    private const double CalmScore = -2;

    /// <summary>Keeps the power law's exponent at or below 20 where the calmest sea states are all equal.</summary>
    private const double LeastCalmSpread = 0.05;

    /// <summary>In normal score. It rounds off the joins of the three parts, and the steps of a record of rounded values.</summary>
    private const double Smoothing = 0.15;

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
        var calmShare = StandardNormal.Cdf(CalmScore);
        var tailShare = tail.Length / (double)heights.Length;
        var calm = Percentile.Of(heights, calmShare);
        var calmSpread = heights.Take((int)Math.Ceiling(calmShare * heights.Length)).Average(hs => Math.Log(calm / hs));
        var exponent = 1 / Math.Max(LeastCalmSpread, calmSpread);

        double LogHs(double score)
        {
            var above = StandardNormal.Survival(score);
            if (above < tailShare) return Math.Log(threshold + scale * Math.Log(tailShare / above));

            var below = StandardNormal.Cdf(score);
            return below < calmShare ? Math.Log(calm) + Math.Log(below / calmShare) / exponent : Math.Log(Percentile.Of(heights, below));
        }

        return new Spliced(new ScoreMap(LogHs, Smoothing), threshold, scale, exponent);
    }

    private static double StormLevel(RecordData record, double lowest)
    {
        // Storms are found once, above a round level, so that resamples of a record share them.
        var level = Math.Pow(LevelRatio, Math.Floor(Math.Log(lowest, LevelRatio)));
        var storms = record.Sample.Storms(new StormRule(level, StormRule.UsualSeparationHours));
        double[] peaks = [.. storms.Select(storm => storm.PeakHs).OrderDescending()];
        NotComputableException.ThrowIfFewer(
            peaks.Length, LeastStorms + 1, "storms for the recommended model", "Use a longer record, or another model.");
        return peaks[Math.Min(peaks.Length - 1, Math.Max(WantedStorms, (int)(StormsPerYear * record.Sample.Years)))];
    }

    private sealed record Spliced(ScoreMap LogHs, double Transition, double Scale, double CalmExponent) : NormalScoreDistribution
    {
        public override double FromNormal(double u) => Math.Exp(LogHs.At(u));

        public override double ToNormal(double x) => x > 0 ? LogHs.Inverse(Math.Log(x)) : double.NegativeInfinity;

        public override double Density(double x)
        {
            if (!(x > 0)) return 0;
            var u = ToNormal(x);
            return StandardNormal.Density(u) / (x * LogHs.Slope(u));
        }
    }
}
