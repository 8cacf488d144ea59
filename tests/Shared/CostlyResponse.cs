namespace WaveCluster.Testing;

/// <summary>One response written twice: plainly, and padded with zeros until its sum over a few years is costly by itself.</summary>
internal static class CostlyResponse
{
    private const string Location = "hs*(1+exp(-pow(tp-12,2)/8))", Scale = "0.1*hs";
    private static readonly string Zeros = string.Concat(Enumerable.Repeat("+0*pow(hs,tp)", 150));

    public static string Plain => $"{{type: formula, distribution: gumbel, location: '{Location}', scale: '{Scale}'}}";

    public static string Padded => $"{{type: formula, distribution: gumbel, location: '{Location}{Zeros}', scale: '{Scale}{Zeros}'}}";
}
