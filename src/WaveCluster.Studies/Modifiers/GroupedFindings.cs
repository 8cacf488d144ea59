using WaveCluster.Results;
using WaveCluster.Studies.Analyses;

namespace WaveCluster.Studies.Modifiers;

/// <param name="Share">Of the whole's time.</param>
/// <param name="Result">Its rows and remarks do not name the group.</param>
internal sealed record GroupResult(Group Group, double Share, TaskResult Result);

/// <summary>Joins what an analysis found for a whole record and for each of its groups into the findings of one task.</summary>
internal sealed class GroupedFindings(TaskResult whole, IReadOnlyList<GroupResult> groups)
{
    /// <summary>A group that holds all of the largest storms may pass the whole by this share through rounding alone.</summary>
    private const double Rounding = 1e-4;

    private static readonly Remark AboveWhole = new(
        RemarkKind.Warning,
        "group_above_whole",
        "The value passes that of the whole record, which cannot be true of the sea. One of the two fits is off.",
        "Take the more severe value for both. For return values, 'method: extremes' keeps groups within the whole.");

    private Coordinate Coordinate => groups[0].Group.Position.Coordinate;

    /// <param name="store">With the rows of <see cref="Groups.Rows"/>.</param>
    public static void Fill(FindingsStore store, TaskResult whole, IReadOnlyList<GroupResult> groups)
    {
        var joined = new GroupedFindings(whole, groups);
        var ofGroups = groups.SelectMany(group => EstimatesOf(group.Result).Prepend(new Bounded(group.Share)));
        store.Estimates = Estimates.Of([.. EstimatesOf(whole), .. ofGroups]);
        store.Confidence = whole.Description.Confidence;
        store.Remarks.AddRange(joined.Remarks());
        store.Notes.AddRange(joined.Notes());
        store.Tables.AddRange(whole.Tables);
    }

    private static IEnumerable<Bounded> EstimatesOf(TaskResult result) => result.Rows.Select((_, row) => result.Estimates[row]);

    private static Remark AsWarning(Remark remark) => remark.Kind == RemarkKind.Failure
        ? new Remark(RemarkKind.Warning, "group_without_value", remark.Message)
        : remark;

    /// <summary>What the whole and every group with values say alike is said once. All else marks its own rows, and names them.</summary>
    private IEnumerable<PlacedRemark> Remarks()
    {
        var computed = groups.Where(group => !group.Result.Values.All(double.IsNaN)).ToList();
        var shared = whole.Remarks
            .Where(placed => placed.Remark.Kind == RemarkKind.Warning)
            .Where(placed => computed.TrueForAll(group => group.Result.Remarks.Contains(placed)))
            .ToHashSet();
        foreach (var placed in whole.Remarks)
        {
            var isShared = shared.Contains(placed);
            var marksAll = isShared && computed.Count == groups.Count;
            yield return marksAll ? placed : placed with { Place = placed.Place.Without(Coordinate) };
            foreach (var each in isShared && !marksAll ? computed : [])
                yield return placed with { Place = each.Group.Place.Then(placed.Place) };
        }

        var ofGroups =
            from each in groups
            from placed in each.Result.Remarks.Where(placed => !shared.Contains(placed)).Concat(ValuesAboveWhole(each.Result))
            group (each.Group, Placed: placed) by AsWarning(placed.Remark);
        foreach (var alike in ofGroups)
        {
            // An adjustment explains a sign in a table, which stands beside the group's name already.
            var opening = alike.Key.Kind == RemarkKind.Adjustment ? "" : OpeningOf(alike.Select(each => each.Group));
            var remark = alike.Key with { Message = opening + alike.Key.Message };
            foreach (var (group, placed) in alike)
                yield return new PlacedRemark(remark, group.Place.Then(placed.Place), placed.Quantity);
        }
    }

    private IEnumerable<PlacedRemark> ValuesAboveWhole(TaskResult ofGroup) =>
        from row in whole.Rows.Index()
        where row.Item is { Quantity.Role: Role.Answer, Years: not null }
        where ofGroup.Values[row.Index] - whole.Values[row.Index] > Rounding * Math.Abs(whole.Values[row.Index])
        select new PlacedRemark(AboveWhole, row.Item.Place, row.Item.Quantity.Name);

    private IEnumerable<Note> Notes()
    {
        var ofGroups =
            from each in groups
            from note in each.Result.Notes.Except(whole.Notes)
            group each.Group by note into alike
            select alike.Key with { Text = OpeningOf(alike) + alike.Key.Text };
        return whole.Notes.Concat(ofGroups);
    }

    private string OpeningOf(IEnumerable<Group> some)
    {
        var positions = some.Select(group => group.Position).Distinct().ToList();
        return positions.Count == groups.Count ? $"Every {Coordinate.Label}: " : Grouping.Opening(positions);
    }
}
