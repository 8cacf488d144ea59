using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

public sealed record WeibullMarginal(WeibullFit Settings) : MarginalForm
{
    public override string Description => "a Weibull distribution of Hs";

    public override IReadOnlyList<string> ParameterNames => ["location", "scale", "shape"];

    public override Distribution? Given => Settings.Given;

    public override IReadOnlyList<double> ParametersOf(Distribution fitted) => fitted is Weibull w ? [w.Location, w.Scale, w.Shape] : [];

    protected override Distribution To(RecordData record) => Settings.To(record.Hs);

    protected override Distribution To(Histogram histogram) => Settings.To(histogram);
}
