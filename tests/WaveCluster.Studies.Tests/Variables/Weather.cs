using System.Text;

namespace WaveCluster.Studies.Tests.Variables;

/// <summary>Files of further variables for a test.</summary>
internal static class Weather
{
    /// <summary>The made waves, with the made wind and water level in a file of their own.</summary>
    public const string Files = "[made.csv, weather.csv]";

    private static readonly Lazy<string> Made = new(() => Csv(years: 12));

    public static (string Name, string Text) File => ("weather.csv", Made.Value);

    public static string Csv(int years) =>
        MadeWeather.Csv(MadeRecord.Seas(years, seed: 1).Select(sea => (sea.Time, sea.Hs, sea.Direction)));

    /// <summary>The made sea states, each with the cells that a test gives it.</summary>
    public static (string Name, string Text) Record(string columns, Func<MadeSea, string> cells, int years = 12)
    {
        var text = new StringBuilder($"time,{columns}\n");
        foreach (var sea in MadeRecord.Seas(years, seed: 1))
            text.Append(FormattableString.Invariant($"{sea.Time:s},{cells(sea)}\n"));

        return ("record.csv", text.ToString());
    }
}
