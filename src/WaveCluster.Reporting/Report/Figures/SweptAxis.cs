using System.Globalization;
using WaveCluster.Reporting.Report.Charts;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>An axis of the sweep as an axis of a chart.</summary>
internal sealed class SweptAxis(int index, AxisDescription axis)
{
    /// <summary>An axis of no more than so many steps is logarithmic, where its largest value is so many times its smallest.</summary>
    private const double MostOnLogAxis = 30, LogAxisRatio = 50;

    private readonly double[] numbers = [.. axis.Labels.Select(NumberOf)];

    public int Index => index;

    public string Name => axis.Name;

    public int Count => numbers.Length;

    public IReadOnlyList<string> Labels { get; } = StepLabels.Of(axis);

    /// <summary>Otherwise its steps are names, which no line may join.</summary>
    public bool IsNumeric { get; } = axis.Labels.All(label => double.IsFinite(NumberOf(label)));

    public IEnumerable<int> InOrder => Enumerable.Range(0, Count).OrderBy(PlaceOf);

    public Scale Scale => IsNumeric
        ? new Scale(Name) { IsLog = Count <= MostOnLogAxis && numbers.Min() > 0 && numbers.Max() >= LogAxisRatio * numbers.Min() }
        : Scale.Steps(Name, Labels);

    public double PlaceOf(int step) => IsNumeric ? numbers[step] : step;

    /// <summary>At most so many of its steps, evenly spaced.</summary>
    public int[] Thinned(int most) => [.. InOrder.Where((_, i) => i % ((Count - 1) / most + 1) == 0)];

    public Scale ScaleOf(int[] steps) =>
        Scale.Steps(Name, Array.ConvertAll(steps, step => Labels[step])) with { MaySkipSteps = IsNumeric };

    /// <summary>NaN for a label that is no number.</summary>
    private static double NumberOf(string label) =>
        double.TryParse(label, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
