using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>A family of distributions for Hs, and how to fit it. Equal forms give equal fits.</summary>
public abstract record MarginalForm
{
    /// <summary>Names it, as part of a sentence.</summary>
    public abstract string Description { get; }

    public abstract IReadOnlyList<string> ParameterNames { get; }

    /// <summary>The distribution, where nothing is left to fit.</summary>
    public abstract Distribution? Given { get; }

    /// <exception cref="Statistics.NotComputableException">The data are too few, or the fit is degenerate.</exception>
    public Distribution Fit(ModelData data) => Given ?? (data is RecordData record ? To(record) : To(((ScatterData)data).Hs));

    /// <summary>Those of a distribution of this form, in the order of <see cref="ParameterNames"/>.</summary>
    public abstract IReadOnlyList<double> ParametersOf(Distribution fitted);

    protected abstract Distribution To(RecordData record);

    protected abstract Distribution To(Histogram histogram);
}
