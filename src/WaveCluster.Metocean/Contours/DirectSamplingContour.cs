using WaveCluster.Metocean.Models;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Contours;

/// <summary>
/// The convex polygon left by half-planes two degrees apart. The probability beyond each line is an integral over Hs,
/// so nothing is sampled, and the curve has no noise at any return period.
/// </summary>
internal sealed class DirectSamplingContour : Contour
{
    private const int Angles = 180;

    /// <summary>The integral over Hs has this many rows. They reach this far in normal score beyond the IFORM radius.</summary>
    private const int Rows = 1000;
    private const double ScoreMargin = 2.5;

    /// <summary>The polygon is cut from a square with this side, in metres and seconds, which no sea state leaves.</summary>
    private const double SquareSide = 1e4;

    /// <summary>Roughly how far a line moves, in metres or seconds, for the probability beyond it to fall by a factor e.</summary>
    private const double OffsetStep = 0.2;

    private const double OffsetTolerance = 1e-5;

    /// <summary>Each half-plane is Hs·cosine + period·sine ≤ offset.</summary>
    private readonly (double Cosine, double Sine, double Offset)[] lines = new (double, double, double)[Angles];

    /// <summary>The polygon's corners, from the highest round to it again, and how far along the curve each lies.</summary>
    private readonly double[] heights, periods, distances;

    public DirectSamplingContour(JointModel model, double probability)
    {
        var radius = StandardNormal.InverseSurvival(probability);
        var scores = Interpolation.Spaced(-radius - ScoreMargin, radius + ScoreMargin, Rows);
        var rows = Array.ConvertAll(
            scores, u => new Row(model.HsAt(u), model.Period.At(model.HsAt(u)), StandardNormal.Density(u) * (scores[1] - scores[0])));
        var circle = new NormalCircle(model, radius).Points(Angles);
        List<ContourPoint> polygon = [new(0, 0), new(SquareSide, 0), new(SquareSide, SquareSide), new(0, SquareSide)];
        for (var angle = 0; angle < Angles; angle++)
        {
            var (sine, cosine) = double.SinCosPi(2.0 * angle / Angles);

            // The tangent to the IFORM contour is near the line, and is the line itself where that is one of constant Hs.
            var guess = circle.Max(point => point.Hs * cosine + point.Period * sine);
            var offset = sine == 0
                ? guess
                : Roots.OfFalling(trial => Beyond(rows, cosine, sine, trial), probability, guess, OffsetStep, tolerance: OffsetTolerance);
            lines[angle] = (cosine, sine, offset);
            polygon = Cut(polygon, point => offset - point.Hs * cosine - point.Period * sine);
        }

        if (polygon.Count < 3) throw new NotComputableException("The half-planes leave no region. Use a longer return period.");
        ProbabilityOutside = rows.Sum(row => row.Weight * ShareOutside(row));
        var first = polygon.IndexOf(polygon.MaxBy(point => point.Hs));
        polygon = [.. polygon[first..], .. polygon[..(first + 1)]];
        heights = [.. polygon.Select(point => point.Hs)];
        periods = [.. polygon.Select(point => point.Period)];
        distances = new double[polygon.Count];
        for (var i = 1; i < distances.Length; i++)
        {
            distances[i] = distances[i - 1] + double.Hypot(heights[i] - heights[i - 1], periods[i] - periods[i - 1]);
        }
    }

    public override double ProbabilityOutside { get; }

    public override ContourPoint At(double turn)
    {
        var along = (turn - Math.Floor(turn)) * distances[^1];
        return new ContourPoint(Interpolation.Linear(distances, heights, along), Interpolation.Linear(distances, periods, along));
    }

    public override bool Contains(double hs, double period)
    {
        foreach (var (cosine, sine, offset) in lines)
        {
            if (hs * cosine + period * sine > offset) return false;
        }

        return true;
    }

    private static double Beyond(Row[] rows, double cosine, double sine, double offset)
    {
        var sum = 0.0;
        foreach (var (hs, periods, weight) in rows)
        {
            var period = (offset - hs * cosine) / sine;
            sum += weight * (sine > 0 ? periods.Survival(period) : periods.Cdf(period));
        }

        return sum;
    }

    /// <summary>Sutherland and Hodgman's step: the part of a convex polygon where a linear function is not negative.</summary>
    private static List<ContourPoint> Cut(List<ContourPoint> polygon, Func<ContourPoint, double> room)
    {
        var kept = new List<ContourPoint>();
        for (var i = 0; i < polygon.Count; i++)
        {
            var from = polygon[i];
            var to = polygon[(i + 1) % polygon.Count];
            var here = room(from);
            var there = room(to);
            if (here >= 0) kept.Add(from);
            var share = here / (here - there);
            if (here * there < 0)
            {
                kept.Add(new ContourPoint(double.Lerp(from.Hs, to.Hs, share), double.Lerp(from.Period, to.Period, share)));
            }
        }

        return kept;
    }

    private double ShareOutside(Row row)
    {
        var shortest = 0.0;
        var longest = double.PositiveInfinity;
        foreach (var (cosine, sine, offset) in lines)
        {
            var room = offset - row.Hs * cosine;
            if (sine > 0) longest = Math.Min(longest, room / sine);
            else if (sine < 0) shortest = Math.Max(shortest, room / sine);
            else if (room < 0) return 1;
        }

        return shortest < longest ? row.Periods.Cdf(shortest) + row.Periods.Survival(longest) : 1;
    }

    private readonly record struct Row(double Hs, Distribution Periods, double Weight);
}
