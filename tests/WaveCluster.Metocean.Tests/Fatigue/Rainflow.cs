namespace WaveCluster.Metocean.Tests.Fatigue;

/// <summary>Counts the cycles of a series by the three-point rule, as ASTM E1049 does for a history that repeats.</summary>
internal static class Rainflow
{
    /// <summary>The series is taken round from its largest value, so that every cycle closes.</summary>
    public static List<double> RangesOf(double[] series)
    {
        var top = Array.IndexOf(series, series.Max());
        var ranges = new List<double>();
        var open = new List<double>();
        foreach (var point in TurningPoints([.. series[top..], .. series[..(top + 1)]]))
        {
            open.Add(point);
            while (open.Count >= 3 && Math.Abs(open[^1] - open[^2]) >= Math.Abs(open[^2] - open[^3]))
            {
                ranges.Add(Math.Abs(open[^2] - open[^3]));
                open.RemoveRange(open.Count - 3, 2);
            }
        }

        return ranges;
    }

    private static IEnumerable<double> TurningPoints(double[] series) => series.Where(
        (value, i) => i == 0 || i == series.Length - 1 || (value - series[i - 1]) * (series[i + 1] - value) < 0);
}
