using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Brings directions to degrees clockwise from north that the waves come from.</summary>
internal sealed class DirectionCleaner : IColumnCleaner
{
    /// <summary>With fewer directions than this, it may be chance that all are under 2π, so it says nothing of their unit.</summary>
    private const int LeastToJudgeUnit = 20;

    /// <summary>Degrees. A full circle, and the half degree that rounding may add to it.</summary>
    private const double LargestPossible = 360.5;

    private const string ConventionRemedy = "Set `directions: going_to` or `directions: coming_from` under `site`.";

    public static DirectionCleaner Instance { get; } = new();

    public string Clean(FileRows rows, ChosenColumn column, Losses losses)
    {
        var columnName = column.Name;
        var sense = DirectionSense.Of([columnName.Text, columnName.Unit, .. rows.DescriptionsOf(column)]);
        if (rows.Options.GoingTo is null)
            ReviewConvention(rows, columnName, sense);

        var goingTo = rows.Options.GoingTo ?? sense.IsGoingTo;
        var radians = columnName.Unit.StartsWith("rad", StringComparison.Ordinal);
        if (!radians && !columnName.Unit.StartsWith("deg", StringComparison.Ordinal) && LookLikeRadians(rows.ValuesOf(column.Variable)))
        {
            rows.Account.Warn(
                "direction_doubtful",
                $"{Wording.Quote(columnName.Text)} was read as degrees, but all its values are under {Units.MostRadians}, as radians are.",
                "Add (rad) or (deg) to its name.");
        }

        ToBearings(rows, column, losses, radians, goingTo);
        return (radians ? "radians, " : "") + (goingTo ? "going to, turned to coming from" : "coming from");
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
            { IsSilent: true } when columnName.Key is "thq" or "pdir" => "in NORA3 it is the direction that waves go to",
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

    private static bool LookLikeRadians(ReadOnlySpan<double> values)
    {
        var fractions = 0;
        foreach (var value in values)
        {
            if (Math.Abs(value) is > Units.MostRadians and <= 360 && !(value < 0 && MissingCodes.IsUsual(value)))
                return false;
            fractions += Math.Abs(value) <= Units.MostRadians && !double.IsInteger(value) ? 1 : 0;
        }

        return fractions >= LeastToJudgeUnit;
    }

    [MethodImpl(HotPath.Compiled)]
    private static void ToBearings(FileRows rows, ChosenColumn column, Losses losses, bool radians, bool goingTo)
    {
        var values = rows.ValuesOf(column.Variable);

        // -99 is a direction only in a column that runs from -180 to 180.
        var signed = false;
        foreach (var value in values)
            signed |= value is < 0 and >= -180 && !MissingCodes.IsUsual(value) && !MissingCodes.IsDeleted(value);

        foreach (ref var value in values)
        {
            var degrees = radians ? double.RadiansToDegrees(value) : value;
            var turned = degrees + (goingTo ? 180 : 0) + (degrees < 0 ? 360 : 0);
            var isPossible = degrees <= LargestPossible && degrees >= (signed ? -180 : 0) && !MissingCodes.IsDeleted(value);
            losses.Count(rows.File, column.Name, value, isPossible);
            var bearing = turned < 360 ? turned : turned % 360;
            value = isPossible ? bearing : double.NaN;
        }
    }
}
