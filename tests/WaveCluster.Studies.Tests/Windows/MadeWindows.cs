using WaveCluster.Results;

namespace WaveCluster.Studies.Tests.Windows;

/// <summary>Small studies of <c>weather_windows</c>. The analysis is called "a".</summary>
internal static class MadeWindows
{
    /// <summary>Ten hours before February.</summary>
    public static readonly DateTime Start = new(2001, 1, 31, 14, 0, 0);

    /// <param name="keys">Those of the analysis, which stands on line 2.</param>
    /// <param name="more">Further lines of the study.</param>
    public static string Study(string keys, string site = "record: record.csv", string more = "") =>
        $"site: {{{site}}}\nanalyses: {{a: {{method: weather_windows, {keys}}}}}\n{more}";

    /// <summary>
    /// An hourly record with a letter for each hour: '.' is Hs 1 m and Tp 8 s, '#' has Hs 3 m, 'L' has Tp 14 s, '?' has no Tp, '0' is a
    /// calm, and a space is an absent row.
    /// </summary>
    public static (string Name, string Text) Record(string hours)
    {
        static string Cells(char letter) => letter switch { '#' => "3,8", 'L' => "1,14", '?' => "1,", '0' => "0,", _ => "1,8" };
        var rows = hours.Index().Where(hour => hour.Item != ' ').Select(hour => $"{Start.AddHours(hour.Index):s},{Cells(hour.Item)}");
        return ("record.csv", $"time,hs,tp\n{string.Join('\n', rows)}");
    }

    /// <summary>A value of the whole record, for one duration.</summary>
    public static double For(this Trial trial, double hours, string quantity, params (Coordinate, double)[] further) =>
        trial.At("a", quantity, [(Coordinate.Hours, hours), .. further]).Value;

    public static IEnumerable<string> Codes(this Trial trial) => trial.Task("a").Warnings.Select(warning => warning.Code);
}
