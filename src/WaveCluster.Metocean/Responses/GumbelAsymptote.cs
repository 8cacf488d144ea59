namespace WaveCluster.Metocean.Responses;

/// <summary>The Gumbel distribution that the largest of many Weibull or Rayleigh peaks tends to (Yao 2014, 2.2).</summary>
public sealed class GumbelAsymptote(Response peaks) : Response
{
    public override Law Law => Law.Gumbel;

    public override Caveat? StretchCaveat => peaks.StretchCaveat;

    internal Response Peaks => peaks;

    internal override bool ReadsFurtherVariables => peaks.ReadsFurtherVariables;

    internal override IReadOnlyList<(Response Response, double Share)> Parts =>
        [.. peaks.Parts.Select(part => ((Response)new GumbelAsymptote(part.Response), part.Share))];

    public override ShortTerm In(SeaState sea)
    {
        var exact = peaks.In(sea);
        return ShortTerm.Gumbel(exact.Mode, exact.Spread, 1);
    }

    public override bool IsStretched(SeaState sea) => peaks.IsStretched(sea);

    /// <summary>With a shape under 1, the asymptote's tail is lighter than the exact one.</summary>
    public bool Underestimates(SeaState sea) => peaks.In(sea).Shape < 1;
}
