using System.Globalization;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>One task's results with the settings that they came from.</summary>
internal sealed class TaskView
{
    private readonly StudyView study;

    public TaskView(StudyView study, TaskResult result)
    {
        (this.study, Result) = (study, result);
        (Analysis, Steps) = study.Header.Space.Locate(result.Task);
    }

    public TaskResult Result { get; }

    public int Analysis { get; }

    public int[] Steps { get; }

    public string Name => study.Header.Analyses[Analysis];

    public int SiteIndex => study.Header.Space.SiteOf(Result.Task);

    /// <summary>The facts of its site.</summary>
    public TaskView Site => study.View(study.Results.Of(0, Steps));

    /// <summary>The axes with several steps that it depends on.</summary>
    public int[] Axes => [.. study.Header.Space.SiteAxes.Concat(study.Header.Space.OwnAxes[Analysis]).Where(IsSwept).Order()];

    /// <summary>Such as <c>c2 = 1, threshold = 6</c>; empty where it holds for every case.</summary>
    public string Case => CaseOn(Axes);

    public string Method => Setting("method") ?? "";

    /// <summary>The name of its response; <c>hs</c> for the sea state itself, and null where it is about neither.</summary>
    public string? Response => Setting("response") ?? (Method is "design_wave" or "random_storm" ? null : AnalysisKeys.Hs);

    /// <summary>The period of the site's joint model, or with <paramref name="ofData"/> that of its data.</summary>
    public Scale Period(bool ofData = false)
    {
        bool Models(string period) => study.Setting(Steps, "site", "model", period) is not null;
        var scatter = Site.Table("scatter");
        var isTz = (ofData && scatter is not null) || !(Models("tz") || Models("tp")) ? scatter?.Find("tz_from") is not null : Models("tz");
        return new Scale(isTz ? "Zero-crossing period Tz" : "Peak period Tp", "s");
    }

    public string CaseOn(IEnumerable<int> axes) =>
        string.Join(", ", axes.Select(axis => $"{study.Header.Axes[axis].Name} = {study.Header.Axes[axis].Labels[Steps[axis]]}"));

    public string? Setting(params string[] path) => study.Setting(Steps, ["analyses", Name, .. path])?.ToString();

    public double Number(params string[] path) => double.TryParse(Setting(path), CultureInfo.InvariantCulture, out var number)
        ? number
        : double.NaN;

    public string? SiteSetting(params string[] path) => study.Setting(Steps, ["site", .. path])?.ToString();

    /// <summary>Null where it has no such table, or that has no rows.</summary>
    public Table? Table(string name) => Result.Tables.FirstOrDefault(table => table.Name == name && table.Length > 0);

    /// <summary>NaN where it has no such row.</summary>
    public double Value(string quantity, double? years = null) =>
        Array.FindIndex(Result.Rows, row => row.Quantity == quantity && (row.ReturnPeriod ?? row.DesignLife) == years) is >= 0 and var at
            ? Result.Values[at]
            : double.NaN;

    /// <summary>The rows of one quantity, with their return periods or design lives.</summary>
    public Table Curve(string quantity)
    {
        var rows = Enumerable.Range(0, Result.Rows.Length).Where(i => Result.Rows[i].Quantity == quantity).ToList();
        return new Table(quantity, Results.Table.Of(rows)
            .Number("years", "years", i => Result.Rows[i].ReturnPeriod ?? Result.Rows[i].DesignLife ?? double.NaN)
            .Number("value", rows.Count > 0 ? Result.Rows[rows[0]].Unit : "", i => Result.Values[i]));
    }

    private bool IsSwept(int axis) => study.Header.Axes[axis].Labels.Count > 1;
}
