using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Brings directions to degrees clockwise from north that the waves come from.</summary>
internal sealed class DirectionCleaner : IColumnCleaner
{
    private const string ConventionRemedy = "Set `directions: going_to` or `directions: coming_from` under `site`.";

    public static DirectionCleaner Instance { get; } = new();

    public string Clean(FileRows rows, ChosenColumn column, Losses losses)
    {
        var columnName = column.Name;
        var sense = DirectionSense.Of([columnName.Text, columnName.Unit, .. rows.DescriptionsOf(column)]);
        var stated = rows.GoingToOf(column.Variable) ?? rows.Options.GoingTo;
        if (stated is null)
            ReviewConvention(rows, columnName, sense);

        var goingTo = stated ?? sense.IsGoingTo;
        return Bearings.Convert(rows, column, losses, isTurned: goingTo) + (goingTo ? "going to, turned to coming from" : "coming from");
    }

    public void WarnOf(Losses losses, AccountBuilder account) => account.Warn(
        "impossible_directions",
        $"Directions outside the circle count as missing: {losses.Description}.",
        "Check the column and its unit, or list a code for no value under `missing`.");

    private static void ReviewConvention(FileRows rows, ColumnName columnName, DirectionSense sense)
    {
        var name = Wording.Quote(columnName.Text);
        var remark = sense.IsSilent ? rows.Remarks.FirstOrDefault(SpeaksAgainstComingFrom) : null;
        var doubt = sense switch
        {
            { From: true, To: true } => "the file also says that the waves go there",
            { Hints: true } => "the file's words for it hint at another convention",
            _ when remark is not null => $"the file says {Wording.Quote(remark)}",
            { IsSilent: true } when columnName.Key is "thq" or "pdir" or "thqsea" or "thqswell" =>
                "in NORA3 it is the direction that waves go to",
            _ => null,
        };
        if (doubt is not null)
        {
            var taken = sense.IsGoingTo ? "going-to" : "coming-from";
            rows.Account.Warn(
                "direction_convention", $"{name} was read as {taken}, clockwise from true north, but {doubt}.", ConventionRemedy);
        }
    }

    private static bool SpeaksAgainstComingFrom(string remark)
    {
        var words = ColumnName.WordsOf(remark);
        var isOfWaves = words.Exists(word => word is "wave" or "waves") || !words.Exists(word => word is "wind" or "current" or "currents");
        var sense = DirectionSense.Of(remark);
        return isOfWaves && words.Exists(word => word is "direction" or "directions" or "dir") && (sense.To || sense.Hints);
    }
}
