using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>The key <c>slices</c>: the contour where one of its variables has stated values.</summary>
/// <param name="Axis">The place of that variable among the contour's.</param>
internal sealed record Slicing(int Axis, IReadOnlyList<double> Values)
{
    /// <summary>Only the slices of so many of the longest return periods are drawn.</summary>
    private const int MostPlots = 2;

    private static readonly TableKind Table = new("slices", "Slices of the contour", [Columns.ReturnPeriod]);

    public static IReadOnlyList<TableKind> Kinds { get; } = [Table, DrawnKind(Descriptor.AnyName)];

    /// <summary>A slice of four variables is a body. It is given by its outline in the first two variables that are left.</summary>
    public void Add(PointTables tables)
    {
        var (across, up) = tables.Planes(without: Axis).First();
        IEnumerable<double[]> SlicesOf(ContourOfYears each) =>
            Values.SelectMany(value => Outline.Of(each.Contour.Section(Axis, value), across, up));

        tables.Add(Table, SlicesOf);
        var name = tables.Variables[Axis].Name;
        var loops = new Layer(Mark.Loop, name, tables.ColumnOf(across), tables.ColumnOf(up)) { By = tables.ColumnOf(Axis) };
        foreach (var drawn in tables.Contours.OrderBy(each => each.Years).TakeLast(MostPlots))
        {
            var plot = new Plot($"slices-{drawn.Years}", $"The {drawn.Years:0.##}-year contour at values of {name}", "", [loops]);
            tables.Add(DrawnKind($"{drawn.Years}") with { Plots = [plot] }, each => each == drawn ? SlicesOf(each) : []);
        }

        foreach (var each in tables.Contours)
            NoteMissed(each, name, tables.Findings);
    }

    private static TableKind DrawnKind(string years) => Table with { Name = $"{Table.Name}_at_{years}", IsForPlotsAlone = true };

    private void NoteMissed(ContourOfYears of, string name, Findings findings)
    {
        var (years, contour) = of;
        var missed = Values.Where(value => !contour.Section(Axis, value).Any()).ToList();
        if (missed.Count == 0)
            return;

        findings.Note(
            $"The {years:0.##}-year contour has {name} from {contour.Least(Axis):G4} to {contour.Largest(Axis):G4}, and so no slice at "
            + $"{string.Join(", ", missed)}.");
    }
}
