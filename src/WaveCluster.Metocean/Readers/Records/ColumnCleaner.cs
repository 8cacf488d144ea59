using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Brings one file's values to metres, seconds and coming-from degrees, with NaN for each column's own missing codes.</summary>
/// <param name="first">The file's first row in the series.</param>
internal sealed class ColumnCleaner(InputFile file, Intake intake, int first)
{
    /// <summary>Seconds.</summary>
    public const double ShortestPeriod = 0.2, LongestPeriod = 40;

    /// <summary>With fewer directions than this, that all are under 2π says nothing of their unit.</summary>
    private const int LeastToJudgeUnit = 20;

    private const string ConventionRemedy = "Set `directions: going_to` or `directions: coming_from` under `site`.";

    private readonly RecordOptions options = intake.Options;
    private readonly AccountBuilder account = intake.Account;

    /// <summary>The text above the file's data.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>What the file says of its directions besides their name, such as a NetCDF variable's attributes.</summary>
    public IReadOnlyList<string> AboutDirections { get; init; } = [];

    /// <summary>Cleans the file's rows, and says what was taken.</summary>
    /// <param name="columns">Hs comes first.</param>
    public string Clean(WaveColumn[] columns, IReadOnlyList<LabelColumn> labels)
    {
        foreach (var column in columns)
            intake.MissingCodes.RemoveFrom(ValuesOf(column.Slot));

        var heights = new HeightCleaner(file, columns[0].Heading, options);
        heights.ToMetres(ValuesOf(Series.HsSlot));
        foreach (var label in labels)
        {
            intake.Labels.Count(file, label, ValuesOf(Series.HsSlot));
            label.Apply(ValuesOf(label.Slot));
        }

        heights.RejectImpossible(ValuesOf(Series.HsSlot), intake.LostHeights);
        heights.ReviewUnit(Remarks, account);

        var taken = new List<string>();
        foreach (var column in columns)
        {
            var how = column.Quantity switch
            {
                Quantity.Hs => heights.Description,
                Quantity.Direction => CleanDirections(column.Heading),
                _ => CleanPeriods(column),
            };
            taken.Add($"{Series.NameOf(column.Slot)} from {FileBytes.Quote(column.Heading.Text)} ({how})");
        }

        return string.Join(", ", taken);
    }

    private Span<double> ValuesOf(int slot) => intake.Series.Columns[slot].AsSpan(first, intake.Series.Count - first);

    private string CleanPeriods(WaveColumn column)
    {
        var unit = column.Heading.Unit;
        var seconds = Units.SecondsIn(unit);
        var radians = unit.StartsWith("rad", StringComparison.Ordinal);
        var isFrequency = radians || unit is "hz" or "1/s" or "s-1" || (column.Quantity == Quantity.PeakFrequency && seconds is null);
        if (isFrequency)
        {
            ToSeconds(column, radians ? Math.Tau : 1, size: 1, isFrequency);
            return $"a frequency in {(radians ? "rad/s" : "Hz")}, converted to s";
        }

        var conversion = PeriodConversion.Of(column.Quantity);
        conversion?.Warn(account);
        ToSeconds(column, conversion?.Factor ?? 1, seconds ?? 1, isFrequency);
        return conversion?.Description ?? (seconds is null or 1 ? "s" : $"{unit}, converted to s");
    }

    /// <param name="size">The seconds in the file's unit.</param>
    [MethodImpl(HotPath.Compiled)]
    private void ToSeconds(WaveColumn column, double factor, double size, bool isFrequency)
    {
        foreach (ref var value in ValuesOf(column.Slot))
        {
            var seconds = isFrequency ? factor / value : factor * (size == 1 ? value : Units.Convert(value, size));
            var isPossible = seconds is > ShortestPeriod and <= LongestPeriod;
            Count(intake.LostPeriods, column.Heading, value, isPossible);
            value = isPossible ? seconds : double.NaN;
        }
    }

    private string CleanDirections(Heading heading)
    {
        var sense = DirectionSense.Of([heading.Text, heading.Unit, .. AboutDirections]);
        if (options.GoingTo is null)
            ReviewConvention(heading, sense);

        var goingTo = options.GoingTo ?? sense.IsGoingTo;
        var radians = heading.Unit.StartsWith("rad", StringComparison.Ordinal);
        var values = ValuesOf(Series.DirectionSlot);
        if (!radians && !heading.Unit.StartsWith("deg", StringComparison.Ordinal) && LookLikeRadians(values))
        {
            account.Warn(
                "direction_doubtful",
                $"{FileBytes.Quote(heading.Text)} was read as degrees, but all its values are under {Units.MostRadians}, as radians are.",
                "Add (rad) or (deg) to its name.");
        }

        ToBearings(values, heading, radians, goingTo);
        return (radians ? "radians, " : "") + (goingTo ? "going to, turned to coming from" : "coming from");
    }

    private void ReviewConvention(Heading heading, DirectionSense sense)
    {
        var name = FileBytes.Quote(heading.Text);
        var remark = sense.IsSilent ? Remarks.FirstOrDefault(SpeaksAgainstComingFrom) : null;
        var doubt = sense switch
        {
            { From: true, To: true } => "the file also says that the waves go there",
            { Hints: true } => "the file's words for it hint at another convention",
            _ when remark is not null => $"the file says {FileBytes.Quote(remark)}",
            { IsSilent: true } when heading.Key is "thq" or "pdir" => "in NORA3 it is the direction that waves go to",
            _ => null,
        };
        if (doubt is not null)
        {
            var taken = sense.IsGoingTo ? "going-to" : "coming-from";
            account.Warn("direction_convention", $"{name} was read as {taken}, clockwise from true north, but {doubt}.", ConventionRemedy);
        }
    }

    private static bool SpeaksAgainstComingFrom(string remark)
    {
        var words = Heading.WordsOf(remark);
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
    private void ToBearings(Span<double> values, Heading heading, bool radians, bool goingTo)
    {
        // -99 is a direction only in a column that runs from -180 to 180.
        var signed = false;
        foreach (var value in values)
            signed |= value is < 0 and >= -180 && !MissingCodes.IsUsual(value) && !MissingCodes.IsDeleted(value);

        foreach (ref var value in values)
        {
            var degrees = radians ? double.RadiansToDegrees(value) : value;
            var turned = degrees + (goingTo ? 180 : 0) + (degrees < 0 ? 360 : 0);
            var isPossible = degrees <= 360.5 && degrees >= (signed ? -180 : 0) && !MissingCodes.IsDeleted(value);
            Count(intake.LostDirections, heading, value, isPossible);
            value = !isPossible ? double.NaN : turned < 360 ? turned : turned % 360;
        }
    }

    // A calm has no period, which many providers write as 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(Losses losses, Heading heading, double value, bool isPossible)
    {
        if (isPossible)
            losses.Kept++;
        else if (double.IsFinite(value) && value != 0 && !MissingCodes.IsUsual(value) && !MissingCodes.IsDeleted(value))
            losses.Add(file, heading, value);
    }
}
