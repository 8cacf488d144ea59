using System.Globalization;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;

namespace WaveCluster.Studies.Analyses.SiteFacts;

/// <summary>Describes the part of a record that a site keeps, so that no reader takes its values for those of the whole.</summary>
internal static class SelectionSettings
{
    private const int MonthsInYear = 12;

    public static IEnumerable<Setting> Of(Selection selection)
    {
        var months = selection.Months.ToList();
        if (months.Count < MonthsInYear)
        {
            var names = months.Select(CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName);
            yield return new Setting("months", $"[{string.Join(", ", months)}]", $"in {string.Join(", ", names)}");
        }

        if (selection.Sector is { } sector)
            yield return new Setting("sector", $"[{sector.From}, {sector.To}]", $"from {sector.From}° to {sector.To}°");
    }
}
