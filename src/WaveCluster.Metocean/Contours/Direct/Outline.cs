namespace WaveCluster.Metocean.Contours.Direct;

/// <summary>The outline that some points have when they are seen along all axes but two.</summary>
internal static class Outline
{
    /// <summary>The corners of their convex hull, anticlockwise from the leftmost, by Andrew's monotone chain.</summary>
    public static List<double[]> Of(IEnumerable<double[]> points, int across, int up)
    {
        var sorted = points.DistinctBy(point => (point[across], point[up]))
            .OrderBy(point => point[across])
            .ThenBy(point => point[up])
            .ToList();
        if (sorted.Count < 2)
            return sorted;

        bool TurnsLeft(double[] from, double[] over, double[] to) =>
            (over[across] - from[across]) * (to[up] - from[up]) > (over[up] - from[up]) * (to[across] - from[across]);

        // A chain's last point is the first of the other chain.
        IEnumerable<double[]> Chain(IEnumerable<double[]> inOrder)
        {
            var chain = new List<double[]>();
            foreach (var point in inOrder)
            {
                while (chain.Count >= 2 && !TurnsLeft(chain[^2], chain[^1], point))
                    chain.RemoveAt(chain.Count - 1);

                chain.Add(point);
            }

            return chain.SkipLast(1);
        }

        return [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];
    }
}
