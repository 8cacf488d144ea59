namespace WaveCluster.Statistics.Fits;

public enum FitMethod
{
    /// <summary>Maximum likelihood.</summary>
    Mle,
    Moments,
    LMoments,

    /// <summary>A straight line on the distribution's probability paper.</summary>
    LeastSquares,
}
