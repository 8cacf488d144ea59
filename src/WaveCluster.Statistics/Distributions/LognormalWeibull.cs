namespace WaveCluster.Statistics.Distributions;

/// <summary>
/// A lognormal body with a Weibull tail above <see cref="Transition"/>, where distribution and density both join (Haver 1985).
/// </summary>
public sealed record LognormalWeibull : Distribution
{
    public LognormalWeibull(Lognormal body, double transition)
    {
        (Body, Transition) = (body, transition);
        var hazard = -Math.Log(body.Survival(transition));
        var shape = transition * body.Density(transition) / (body.Survival(transition) * hazard);
        Tail = new Weibull(0, transition / Math.Pow(hazard, 1 / shape), shape);
    }

    public Lognormal Body { get; }

    public double Transition { get; }

    public Weibull Tail { get; }

    public override double Cdf(double x) => PartAt(x).Cdf(x);

    public override double Survival(double x) => PartAt(x).Survival(x);

    public override double Density(double x) => PartAt(x).Density(x);

    public override double Quantile(double probability) => PartAt(Body.Quantile(probability)).Quantile(probability);

    public override double InverseSurvival(double probability) => PartAt(Body.InverseSurvival(probability)).InverseSurvival(probability);

    private Distribution PartAt(double x) => x <= Transition ? Body : Tail;
}
