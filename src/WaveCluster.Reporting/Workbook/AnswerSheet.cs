using SpreadCheetah;
using WaveCluster.Results;
using static WaveCluster.Reporting.Workbook.SheetWriter;

namespace WaveCluster.Reporting.Workbook;

/// <summary>The sheet <c>answers</c>: each answer and what goes with it, in words, with the codes of the remarks on it.</summary>
internal sealed class AnswerSheet(StudyView study)
{
    private readonly IReadOnlyList<Coordinate> coordinates = study.Results.Coordinates;

    public bool HasRows => study.Results.Tasks.Any(task => task.Rows.Any(IsShown));

    /// <summary>The columns after those of the axes.</summary>
    public IEnumerable<string> Heading =>
    [
        "analysis", "method", "quantity", "of", .. coordinates.Select(coordinate => coordinate.Name),
        "value", "lower", "upper", "unit", "confidence", "sea_state_hours", "see",
    ];

    /// <param name="caseOf">Gives the cells of the axes for the steps of a case.</param>
    public IEnumerable<DataCell[]> Rows(Func<int[], DataCell[]> caseOf) =>
        from steps in study.Results.Cases
        let start = caseOf(steps)
        from analysis in study.Analyses
        let task = study.View(study.Results.Of(analysis, steps))
        let method = Phrases.List(Phrases.Method(task.Result))
        from row in task.Result.Rows.Index()
        where IsShown(row.Item)
        select (DataCell[])[.. start, Text(task.Name), Text(method), .. Cells(task, row.Index)];

    private static bool IsShown(Row row) => row.Quantity.IsAnswerOrGoesWithOne;

    private DataCell[] Cells(TaskView task, int index)
    {
        var result = task.Result;
        var row = result.Rows[index];
        var subject = task.Description.SubjectOf(row.Quantity);
        var remarks = result.RemarksOn(index).Concat(task.Site.Result.Warnings);
        return
        [
            Text(Phrases.List(task.Description.LabelOf(row.Quantity), Phrases.Qualifier(result, row.Quantity with { Qualifier = "" }))),
            Text(subject.Title),
            .. coordinates.Select(coordinate => Number(row.Place[coordinate])),
            Number(result.Values[index]),
            Number(result.LowerAt(index)),
            Number(result.UpperAt(index)),
            Text(subject.Unit),
            Number(task.Description.Confidence),
            Number(task.Description.SeaStateHours),
            Text(Phrases.List(remarks.Select(remark => remark.Code).Distinct())),
        ];
    }
}
