using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Records.Grids;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Keys;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Sweeps;

/// <summary>The steps of an axis over the wet points of a grid.</summary>
internal static class WetPointSteps
{
    private static readonly Key<InputList> Files = new(
        "wet_points", Kinds.Files, "One step for each point that ever has waves in these NetCDF files, for the site's 'position'.");

    private static readonly Key<(double, double)> Latitude =
        new("latitude", Kinds.PairOf(Kinds.Between(-90, 90)), "Keeps the wet points between two latitudes, which are included.");

    private static readonly Key<(double, double)> Longitude = new(
        "longitude", Kinds.PairOf(Kinds.Between(-180, 360)), "Keeps the wet points from the first longitude eastwards to the second.");

    public static IReadOnlyList<Key> Keys { get; } = [Files, Latitude, Longitude];

    /// <summary>Null for an axis of another kind.</summary>
    public static List<AxisStep>? Of(Section axis)
    {
        var hasBox = axis.Has(Latitude) || axis.Has(Longitude);
        if (axis.Find(Files) is not { } files)
        {
            return !hasBox ? null : throw axis.Fault(
                null,
                $"The axis '{axis.Name}' has a latitude or a longitude, but no 'wet_points'.",
                "Add the grid's files, or list positions as [{latitude: 60, longitude: 2}].");
        }

        var inputs = axis.Binder.Inputs;
        var points = WetPoints.Of(inputs.Share(files), new RecordOptions(), BoxOf(axis), inputs.Grids);
        if (points.Count == 0)
        {
            throw axis.Fault(
                Files,
                $"No point of '{files.Files[0].Name}'{(hasBox ? " within the box" : "")} has waves.",
                hasBox ? "Widen 'latitude' or 'longitude'; west and south are negative." : "Fetch a grid that covers the sea.");
        }

        if (points.Count > Sweep.MostCases)
            throw axis.Fault(Files, Sweep.TooMany, "Keep a part of the grid with 'latitude' and 'longitude'.");

        return points.ConvertAll(StepOf);
    }

    private static GeoBox BoxOf(Section axis)
    {
        var (one, other) = axis.Optional(Latitude) ?? (GeoBox.World.South, GeoBox.World.North);
        var (west, east) = axis.Optional(Longitude) ?? (GeoBox.World.West, GeoBox.World.East);
        return new GeoBox(South: Math.Min(one, other), North: Math.Max(one, other), west, east);
    }

    private static AxisStep StepOf(GeoPosition point)
    {
        var latitude = $"{Math.Abs(point.Latitude):0.#####}{(point.Latitude < 0 ? 'S' : 'N')}";
        var longitude = $"{Math.Abs(point.Longitude):0.#####}{(point.Longitude < 0 ? 'W' : 'E')}";
        var position = new Mapping([new("latitude", Scalar.Of(point.Latitude)), new("longitude", Scalar.Of(point.Longitude))]);
        return new AxisStep($"{latitude} {longitude}", position) { WetPoint = point };
    }
}
