using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Brings periods and frequencies to a Tp or Tz in seconds.</summary>
internal sealed class PeriodCleaner : IColumnCleaner
{
    /// <summary>Seconds. Shorter waves are ripples, and no swell is longer.</summary>
    public const double Shortest = 0.2, Longest = 40;

    public static PeriodCleaner Instance { get; } = new();

    public string Clean(FileRows rows, ChosenColumn column, Losses losses)
    {
        var unit = column.Name.Unit;
        var seconds = Units.SecondsIn(unit);
        var radians = unit.StartsWith("rad", StringComparison.Ordinal);
        var isFrequency = radians || unit is "hz" or "1/s" or "s-1" || (column.Quantity == Quantity.PeakFrequency && seconds is null);
        if (isFrequency)
        {
            ToSeconds(rows, column, losses, factor: radians ? Math.Tau : 1, secondsInUnit: 1, isFrequency);
            return $"a frequency in {(radians ? "rad/s" : "Hz")}, converted to s";
        }

        var conversion = PeriodConversion.Of(column.Quantity);
        conversion?.Warn(rows.Account);
        ToSeconds(rows, column, losses, conversion?.Factor ?? 1, seconds ?? 1, isFrequency);
        return conversion?.Description ?? (seconds is null or 1 ? "s" : $"{unit}, converted to s");
    }

    public void WarnOf(Losses losses, AccountBuilder account) => account.Warn(
        "impossible_periods",
        $"Periods outside {Shortest} to {Longest} s count as missing: {losses.Description}.",
        "Check the column and its unit, or list a code for no value under `missing`.");

    /// <param name="factor">What a period is multiplied by, or what is divided by a frequency.</param>
    private static void ToSeconds(FileRows rows, ChosenColumn column, Losses losses, double factor, double secondsInUnit, bool isFrequency)
    {
        foreach (ref var value in rows.ValuesOf(column.Variable))
        {
            var seconds = isFrequency ? factor / value : factor * (secondsInUnit == 1 ? value : Units.Convert(value, secondsInUnit));
            var isPossible = seconds is > Shortest and <= Longest;
            losses.Count(rows.File, column.Name, value, isPossible);
            value = isPossible ? seconds : double.NaN;
        }
    }
}
