using WaveCluster.Metocean.Readers;
using WaveCluster.Studies.Inputs;
using WaveCluster.Studies.Keys;

namespace WaveCluster.Studies.Sites;

/// <summary>The keys under <c>site</c> that say how to read its files.</summary>
internal static class ReadingKeys
{
    private static readonly Key<string> Time = new("time", Kinds.Text, "The time column.");
    private static readonly Key<string> Hs = new("hs", Kinds.Text, "The column of significant wave height.");
    private static readonly Key<string> Tp = new("tp", Kinds.Text, "The column of peak period.");
    private static readonly Key<string> Tz = new("tz", Kinds.Text, "The column of zero-crossing period.");
    private static readonly Key<string> Direction = new("direction", Kinds.Text, "The column of wave direction.");

    private static readonly Key<RecordOptions> Columns = new(
        "columns",
        new Form<RecordOptions>([Time, Hs, Tp, Tz, Direction], columns => new RecordOptions
        {
            Time = columns.Find(Time),
            Hs = columns.Find(Hs),
            Tp = columns.Find(Tp),
            Tz = columns.Find(Tz),
            Direction = columns.Find(Direction),
        }),
        "Names a record's columns, where they are not found by themselves.");

    private static readonly Key<bool> Directions = new(
        "directions", Kinds.Choice(("coming_from", false), ("going_to", true)), "What a record's directions mean, where it does not say.");

    private static readonly Key<double> Latitude = new("latitude", Kinds.Between(-90, 90), "Degrees north.") { Required = true };
    private static readonly Key<double> Longitude = new("longitude", Kinds.Between(-180, 360), "Degrees east.") { Required = true };

    public static readonly Key<GeoPosition> Position = new(
        "position",
        new Form<GeoPosition>([Latitude, Longitude], position => new(position.Get(Latitude), position.Get(Longitude))),
        "Selects the nearest cell of a gridded record.");

    private static readonly Kind<ScatterAxis> Axis = Kinds.Choice(("hs", ScatterAxis.Hs), ("tp", ScatterAxis.Tp), ("tz", ScatterAxis.Tz));
    private static readonly Key<ScatterAxis> RowAxis = new("rows", Axis, "What changes from row to row.") { Required = true };
    private static readonly Key<ScatterAxis> ColumnAxis = new("columns", Axis, "What changes from column to column.") { Required = true };

    private static readonly Key<ScatterAxes> Axes = new(
        "axes",
        new Form<ScatterAxes>([RowAxis, ColumnAxis], axes => axes.Get(RowAxis) == ScatterAxis.Hs != (axes.Get(ColumnAxis) == ScatterAxis.Hs)
            ? new ScatterAxes(axes.Get(RowAxis), axes.Get(ColumnAxis))
            : throw axes.Fault(null, "A scatter diagram has one axis of hs and one of a period.", "Correct 'rows' or 'columns'.")),
        "The axes of an unlabelled scatter diagram.");

    public static IReadOnlyList<Key> All { get; } = [Columns, Directions, Position, Axes];

    public static RecordSource Record(Section site, InputList files) =>
        new(files, (site.Find(Columns) ?? new()) with { GoingTo = site.Optional(Directions), Position = site.Has(Position) ? site.Get(Position) : null });

    public static ScatterSource Scatter(Section site, Input file) => new(file, site.Find(Axes), null);

    public static SampleSource Sample(Section site, Input file, double? peakYears) => new(file, site.Find(Columns)?.Hs, null, peakYears);
}
