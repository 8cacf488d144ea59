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
    private const int Angles = 180, Rows = 1000;
    private readonly (double Cosine, double Sine, double Offset)[] lines = new (double, double, double)[Angles];
    private readonly double[] turns, heights, periods;

    public DirectSamplingContour(JointModel model, double probability)
    {
        var radius = StandardNormal.InverseSurvival(probability);
        var scores = Interpolation.Spaced(-radius - 2.5, radius + 2.5, Rows);
        var rows = Array.ConvertAll(
            scores, u => new Row(model.HsAt(u), model.Period.At(model.HsAt(u)), StandardNormal.Density(u) * (scores[1] - scores[0])));
        var circle = new NormalCircle(model, radius).Points(Angles);
        List<ContourPoint> polygon = [new(0, 0), new(1e4, 0), new(1e4, 1e4), new(0, 1e4)];
        for (var angle = 0; angle < Angles; angle++)
        {
            var (sine, cosine) = double.SinCosPi(2.0 * angle / Angles);
            var guess = circle.Max(point => point.Hs * cosine + point.Period * sine);
            var offset = sine == 0 ? guess : Roots.OfFalling(c => Beyond(rows, cosine, sine, c), probability, guess, 0.2, tolerance: 1e-5);
            lines[angle] = (cosine, sine, offset);
            polygon = Cut(polygon, point => offset - point.Hs * cosine - point.Period * sine);
        }

        if (polygon.Count < 3) throw new NotComputableException("The half-planes leave no region. Use a longer return period.");
        ProbabilityOutside = rows.Sum(row => row.Weight * ShareOutside(row));
        var first = polygon.IndexOf(polygon.MaxBy(point => point.Hs));
        polygon = [.. polygon[first..], .. polygon[..(first + 1)]];
        (heights, periods, turns) =
            ([.. polygon.Select(point => point.Hs)], [.. polygon.Select(point => point.Period)], new double[polygon.Count]);
        for (var i = 1; i < turns.Length; i++)
        {
            turns[i] = turns[i - 1] + double.Hypot(heights[i] - heights[i - 1], periods[i] - periods[i - 1]);
        }
    }

    public override double ProbabilityOutside { get; }

    public override ContourPoint At(double turn)
    {
        var along = (turn - Math.Floor(turn)) * turns[^1];
        return new ContourPoint(Interpolation.Linear(turns, heights, along), Interpolation.Linear(turns, periods, along));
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
            var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var (here, there) = (room(from), room(to));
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
        var (shortest, longest) = (0.0, double.PositiveInfinity);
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
