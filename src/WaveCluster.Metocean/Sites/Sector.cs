using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>Directions clockwise from <paramref name="From"/>, included, to <paramref name="To"/>, excluded. Equal ends mean all.</summary>
/// <param name="From">Degrees; any finite number.</param>
/// <param name="To">Degrees; any finite number.</param>
public readonly record struct Sector(double From, double To)
{
    public double From { get; init => field = Require.Finite(value); } = Require.Finite(From);

    public double To { get; init => field = Require.Finite(value); } = Require.Finite(To);

    public double Width
    {
        get
        {
            var width = Conventions.Bearing(To - From);
            return width > 0 ? width : 360;
        }
    }

    /// <summary>An unknown direction lies only in the whole circle.</summary>
    public bool Holds(double direction) => Width == 360 || Conventions.Bearing(direction - From) < Width;
}
