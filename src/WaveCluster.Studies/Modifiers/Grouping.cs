using System.Globalization;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies.Modifiers;

/// <summary>One month or sector of a record.</summary>
/// <param name="Site">The settings of the site that would select it.</param>
internal sealed record Group(Position Position, SiteSettings Site)
{
    public Place Place => Place.Whole.With(Position.Coordinate, Position.Value);
}

/// <summary>The key <c>by</c>.</summary>
/// <param name="Sectors">How many there are in the circle. Null for months.</param>
/// <param name="FollowsNorsok">Whether they follow NORSOK's rule, even where the site does not ask for it.</param>
internal sealed record Grouping(int? Sectors, bool FollowsNorsok = false)
{
    private const string ByMonth = "month";

    private static readonly Key<int> SectorsKey =
        new("sectors", Kinds.Whole(2, 72), "So many equal sectors, the first centred on north.") { Required = true };

    private static readonly KeyMap<Grouping> BySector =
        new([SectorsKey, SiteKeys.SectorRule], keys => new(keys.Get(SectorsKey), keys.Optional(SiteKeys.SectorRule) == true));

    public static Key<Grouping> Key { get; } = new(
        "by",
        Kinds.Of(value => value.Node is Mapping ? BySector.Read(value) : throw value.IsNot("month, or {sectors: N}"), BySector.Schema)
            .Or(ByMonth, new Grouping(Sectors: null)),
        "Also gives the rows for each month, or for each sector, of a record.")
    {
        Phrase = text => text == ByMonth ? "by month" : "by sector",
    };

    /// <summary>Opens a message about some groups, as in "March, April: ".</summary>
    public static string Opening(IReadOnlyList<Position> groups) => groups[0].Coordinate == Coordinate.Month
        ? $"{string.Join(", ", groups.Select(month => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName((int)month.Value)))}: "
        : $"{(groups.Count == 1 ? "Sector" : "Sectors")} {string.Join(", ", groups.Select(sector => $"{sector.Value:0.##}°"))}: ";

    /// <summary>The groups within a site's own selection.</summary>
    public IEnumerable<Group> Of(SiteSettings site)
    {
        var selection = site.Selection;
        Group OfMonth(int month) => new(new(Coordinate.Month, month), site with { Selection = new Selection([month], selection.Sector) });
        Group OfSector(int count, int index) => new(
            new Position(Coordinate.Sector, 360.0 * index / count),
            site with
            {
                Selection = new Selection(selection.Months, Sector.OneOf(count, index)),
                FollowsNorsok = FollowsNorsok || site.FollowsNorsok,
            });

        return Sectors is { } sectors
            ? Enumerable.Range(0, sectors).Select(index => OfSector(sectors, index))
            : selection.Months.Select(OfMonth);
    }
}
