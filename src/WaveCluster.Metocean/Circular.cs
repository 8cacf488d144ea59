namespace WaveCluster.Metocean;

/// <summary>Statistics of degrees clockwise from north. An unknown direction, which is NaN, is passed over.</summary>
internal static class Circular
{
    /// <summary>The circular mean, from −180 to 180. NaN where no direction is known.</summary>
    public static double Mean(IEnumerable<double> degrees) => Resultant(degrees.Select(each => (each, 1.0))).Degrees;

    /// <summary>The sum of the directions' unit vectors, each times its weight. Its direction is their mean.</summary>
    public static (double Degrees, double Length) Resultant(IEnumerable<(double Degrees, double Weight)> directions)
    {
        var east = 0.0;
        var north = 0.0;
        var isAnyKnown = false;
        foreach (var (degrees, weight) in directions)
        {
            if (double.IsNaN(degrees))
                continue;

            east += weight * double.SinPi(degrees / 180);
            north += weight * double.CosPi(degrees / 180);
            isAnyKnown = true;
        }

        return (isAnyKnown ? 180 * double.Atan2Pi(east, north) : double.NaN, double.Hypot(east, north));
    }
}
