namespace WaveCluster.Metocean.Responses;

/// <summary>Forristall's (1978) empirical wave heights: Q = exp(−(4x/Hs)^2.126/8.42).</summary>
public sealed class ForristallHeights : Response
{
    private const double Shape = 2.126, Divisor = 8.42;
    private static readonly double ScalePerHs = Math.Pow(Divisor, 1 / Shape) / 4;

    public override Law Law => Law.Weibull;

    public override ShortTerm In(SeaState sea) => ShortTerm.Peaks(ScalePerHs * sea.Hs, Shape, sea.Seconds / sea.Tz);

    internal override ShortTerm? Envelope(SeaState worst, double longestTp) => In(worst);
}
