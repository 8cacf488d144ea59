using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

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
