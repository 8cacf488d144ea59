using WaveCluster.Formats;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Brings a column of directions to degrees in [0, 360), with NaN for what lies outside the circle.</summary>
internal static class Bearings
{
    /// <summary>With fewer directions than this, it may be chance that all are under 2π, so it says nothing of their unit.</summary>
    private const int LeastToJudgeUnit = 20;

    /// <summary>Degrees. A full circle, and the half degree that rounding may add to it.</summary>
    private const double LargestPossible = 360.5;

    /// <param name="isTurned">Whether each direction is replaced by its opposite.</param>
    /// <returns>The start of the column's description in the account: its unit, unless that is degrees.</returns>
    public static string Convert(FileRows rows, ChosenColumn column, Losses losses, bool isTurned)
    {
        var columnName = column.Name;
        var radians = columnName.Unit.StartsWith("rad", StringComparison.Ordinal);
        if (!radians && !columnName.Unit.StartsWith("deg", StringComparison.Ordinal) && LookLikeRadians(rows.ValuesOf(column.Variable)))
        {
            rows.Account.Warn(
                "direction_doubtful",
                $"{Wording.Quote(columnName.Text)} was read as degrees, but all its values are under {Units.MostRadians}, as radians are.",
                "Add (rad) or (deg) to its name.");
        }

        ToBearings(rows, column, losses, radians, isTurned);
        return radians ? "radians, " : "";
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

    private static void ToBearings(FileRows rows, ChosenColumn column, Losses losses, bool radians, bool isTurned)
    {
        var values = rows.ValuesOf(column.Variable);

        // -99 is a direction only in a column that runs from -180 to 180.
        var signed = false;
        foreach (var value in values)
            signed |= value is < 0 and >= -180 && !MissingCodes.IsUsual(value) && !MissingCodes.IsDeleted(value);

        foreach (ref var value in values)
        {
            var degrees = radians ? double.RadiansToDegrees(value) : value;
            var turned = degrees + (isTurned ? 180 : 0) + (degrees < 0 ? 360 : 0);
            var isPossible = degrees <= LargestPossible && degrees >= (signed ? -180 : 0) && !MissingCodes.IsDeleted(value);
            losses.Count(rows.File, column.Name, value, isPossible);
            var bearing = turned < 360 ? turned : turned % 360;
            value = isPossible ? bearing : double.NaN;
        }
    }
}
