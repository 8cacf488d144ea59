using WaveCluster.Results;

namespace WaveCluster.Reporting.Files;

/// <summary>The latitude and the longitude, which end each row of a study of many positions unless an axis has that name already.</summary>
internal sealed class LocationColumns(ResultsHeader header)
{
    private static readonly NamedPart[] Both = [new("latitude", place => place.Latitude), new("longitude", place => place.Longitude)];

    private readonly NamedPart[] parts =
        header.Map is null ? [] : Array.FindAll(Both, part => header.Axes.All(axis => axis.Name != part.Name));

    public IEnumerable<string> Names => parts.Select(part => part.Name);

    /// <summary>One for each of the <see cref="Names"/>. Null where the case's site has no position.</summary>
    public double?[] Of(int[] steps) =>
        Array.ConvertAll(parts, part => header.LocationOf(steps) is { } place ? part.Of(place) : (double?)null);

    private sealed record NamedPart(string Name, Func<Location, double> Of);
}
