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

public sealed record WeibullMarginal(WeibullFit Settings) : MarginalForm
{
    public override string Description => "a Weibull distribution of Hs";

    public override IReadOnlyList<string> ParameterNames => ["location", "scale", "shape"];

    public override Distribution? Given => Settings.Given;

    public override IReadOnlyList<double> ParametersOf(Distribution fitted) => fitted is Weibull w ? [w.Location, w.Scale, w.Shape] : [];

    protected override Distribution To(RecordData record) => Settings.To(record.Hs);

    protected override Distribution To(Histogram histogram) => Settings.To(histogram);
}

public sealed record ExponentiatedWeibullMarginal(ExponentiatedWeibullFit Settings) : MarginalForm
{
    public override string Description => "an exponentiated Weibull distribution of Hs";

    public override IReadOnlyList<string> ParameterNames => ["scale", "shape", "exponent"];

    public override Distribution? Given => Settings.Given;

    public override IReadOnlyList<double> ParametersOf(Distribution fitted) =>
        fitted is ExponentiatedWeibull w ? [w.Scale, w.Shape, w.Exponent] : [];

    protected override Distribution To(RecordData record) => Settings.To(record.Hs.Span);

    protected override Distribution To(Histogram histogram) => Settings.To(histogram);
}

public sealed record LognormalWeibullMarginal(LognormalWeibullFit Settings) : MarginalForm
{
    public override string Description => "a lognormal distribution of Hs with a Weibull tail";

    public override IReadOnlyList<string> ParameterNames => ["log_mean", "log_sd", "transition", "scale", "shape"];

    public override Distribution? Given => Settings.Given;

    public override IReadOnlyList<double> ParametersOf(Distribution fitted) =>
        fitted is LognormalWeibull w ? [w.Body.Mu, w.Body.Sigma, w.Transition, w.Tail.Scale, w.Tail.Shape] : [];

    protected override Distribution To(RecordData record) => Settings.To(record.Hs.Span);

    protected override Distribution To(Histogram histogram) => Settings.To(histogram);
}
