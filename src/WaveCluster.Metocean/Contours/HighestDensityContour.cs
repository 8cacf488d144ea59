using WaveCluster.Metocean.Models;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Contours;

/// <summary>
/// At each Hs, the periods whose joint density is above a level form one interval, whose ends are roots.
/// Integrating over Hs gives the probability outside, so there is no grid whose edge the curve could meet.
/// </summary>
internal sealed class HighestDensityContour : Contour
{
    /// <summary>The region is looked for between these normal scores of Hs, first in a scan of so many slices.</summary>
    private const double LowestScore = -6.5, HighestScore = 8.5;
    private const int ScanSlices = 301;

    /// <summary>Metres. The scan starts no lower than this, since a density may be infinite at 0.</summary>
    private const double LowestHs = 1e-6;

    /// <summary>An interval of periods ends within this normal score. No probability that matters lies beyond it.</summary>
    private const double WidestScore = 12;

    /// <summary>The most likely period at one Hs lies within this normal score. It is the only peak, so a coarse scan finds it.</summary>
    private const double WidestModeScore = 3;
    private const int ModeScanIntervals = 4;

    /// <summary>The probability outside is integrated over this many slices.</summary>
    private const int Rows = 160;

    /// <summary>A density is kept above this, so that its logarithm is finite.</summary>
    private const double LeastDensity = 1e-300;

    /// <summary>The edges are found more precisely than the level, so that their errors do not disturb the search for it.</summary>
    private const double LevelTolerance = 1e-6, PeriodScoreAccuracy = 1e-8, HsScoreAccuracy = 1e-9;

    private readonly JointModel model;
    private readonly Slice[] scan;

    /// <summary>The logarithm of the density on the curve.</summary>
    private readonly double level;

    /// <summary>The normal scores of the region's lowest and highest Hs.</summary>
    private readonly double bottom, top;

    public HighestDensityContour(JointModel model, double probability)
    {
        this.model = model;
        ProbabilityOutside = probability;
        var lowest = Math.Max(LowestScore, model.Hs.ToNormal(LowestHs));
        scan = Array.ConvertAll(Interpolation.Spaced(lowest, HighestScore, ScanSlices), SliceAt);

        // The search starts from the density at the top of the ISORM contour. It needs a falling function, so it negates the level.
        var guess = SliceAt(Math.Sqrt(-2 * Math.Log(probability))).Peak;
        level = -Roots.OfFalling(depth => Outside(-depth), probability, -guess, step: 1, tolerance: LevelTolerance);
        (bottom, top) = Span(level) ?? throw new NotComputableException("The highest-density region is empty. Use a longer return period.");
    }

    public override double ProbabilityOutside { get; }

    public override bool IsInPieces => scan.Any(slice => slice.Score > bottom && slice.Score < top && slice.Peak < level);

    public override ContourPoint At(double turn)
    {
        var (sine, cosine) = double.SinCosPi(2 * turn);
        var slice = SliceAt(double.Lerp(bottom, top, (1 + cosine) / 2));
        return new ContourPoint(slice.Hs, slice.Periods.FromNormal(slice.Edge(level, sine >= 0 ? WidestScore : -WidestScore)));
    }

    public override bool Contains(double hs, double period) =>
        Math.Log(model.Hs.Density(hs) * model.Period.At(hs).Density(period)) >= level;

    private Slice SliceAt(double score)
    {
        var hs = model.HsAt(score);
        var slice = new Slice(score, hs, Math.Log(Math.Max(model.Hs.Density(hs), LeastDensity)), model.Period.At(hs), Mode: 0);
        return slice with { Mode = Minimum.Within(v => -slice.LogDensity(v), -WidestModeScore, WidestModeScore, ModeScanIntervals) };
    }

    /// <summary>The scores of the lowest and the highest Hs at which the density reaches a level.</summary>
    private (double Bottom, double Top)? Span(double logLevel)
    {
        var first = Array.FindIndex(scan, slice => slice.Peak > logLevel);
        var last = Array.FindLastIndex(scan, slice => slice.Peak > logLevel);

        double Crossing(int inside, int outside)
        {
            if (outside < 0 || outside == scan.Length) return scan[inside].Score;
            var lower = scan[Math.Min(inside, outside)].Score;
            var upper = scan[Math.Max(inside, outside)].Score;
            return Roots.Between(u => SliceAt(u).Peak - logLevel, lower, upper, HsScoreAccuracy) ?? scan[inside].Score;
        }

        return first < 0 ? null : (Crossing(first, first - 1), Crossing(last, last + 1));
    }

    /// <summary>
    /// The probability that the density is below a level. At the region's top and bottom the interval of periods closes like a square
    /// root, which equal steps would integrate poorly, so the slices are spaced as a cosine.
    /// </summary>
    private double Outside(double logLevel)
    {
        if (Span(logLevel) is not { } span) return 1;
        var (low, high) = span;
        var outside = (low > scan[0].Score ? StandardNormal.Cdf(low) - StandardNormal.Cdf(scan[0].Score) : 0)
            + StandardNormal.Survival(high);
        for (var row = 0; row < Rows; row++)
        {
            var (sine, cosine) = double.SinCosPi((row + 0.5) / Rows);
            var slice = SliceAt(double.Lerp(low, high, (1 + cosine) / 2));
            var tails = StandardNormal.Cdf(slice.Edge(logLevel, -WidestScore)) + StandardNormal.Survival(slice.Edge(logLevel, WidestScore));
            outside += tails * StandardNormal.Density(slice.Score) * (high - low) / 2 * sine * Math.PI / Rows;
        }

        return outside;
    }

    /// <summary>The joint density along one Hs, over the period's normal score.</summary>
    private sealed record Slice(double Score, double Hs, double LogHsDensity, Distribution Periods, double Mode)
    {
        public double Peak => LogDensity(Mode);

        public double LogDensity(double score) =>
            LogHsDensity + Math.Log(Math.Max(Periods.Density(Periods.FromNormal(score)), LeastDensity));

        /// <summary>Where the density falls to a level, between the mode and a bound.</summary>
        public double Edge(double logLevel, double bound) => Peak <= logLevel
            ? Mode
            : Roots.Between(v => LogDensity(v) - logLevel, Math.Min(Mode, bound), Math.Max(Mode, bound), PeriodScoreAccuracy) ?? bound;
    }
}
