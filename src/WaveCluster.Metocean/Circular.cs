namespace WaveCluster.Metocean;

/// <summary>Statistics of degrees clockwise from north.</summary>
internal static class Circular
{
    /// <summary>The circular mean, from −180 to 180.</summary>
    public static double Mean(IReadOnlyCollection<double> degrees)
    {
        var east = degrees.Sum(each => double.SinPi(each / 180));
        var north = degrees.Sum(each => double.CosPi(each / 180));
        return 180 * double.Atan2Pi(east, north);
    }
}
