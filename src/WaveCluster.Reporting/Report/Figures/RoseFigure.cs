using OxyPlot;
using WaveCluster.Reporting.Report.Charts;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>A rose: a petal for each direction, in which the classes are stacked from the centre. Radii are in per cent.</summary>
internal static class RoseFigure
{
    /// <summary>In radii of the outer ring: where the names of the directions stand, and where the plot ends.</summary>
    private const double NameRadius = 1.1, PlotRadius = 1.17;

    /// <summary>The share of its sector that a petal fills.</summary>
    private const double PetalWidth = 0.88;

    /// <summary>A petal's arc is drawn in so many steps to either side of its middle, and a ring in <see cref="RingSteps"/>.</summary>
    private const int ArcSteps = 3, RingSteps = 72;

    /// <summary>The lightest shade would not show on white.</summary>
    private const double FirstShade = 0.15;

    private static readonly string[] Compass = ["N", "30°", "60°", "E", "120°", "150°", "S", "210°", "240°", "W", "300°", "330°"];

    /// <summary>Null where no direction has any share.</summary>
    public static LaidOut? Of(PlotData plot)
    {
        var cells = plot.First;
        var lengths = cells.X.Values.Zip(cells.Amount.Values).GroupBy(cell => cell.First, cell => 100 * cell.Second)
            .ToDictionary(petal => petal.Key, petal => petal.Sum());
        var longest = lengths.Values.Max();
        if (!(longest > 0))
            return null;

        var ringStep = longest > 50 ? 20 : longest > 25 ? 10 : 5;
        int[] rings = [.. Enumerable.Range(1, (int)Math.Ceiling(longest / ringStep)).Select(ring => ring * ringStep)];
        var axis = new Scale("") { IsHidden = true, Min = -PlotRadius * rings[^1], Max = PlotRadius * rings[^1] };
        var chart = new Chart(axis, axis) { IsRound = true }.Points(null, [0], [0], Palette.Ink, new Markers(1));
        DrawGrid(chart, rings);

        var sector = 360.0 / lengths.Count;
        DrawPetals(chart, cells, sector);

        // The rings are named beside the shortest petal, where they hide least.
        var quiet = lengths.MinBy(petal => petal.Value).Key + sector / 2;
        foreach (var ring in rings)
            chart.Text($"{ring}%", At(quiet, ring), Palette.Ink);
        return new LaidOut(chart);
    }

    private static DataPoint At(double degrees, double radius) =>
        new(radius * double.SinPi(degrees / 180), radius * double.CosPi(degrees / 180));

    private static void DrawGrid(Chart chart, int[] rings)
    {
        foreach (var ring in rings)
        {
            var circle = Enumerable.Range(0, RingSteps).Select(step => At(360.0 * step / RingSteps, ring));
            chart.Shape(circle, OxyColors.Undefined, Palette.Faint);
        }

        foreach (var (index, name) in Compass.Index())
        {
            var degrees = 360.0 * index / Compass.Length;
            chart.Shape([At(0, 0), At(degrees, rings[^1])], OxyColors.Undefined, Palette.Grid);
            chart.Text(name, At(degrees, NameRadius * rings[^1]), Palette.Ink);
        }
    }

    private static void DrawPetals(Chart chart, LayerData cells, double sector)
    {
        var subject = cells.Y.Subject;
        var starts = cells.Y.Values.Distinct().Order().ToList();
        var reached = new Dictionary<double, double>();
        foreach (var (index, from) in starts.Index())
        {
            var part = cells.Where(cell => cells.Y.Values[cell] == from);
            if (!(part.Amount.Values.Max() > 0))
                continue;

            var colour = Palette.Shade(FirstShade + (1 - FirstShade) * index / Math.Max(1, starts.Count - 1));
            var range = double.IsNaN(part.YEnd[0]) ? $"over {from}" : $"{from} to {part.YEnd[0]}";
            chart.Key($"{subject.Symbol} {Phrases.WithUnit(range, subject.Unit)}", colour);
            foreach (var (direction, share) in part.X.Values.Zip(part.Amount.Values))
            {
                var inner = reached.GetValueOrDefault(direction);
                var outer = inner + 100 * share;
                reached[direction] = outer;
                var halfWidth = PetalWidth * sector / 2;
                var arc = Enumerable.Range(-ArcSteps, 2 * ArcSteps + 1).Select(step => direction + halfWidth * step / ArcSteps).ToList();
                var outline = arc.Select(angle => At(angle, outer)).Concat(arc.Select(angle => At(angle, inner)).Reverse());
                chart.Shape(outline, colour, OxyColors.Undefined);
            }
        }
    }
}
