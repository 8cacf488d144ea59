using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>The labels of a sweep's steps for a plot, which has little room: without the start and the end that they share.</summary>
internal static class StepLabels
{
    /// <summary>Labels that are no longer stay as they are.</summary>
    private const int ShortEnough = 16;

    /// <summary>A label is cut only at these, so that what remains is whole words.</summary>
    private static readonly char[] Separators = ['/', '\\', '_', '-', ' ', '.'];

    public static IReadOnlyList<string> Of(AxisDescription axis)
    {
        if (axis.Labels.Count < 2 || axis.Labels.All(label => label.Length <= ShortEnough))
            return axis.Labels;

        // A step that is a map loses its braces, since cutting its start would leave only the closing one.
        var labels = axis.Labels.Select(label => label is ['{', .. var inner, '}'] && inner != "" ? inner : label).ToList();
        var first = labels[0];
        var sharedStart = labels.Min(label => label.AsSpan().CommonPrefixLength(first));
        var sharedEnd = labels.Min(label => label.Reverse().Zip(first.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count());

        // A point or a dash between digits is part of a number or a date.
        bool IsBreak(int index) => Separators.Contains(first[index])
            && (first[index] is not ('.' or '-') || !char.IsDigit(first.ElementAtOrDefault(index + 1)));
        var start = Enumerable.Range(0, sharedStart).LastOrDefault(IsBreak, -1) + 1;
        var end = first.Length - Enumerable.Range(first.Length - sharedEnd, sharedEnd).FirstOrDefault(IsBreak, first.Length);
        return labels.All(label => label.Length > start + end) ? [.. labels.Select(label => label[start..^end])] : labels;
    }

    /// <summary>Such as <c>site = 46035, threshold = 6</c>.</summary>
    public static string CaseOf(TaskView task, IEnumerable<int> axes) => string.Join(
        ", ", axes.Select(index => new Step(task.Study.Header.Axes[index].Name, Of(task.Study.Header.Axes[index])[task.Steps[index]])));
}
