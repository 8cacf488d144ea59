using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.AnnualMaxima;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Analyses.StormPeaks;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>
/// The key <c>tail: lower</c>. The site gives the method negated values, and the method's threshold and levels are negated as they are
/// read. This modifier comes after all that judge or cap values, and gives what they found the variable's own sign again.
/// </summary>
internal sealed record LowerTail(Calculation Inner) : Wrapper(Inner)
{
    /// <summary>These have the variable's unit, but are distances, which have no sign.</summary>
    private static readonly Quantity[] Distances = [Quantities.Scale, ThresholdTables.MeanExcess, ThresholdTables.StandardError];

    public static Descriptor Descriptor { get; } = new("tail", "The lower tail")
    {
        Summary = "The method is applied to the negated values, so a storm is a spell of low ones. Thresholds, levels, locations and "
            + "return values have the variable's own sign, and scales and shapes are those of the negated values.",
        Source = $"{Literature.Coles}, section 3.2",
        Quantities = [],
    };

    public override IEnumerable<Row> Rows() => Inner.Rows().Select(row => row with { Place = Turned(row.Place) });

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        var estimate = await Inner.PrepareAsync(context);
        return async (sample, findings) =>
        {
            var negated = new FindingsStore([.. Inner.Rows()]) { WantsTables = findings.WantsTables };
            await estimate(sample, findings with { Store = negated, Tail = Tail.Lower });
            var isMagnitude = sample.Site.Observations?.Studied.View.Studied.Kind == VariableKind.Magnitude;
            Fill(findings.Store, negated.ToResult(task: 0, TaskDescription.None), floor: isMagnitude ? 0 : double.NegativeInfinity);
        };
    }

    /// <param name="floor">No value of the variable is under this, whatever a fit says.</param>
    private static void Fill(FindingsStore store, TaskResult negated, double floor)
    {
        store.Estimates = Estimates.Of([.. negated.Rows.Select((row, index) => Turned(row.Quantity, negated.Estimates[index], floor))]);
        store.Confidence = negated.Description.Confidence;
        store.Remarks.AddRange(negated.Remarks.Select(placed => placed with { Place = Turned(placed.Place) }));
        store.Notes.AddRange(negated.Notes);
        foreach (var table in negated.Tables)
            store.Tables.Add(table with { Columns = [.. table.Columns.Select(column => Turned(column, floor))] });
    }

    private static bool HasSign(Quantity quantity) =>
        quantity == Trend.LocationPerYear || (quantity.Of == Subject.Response && !Distances.Contains(quantity));

    /// <summary>The ends of its interval change places.</summary>
    private static Bounded Turned(Quantity quantity, Bounded estimate, double floor)
    {
        if (!HasSign(quantity))
            return estimate;

        var turned = new Bounded(estimate.Value, Lower: estimate.Upper, Upper: estimate.Lower).Select(Tail.Lower.Turn);
        var isLevel = quantity == Quantities.ReturnValue || quantity == Columns.Value;
        return isLevel ? turned.AtLeast(new Bounded(floor, floor, floor)) : turned;
    }

    private static Column Turned(Column column, double floor)
    {
        var cells = column.Numbers.Select((_, row) => Turned(column.Quantity, column.Estimates[row], floor));
        return column with { Estimates = Estimates.Of([.. cells]) };
    }

    private static Place Turned(Place place) => place.Positions.Aggregate(
        Place.Whole,
        (turned, each) => turned.With(each.Coordinate, each.Coordinate == Coordinate.Level ? Tail.Lower.Turn(each.Value) : each.Value));
}
