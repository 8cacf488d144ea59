using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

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
