using System.Globalization;
using WaveCluster.Reporting.Files;
using WaveCluster.Reporting.Report;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Terminal;

/// <summary>The terminal's table: each task's answers and what goes with them, or all its rows where it has no answer.</summary>
internal sealed class AnswerTable
{
    /// <summary>Months, sectors and classes have room of their own, so that they never push out another analysis.</summary>
    private const int MostLines = 60, MostLinesOfGroups = 75;

    /// <summary>A column is left out where no line has anything in it.</summary>
    private static readonly TextColumn[] Columns =
    [
        new("analysis", line => line.Task.Name),
        new("case", line => string.Join(' ', line.Task.Study.Results.CaseOf(line.Task.Result).Select(step => $"{step.Axis}={step.Label}"))),
        new("quantity", QuantityOf),
        new("at", PlaceOf),
        new("years", line => Csv.Number(line.Row.Years), IsNumber: true),
        new("value", line => Short(line.Task.Result.Values[line.Index]), IsNumber: true),
        new("interval", line => Phrases.Interval(line.Task.Result.Estimates[line.Index], Short)),
        new("unit", line => line.Task.Description.UnitOf(line.Row.Quantity)),
        new("sea states", HoursOf, IsNumber: true, IsOnlyForDifferences: true),
        new("see", line => string.Join(' ', line.Task.Study.Remarks.Marking(line.Task, line.Index).Select(each => each.Code).Distinct())),
    ];

    private readonly StudyView study;
    private readonly List<Line> lines = [];
    private readonly bool isCut;
    private readonly bool lacksGroups;
    private readonly bool isOfExtremes;

    public AnswerTable(StudyView study)
    {
        this.study = study;
        var hasAnalyses = study.Header.Analyses.Count > 1;
        if (study.IsLargeMap && hasAnalyses)
        {
            lines.AddRange(study.Analyses.SelectMany(LowestAndHighest).Take(MostLines));
            isOfExtremes = lines.Count > 0;
            if (isOfExtremes)
                return;
        }

        var tasks = study.Results.Tasks.Select(study.View).Where(task => !hasAnalyses || task.Analysis != ResultsHeader.SiteAnalysis);
        var room = MostLines;
        var roomOfGroups = MostLinesOfGroups;
        foreach (var task in tasks)
        {
            var hasAnswers = Array.Exists(task.Result.Rows, row => row.Quantity.Role == Role.Answer);
            var byGroup = LinesOf(task, hasAnswers).ToLookup(IsOfPart);
            lines.AddRange(byGroup[false].Take(room));
            room -= byGroup[false].Count();
            isCut = room < 0;
            if (isCut)
                break;

            bool IsShown(Quantity quantity) => hasAnswers ? quantity.Role == Role.Answer : quantity.GoesWithAnswer;
            var answersOfGroups = byGroup[true].Where(line => IsShown(line.Row.Quantity)).ToList();
            lacksGroups |= answersOfGroups.Count > roomOfGroups;

            // A task with no answers would rather show its first quantity alone, such as a mean, than nothing.
            if (answersOfGroups.Count > roomOfGroups && !hasAnswers)
                answersOfGroups = answersOfGroups.FindAll(line => line.Row.Quantity == answersOfGroups[0].Row.Quantity);

            // Answers that are no return values, such as shares and waits, each tell something without the others.
            while (hasAnswers && answersOfGroups.Count > roomOfGroups && answersOfGroups.TrueForAll(IsOfNoYears))
                answersOfGroups = WithoutLastQuantity(answersOfGroups);
            if (answersOfGroups.Count > roomOfGroups)
                continue;

            lines.AddRange(answersOfGroups);
            roomOfGroups -= answersOfGroups.Count;
        }
    }

    /// <summary>Those that it shows, other than the site's facts.</summary>
    public IEnumerable<int> Analyses => lines.Select(line => line.Task.Analysis).Distinct().Except([ResultsHeader.SiteAnalysis]);

