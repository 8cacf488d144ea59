using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Variables.Values;

/// <summary>
/// Cleans a direction that is not of waves. A current's becomes the one that it goes to, and the wind's the one that it comes from.
/// One that a study adds stays as it is, unless the study says that it is going-to.
/// </summary>
internal sealed record BearingCleaner(Variable Variable) : IColumnCleaner
{
    public static string Spell(bool goesTo) => goesTo ? "going to" : "coming from";

    public string Clean(FileRows rows, ChosenColumn column, Losses losses)
    {
        var flow = Flow.Of(Variable);
        var inFile = rows.GoingToOf(Variable) ?? (flow is null ? null : GoesTo(rows, column, flow));
        var wanted = flow?.GoesTo ?? false;
        var isTurned = inFile == !wanted;
        var unit = Bearings.Convert(rows, column, losses, isTurned);
        if (inFile is not { } goesTo)
            return $"{unit}in the file's own sense";

        return unit + Spell(goesTo) + (isTurned ? $", turned to {Spell(wanted)}" : "");
    }

    public void WarnOf(Losses losses, AccountBuilder account) => DirectionCleaner.Instance.WarnOf(losses, account);

    /// <summary>The sense that the file states for the column, or else the flow's usual one.</summary>
    private static bool GoesTo(FileRows rows, ChosenColumn column, Flow flow)
    {
        var sense = DirectionSense.Of([column.Name.Text, column.Name.Unit, .. rows.DescriptionsOf(column)]);
        var goesTo = sense.From == sense.To ? flow.GoesTo : sense.To;
        var remark = sense.IsSilent ? rows.Remarks.FirstOrDefault(line => SpeaksAgainst(line, flow)) : null;
        var doubt = sense switch
        {
            { From: true, To: true } => "the file speaks of both senses",
            { IsTurned: true } => "the file's words for it hint at another convention",
            { Hints: true } when !flow.GoesTo => "the file's words for it hint at another convention",
            _ => remark is null ? null : $"the file says {Wording.Quote(remark)}",
        };
        if (doubt is not null)
        {
            rows.Account.Warn(
                "direction_convention",
                $"{Wording.Quote(column.Name.Text)} was read as {Spell(goesTo)}, clockwise from true north, but {doubt}.",
                $"State the file's sense under `site.variables`, as in `{flow.Direction.Name}: {{directions: going_to}}`.");
        }

        return goesTo;
    }

    private static bool SpeaksAgainst(string remark, Flow flow)
    {
        var words = ColumnName.WordsOf(remark);
        var isOfFlow = words.Exists(word => word.TrimEnd('s') == flow.Noun)
            || !words.Exists(word => word.TrimEnd('s') is "wave" or "wind" or "current" or "swell");
        var sense = DirectionSense.Of(remark);
        var isOpposite = flow.GoesTo ? sense.From && !sense.To : sense.To && !sense.From;
        return isOfFlow && isOpposite && words.Exists(word => word is "direction" or "directions" or "dir");
    }
}
