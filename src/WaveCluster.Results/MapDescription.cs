namespace WaveCluster.Results;

/// <summary>Degrees north and east.</summary>
internal sealed record Location(double Latitude, double Longitude);

/// <summary>Where the sites of a study lie, if it has them at more than one position.</summary>
/// <param name="Axes">Those of the sweep that choose the position.</param>
/// <param name="Locations">One for each combination of those axes. Null where the site has no position.</param>
internal sealed record MapDescription(int[] Axes, IReadOnlyList<Location?> Locations);
