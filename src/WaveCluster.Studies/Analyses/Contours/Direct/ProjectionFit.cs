using WaveCluster.Metocean.Extremes;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Posteriors;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Analyses.StormPeaks;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>What the fit of one projection gave. It travels between workers as plain numbers.</summary>
/// <param name="IsSimplified">Whether its own fit was degenerate, so that an exponential tail stands in for it.</param>
/// <param name="Levels">One for each return period. NaN where storms are rarer than that.</param>
internal sealed record ProjectionLevels(int Storms, bool IsSimplified, double[] Levels)
{
    private const int NumbersBeforeLevels = 2;

    public static int NumbersFor(int returnPeriods) => NumbersBeforeLevels + returnPeriods;

    public static ProjectionLevels From(double[] numbers) => new((int)numbers[0], numbers[1] != 0, numbers[NumbersBeforeLevels..]);

    public double[] ToNumbers() => [Storms, IsSimplified ? 1 : 0, .. Levels];
}

/// <summary>How a projection gets its return values.</summary>
internal abstract record ProjectionFit(StormSettings Storms)
{
    /// <summary>A rough cost of one fit, without the search for its storms.</summary>
    public abstract double Seconds { get; }

    protected abstract int LeastStorms { get; }

    /// <exception cref="NotComputableException">The projection has too few storms.</exception>
    public ProjectionLevels To(Series projection, RecordSample sample, IReadOnlyList<double> returnPeriods)
    {
        var peaks = Storms.PeaksOf(projection, sample);
        var count = peaks.Rising.Length;
        if (count > 0 && peaks.Rising[^1] == peaks.Threshold)
            return new ProjectionLevels(count, IsSimplified: false, [.. returnPeriods.Select(_ => peaks.Threshold)]);

        NotComputableException.ThrowIfFewer(
            count,
            LeastStorms,
            "storms in one of the projections",
            "Use a longer record. For a variable that is mostly 0, set 'threshold: {storms_per_year: 5}'.");
        return Fit(peaks, sample.Years, returnPeriods);
    }

    protected abstract ProjectionLevels Fit(StormPeakSample peaks, double years, IReadOnlyList<double> returnPeriods);

    /// <summary>As <c>extremes</c> would.</summary>
    public sealed record ByExtremes(double SeparationHours, ShapePrior Prior)
        : ProjectionFit(new StormSettings(new ThresholdRule.AtPercentile(RankedStorms.UsualPercentile), SeparationHours))
    {
        public override double Seconds => 4e-3;

        protected override int LeastStorms => RankedStorms.LeastStorms;

        protected override ProjectionLevels Fit(StormPeakSample peaks, double years, IReadOnlyList<double> returnPeriods)
        {
            var fit = ExtremesFit.OfPeaks([.. peaks.Rising.Reverse()], years, Prior);
            double[] levels = [.. returnPeriods.Select(period => fit.Median(1 / period))];
            return new ProjectionLevels(peaks.Rising.Length, IsSimplified: false, levels);
        }
    }

    /// <summary>As an analysis of <c>storm_peaks</c> would.</summary>
    public sealed record ByStormPeaks(StormPeaksAnalysis Analysis) : ProjectionFit(Analysis.Storms)
    {
        public override double Seconds => 2e-4;

        protected override int LeastStorms => Analysis.LeastStorms;

        /// <summary>
        /// Towards calm seas the peaks crowd at a bound, and a fit with a free shape may be degenerate there. An exponential tail
        /// errs outwards, and keeps that one side from failing the whole contour.
        /// </summary>
        protected override ProjectionLevels Fit(StormPeakSample peaks, double years, IReadOnlyList<double> returnPeriods)
        {
            var own = Computable.OrNull(() => Analysis.Fit(peaks.Rising, peaks.Threshold));
            var isSimplified = own is null || own.Shape <= -1;
            var tail = isSimplified ? ParetoFit.Exponential(peaks.Rising, peaks.Threshold) : own!.Peaks;
            var model = new PeakModel(tail, peaks.Rising.Length / years);
            double[] levels = [.. returnPeriods.Select(period => Computable.OrNaN(() => model.ReturnValue(period)))];
            return new ProjectionLevels(peaks.Rising.Length, isSimplified, levels);
        }
    }
}
