using WaveCluster.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.Studies;

/// <summary>Gathers the positions of a study's sites while it is planned.</summary>
internal sealed class SiteLocations
{
    private readonly TaskSpace space;
    private readonly int[] axes;
    private readonly Location?[] locations;

    public SiteLocations(StudyFile file)
    {
        space = file.Space;
        var site = file.NodeOf(StudyKeys.Site);
        axes = file.Sweep.AxesOf(site is Mapping keys ? keys[ReadingKeys.Position.Name] : site);
        locations = new Location?[space.Combinations(axes)];
    }

    /// <param name="steps">Those of a case that has this source.</param>
    public void Note(int[] steps, DataSource? source)
    {
        if (source is RecordSource { Options.Position: { } position })
            locations[space.CombinationOf(axes, steps)] ??= new Location(position.Latitude, position.Longitude);
    }

    /// <summary>Null unless the sites have two positions or more.</summary>
    public MapDescription? Describe() => locations.OfType<Location>().Distinct().Skip(1).Any() ? new MapDescription(axes, locations) : null;
}
