using OxyPlot;
using WaveCluster.Reporting.Report.Charts;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>One analysis's answers over latitude and longitude. The sweep's other axes stay as in the first sound case.</summary>
internal sealed class MapFigures
{
    /// <summary>Fewer positions than this make no map.</summary>
    private const int LeastPoints = 4;

    /// <summary>Of a whole page, so that the maps leave room for the other figures. Each analysis has one all the same.</summary>
    private const int MostMaps = 24, MostCellsOfPage = 60_000;

    private static readonly Markers Failed = new(2.6, MarkerType.Cross, IsOpen: true);

    private readonly MapLayout layout;
    private readonly TaskView first;
    private readonly int[] axes;

    /// <summary>One for each of the layout's points.</summary>
    private readonly List<TaskResult> tasks;

    private MapFigures(StudyView study, int analysis, MapLayout layout, List<int> combinations)
    {
        this.layout = layout;
        axes = study.Header.Map!.Axes;
        var all = study.TasksOf(analysis);
        first = study.View(all.FirstOrDefault(task => task.Failure is null, all[0]));
        tasks = combinations.ConvertAll(each => study.Results.Of(analysis, study.Header.Space.StepsOf(axes, each, [.. first.Steps])));
    }

    /// <summary>It has no topics where the study has too few positions.</summary>
    public static Part Of(StudyView study, IReadOnlyList<int> analyses)
    {
        var located = study.Header.Map?.Locations.Index().Where(each => each.Item is not null).ToList() ?? [];
        if (located.Count < LeastPoints || analyses.Count == 0)
            return new Part("maps", "Maps", []);

        var layout = new MapLayout(located.ConvertAll(each => each.Item!));
        var combinations = located.ConvertAll(each => each.Index);
        var most = Math.Max(1, Math.Min(MostMaps, MostCellsOfPage / layout.Cells.Count) / analyses.Count);
        var topics = analyses.Select(analysis => new MapFigures(study, analysis, layout, combinations).Topic(most));
        return new Part("maps", "Maps", [.. topics]);
    }

    private static string Degrees(double angle, char positive, char negative) =>
        angle is 0 or -180 ? $"{Math.Abs(angle)}°" : $"{Digits.Exact(Math.Abs(angle))}°{(angle > 0 ? positive : negative)}";

    /// <summary>Where not all have room, answers come before what goes with them, and the longest return periods first.</summary>
    private Topic Topic(int most)
    {
        var rows = first.Result.Rows.Where(row => row.Quantity.IsAnswerOrGoesWithOne).ToList();
        var drawn = rows.OrderBy(row => row.Place.Group is not null)
            .ThenBy(row => row.Quantity.Role != Role.Answer)
            .ThenByDescending(row => row.Years)
            .Take(most);
        return new Topic(first.Name, Phrases.List(Phrases.SharedBy(tasks.FindAll(task => task.Failure is null), Phrases.MethodInFull)))
        {
            Figures = [.. rows.Intersect(drawn).Select(FigureOf).OfType<Figure>()],
            Notes = rows.Count > most ? [$"{most} of {rows.Count} maps are drawn, to keep the page small; results.csv has them all."] : [],
        };
    }

    /// <summary>Null where no point has a value.</summary>
    private Figure? FigureOf(Row row)
    {
        var values = ValuesOf(row);
        var known = Array.FindAll(values, double.IsFinite);
        if (known.Length == 0)
            return null;

        var chart = ChartOf(row, values);
        var place = Phrases.List(row.Place.Positions.Select(position => Phrases.Of(position, first.Description)));
        var held = first.CaseOn(first.Axes.Except(axes));
        var range = Phrases.WithUnit(
            $"{Digits.Rounded(known.Min())} to {Digits.Rounded(known.Max())}", first.Description.UnitOf(row.Quantity));
        var lacking = values.Length - known.Length;
        var caption = Phrases.Sentences(
            $"{first.Description.LabelOf(row.Quantity)} at {Digits.Count(known.Length, "point", "points")}, from {range}.",
            held == "" ? null : $"With {held}.",
            lacking == 0 ? null : $"Crosses mark {Digits.Count(lacking, "point", "points")} with no value.",
            layout.Cells.Count < values.Length ? "Each cell has the highest value of several points." : null,
            tasks.Exists(task => task.IsAdjusted) ? "The values are adjusted as their table says." : null);
        return new Figure($"{ResultFile.SafeName(first.Name)}-map", Phrases.List($"Map of {first.Name}", place), caption, chart);
    }

    /// <summary>NaN where a point has no such value, or studies something else.</summary>
    private double[] ValuesOf(Row row)
    {
        var indexIn = tasks.Select(task => task.Rows).Distinct().ToDictionary(rows => rows, rows => Array.IndexOf(rows, row));
        bool HasRow(TaskResult task) => indexIn[task.Rows] >= 0 && task.Description.Response == first.Description.Response;
        return [.. tasks.Select(task => HasRow(task) ? task.Values[indexIn[task.Rows]] : double.NaN)];
    }

    private Chart ChartOf(Row row, double[] values)
    {
        Tile TileOf(MapCell cell) => new(
            Left: cell.East - layout.CellWidth / 2,
            Right: cell.East + layout.CellWidth / 2,
            Bottom: cell.North - layout.CellHeight / 2,
            Top: cell.North + layout.CellHeight / 2,
            cell.Points.Max(point => values[point]));

        var tiles = layout.Cells.ConvertAll(TileOf);
        var across = new Scale("Longitude")
        {
            Min = tiles.Min(tile => tile.Left),
            Max = tiles.Max(tile => tile.Right),
            Label = longitude => Degrees(MapLayout.Wrapped(longitude), 'E', 'W'),
        };
        var up = new Scale("Latitude")
        {
            Min = tiles.Min(tile => tile.Bottom),
            Max = tiles.Max(tile => tile.Top),
            Label = latitude => Degrees(latitude, 'N', 'S'),
        };
        var subject = new Estimate(first, row.Quantity, Place: "", Rows: []).Subject;
        var failed = layout.Cells.Where(cell => Array.Exists(cell.Points, point => double.IsNaN(values[point]))).ToArray();
        return Chart.ToScale(across, up, layout.Aspect)
            .Tiles(tiles, new Scale(subject.Title, subject.Unit))
            .Points(null, Array.ConvertAll(failed, cell => cell.East), Array.ConvertAll(failed, cell => cell.North), Palette.Red, Failed);
    }
}
