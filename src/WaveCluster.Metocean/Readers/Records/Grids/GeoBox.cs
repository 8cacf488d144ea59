namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>The positions from a southern to a northern latitude, and eastwards from one longitude to another, with its edges.</summary>
internal sealed record GeoBox(double South, double North, double West, double East)
{
    private const double Circle = 360;

    /// <summary>Degrees. Far under the 11 m to which a grid's coordinates are rounded, and far over the error of a subtraction.</summary>
    private const double Slack = 1e-9;

    public static GeoBox World { get; } = new(South: -90, North: 90, West: -180, East: 180);

    /// <summary>Longitudes may run from −180 or from 0, in the box and in the position alike.</summary>
    public bool Holds(GeoPosition position) =>
        position.Latitude >= South && position.Latitude <= North
        && (East - West >= Circle || Eastwards(West - Slack, position.Longitude) <= Eastwards(West - Slack, East + Slack));

    private static double Eastwards(double from, double to) => to - from - Circle * Math.Floor((to - from) / Circle);
}
