namespace WaveCluster.Metocean.Readers;

/// <summary>Degrees north and east.</summary>
public readonly record struct GeoPosition(double Latitude, double Longitude)
{
    private const double EarthRadiusKm = 6371;

    /// <summary>The great-circle distance.</summary>
    public double KilometresTo(GeoPosition other)
    {
        var north = double.SinPi((other.Latitude - Latitude) / 360);
        var east = double.SinPi((other.Longitude - Longitude) / 360);
        var haversine = north * north + double.CosPi(Latitude / 180) * double.CosPi(other.Latitude / 180) * east * east;
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Clamp(haversine, 0, 1)));
    }

    public override string ToString() =>
        $"{Math.Abs(Latitude):0.####} {(Latitude < 0 ? 'S' : 'N')}, {Math.Abs(Longitude):0.####} {(Longitude < 0 ? 'W' : 'E')}";
}
