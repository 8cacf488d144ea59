using System.Globalization;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Describes the part of a record that a site keeps, so that no reader takes its values for those of the whole.</summary>
internal static class SelectionSettings
{
    private const int MonthsInYear = 12;

    /// <param name="isByWaves">Whether every analysis selects by the direction that the waves come from.</param>
    public static IEnumerable<Setting> Of(Selection selection, bool isByWaves)
    {
        var months = selection.Months.ToList();
        if (months.Count < MonthsInYear)
        {
            var names = months.Select(CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName);
            yield return new Setting("months", $"[{string.Join(", ", months)}]", $"in {string.Join(", ", names)}");
        }

        if (selection.Sector is { } sector)
        {
            var range = $"{sector.From}° to {sector.To}°";
            var phrase = isByWaves ? $"from {range}" : $"in which each variable's own direction is {range}";
            yield return new Setting("sector", $"[{sector.From}, {sector.To}]", phrase);
        }
    }
}
