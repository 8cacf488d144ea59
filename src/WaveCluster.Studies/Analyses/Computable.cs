using WaveCluster.Statistics;

namespace WaveCluster.Studies.Analyses;

/// <summary>For a number or a fit that may rightly not exist, where nobody needs to be told why.</summary>
internal static class Computable
{
    public static double OrNaN(Func<double> compute)
    {
        try
        {
            return compute();
        }
        catch (NotComputableException)
        {
            return double.NaN;
        }
    }

    public static T? OrNull<T>(Func<T> compute)
        where T : class
    {
        try
        {
            return compute();
        }
        catch (NotComputableException)
        {
            return null;
        }
    }
}
