namespace WaveCluster.Statistics.Distributions;

/// <summary>
/// A lognormal body with a Weibull tail above <see cref="Transition"/>, where distribution and density both join (Haver 1985).
/// </summary>
public sealed record LognormalWeibull : Distribution
{
    private readonly Weibull? tail;

    /// <param name="transition">Above 0.</param>
    public LognormalWeibull(Lognormal body, double transition)
    {
        Body = body;
        Transition = Require.Positive(transition);
        var hazard = -Math.Log(body.Survival(transition));
        var shape = transition * body.Density(transition) / (body.Survival(transition) * hazard);
        var scale = transition / Math.Pow(hazard, 1 / shape);
        if (Require.IsPositive(scale) && Require.IsPositive(shape)) tail = new Weibull(0, scale, shape);
    }

    public Lognormal Body { get; }

    public double Transition { get; }

    /// <exception cref="NotComputableException">The body's probability rounds to 0 or 1 at the transition.</exception>
    public Weibull Tail => tail ?? throw new NotComputableException(
        $"No Weibull tail joins the lognormal body at {Transition:G4}, which is too far from its median. Move the transition nearer.");

    internal bool HasTail => tail is not null;

    public override double Cdf(double x) => PartAt(x).Cdf(x);

    public override double Survival(double x) => PartAt(x).Survival(x);

    public override double Density(double x) => PartAt(x).Density(x);

    public override double Quantile(double probability) => PartAt(Body.Quantile(probability)).Quantile(probability);

    public override double InverseSurvival(double probability) => PartAt(Body.InverseSurvival(probability)).InverseSurvival(probability);

    private Distribution PartAt(double x) => x <= Transition ? Body : Tail;
}
