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
    private const double LowestScore = -6.5, HighestScore = 8.5, WidestScore = 12;
    private const int Rows = 160;
    private readonly JointModel model;
    private readonly Slice[] scan;
    private readonly double level, bottom, top;

    public HighestDensityContour(JointModel model, double probability)
    {
        (this.model, ProbabilityOutside) = (model, probability);
        var lowest = Math.Max(LowestScore, model.Hs.ToNormal(1e-6));
        scan = Array.ConvertAll(Interpolation.Spaced(lowest, HighestScore, 301), SliceAt);
        var guess = SliceAt(Math.Sqrt(-2 * Math.Log(probability))).Peak;
        level = -Roots.OfFalling(depth => Outside(-depth), probability, -guess, 1, tolerance: 1e-6);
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
        var slice = new Slice(score, hs, Math.Log(Math.Max(model.Hs.Density(hs), 1e-300)), model.Period.At(hs), 0);
        return slice with { Mode = Minimum.Within(v => -slice.LogDensity(v), -3, 3, 4) };
    }

    /// <summary>The scores of the lowest and the highest Hs at which the density reaches a level.</summary>
    private (double Bottom, double Top)? Span(double logLevel)
    {
        var (first, last) =
            (Array.FindIndex(scan, slice => slice.Peak > logLevel), Array.FindLastIndex(scan, slice => slice.Peak > logLevel));
        double Crossing(int inside, int outside) => outside < 0 || outside == scan.Length
            ? scan[inside].Score
            : Roots.Between(
                u => SliceAt(u).Peak - logLevel, scan[Math.Min(inside, outside)].Score, scan[Math.Max(inside, outside)].Score, 1e-9)
                ?? scan[inside].Score;
        return first < 0 ? null : (Crossing(first, first - 1), Crossing(last, last + 1));
    }

    // The interval's width has a square-root end at top and bottom, which the cosine spacing makes smooth.
    private double Outside(double logLevel)
    {
        if (Span(logLevel) is not var (low, high)) return 1;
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

        public double LogDensity(double score) => LogHsDensity + Math.Log(Math.Max(Periods.Density(Periods.FromNormal(score)), 1e-300));

        /// <summary>Where the density falls to a level, between the mode and a bound.</summary>
        public double Edge(double logLevel, double bound) => Peak <= logLevel
            ? Mode
            : Roots.Between(v => LogDensity(v) - logLevel, Math.Min(Mode, bound), Math.Max(Mode, bound), 1e-8) ?? bound;
    }
}