    public IEnumerable<string> Lines()
    {
        var columns = Columns.Select(Pad).OfType<string[]>().ToList();
        for (var line = 0; line <= lines.Count; line++)
            yield return $"  {string.Join("  ", columns.Select(cells => cells[line]))}".TrimEnd();
        if (isOfExtremes)
            yield return $"  … these are the lowest and the highest of {study.Header.Space.Cases} cases; results.csv has them all.";
        else if (isCut)
            yield return $"  … results.csv has all {(study.Header.Space.Cases > 1 ? $"{study.Header.Space.Cases} cases" : "rows")}.";
        else if (lacksGroups)
            yield return "  … results.csv and the report have all months, sectors and classes.";
    }

    private static IEnumerable<Line> LinesOf(TaskView task, bool hasAnswers) => task.Result.Rows
        .Select((row, index) => new Line(task, row, index))
        .Where(line => !hasAnswers || line.Row.Quantity.IsAnswerOrGoesWithOne);

    private static bool IsOfPart(Line line) => line.Row.Place.Group is not null || line.Row.Place[Coordinate.Class] is not null;

    private static bool IsOfNoYears(Line line) => line.Row.Years is null;

    private static List<Line> WithoutLastQuantity(List<Line> some) => some.FindAll(line => line.Row.Quantity != some[^1].Row.Quantity);

    private static string QuantityOf(Line line)
    {
        var quantity = line.Row.Quantity;
        var period = quantity.Of == Subject.Period ? line.Task.Description.Period : null;
        return period is null ? quantity.Name : $"{quantity.Name} ({period.Symbol})";
    }

    private static string PlaceOf(Line line) => string.Join(
        ' ',
        from position in line.Row.Place.Positions
        where !position.Coordinate.IsHorizon
        select $"{position.Coordinate.Name}={Csv.Number(position.Value)}");

    private static string HoursOf(Line line) => line.Task.Description.SeaStateHours is { } hours ? $"{hours:0.##} h" : "";

    /// <summary>About four significant digits, with the same decimals for numbers of the same size.</summary>
    private static string Short(double value)
    {
        var format = Math.Abs(value) switch
        {
            >= 1000 and < 1e9 => "0",
            >= 100 and < 1000 => "0.0",
            >= 10 and < 100 => "0.00",
            >= 0.1 and < 10 => "0.000",
            _ => "G4",
        };
        return double.IsNaN(value) ? "-" : value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>For each answer of the whole record, the two cases between which the others lie.</summary>
    private IEnumerable<Line> LowestAndHighest(int analysis)
    {
        var tasks = study.TasksOf(analysis);
        var first = study.View(tasks.FirstOrDefault(task => task.Failure is null, tasks[0]));
        return
            from line in LinesOf(first, hasAnswers: true)
            where !IsOfPart(line)
            let extremes = Listing.ExtremesOf(study, tasks, first, line.Index)
            from task in new[] { extremes.Lowest, extremes.Highest }.OfType<TaskView>()
            select new Line(task, line.Row, Array.IndexOf(task.Result.Rows, line.Row));
    }

    /// <summary>A column's heading and cells, all of one width. Null where it has nothing to say.</summary>
    private string[]? Pad(TextColumn column)
    {
        var cells = lines.ConvertAll(line => column.Cell(line));
        var different = cells.Where(cell => cell != "").Distinct().Count();
        if (different < (column.IsOnlyForDifferences ? 2 : 1))
            return null;

        var width = Math.Max(column.Heading.Length, cells.Max(cell => cell.Length));
        return [.. cells.Prepend(column.Heading).Select(cell => column.IsNumber ? cell.PadLeft(width) : cell.PadRight(width))];
    }

    private sealed record Line(TaskView Task, Row Row, int Index);

    /// <param name="IsOnlyForDifferences">Whether the lines under the table say it where it is the same throughout.</param>
    private sealed record TextColumn(string Heading, Func<Line, string> Cell, bool IsNumber = false, bool IsOnlyForDifferences = false);
}
