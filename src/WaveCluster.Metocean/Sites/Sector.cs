using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>Directions clockwise from <paramref name="From"/>, included, to <paramref name="To"/>, excluded. Equal ends mean all.</summary>
/// <param name="From">Degrees; any finite number.</param>
/// <param name="To">Degrees; any finite number.</param>
public readonly record struct Sector(double From, double To)
{
    /// <summary>The edges of equal sectors are rounded to so many decimals of a degree, to hide the error of the division.</summary>
    private const int EdgeDecimals = 6;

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

    /// <summary>One of some equal sectors. The first is centred on north, and the others follow clockwise.</summary>
    internal static Sector OneOf(int count, int index)
    {
        double Edge(int halfSectors) => Math.Round(Conventions.Bearing(halfSectors * 180.0 / count), EdgeDecimals);
        return new Sector(Edge(2 * index - 1), Edge(2 * index + 1));
    }
}
