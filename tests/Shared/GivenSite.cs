namespace WaveCluster.Testing;

/// <summary>A site that needs no file.</summary>
internal static class GivenSite
{
    public const string Yaml = """
        site:
          model:
            hs: {location: 0.4, scale: 2.25, shape: 1.286}
            tp: {mean: {a0: 1.09, a1: 1.019, a2: 0.2}, variance: {b0: 0.005, b1: 0.1022, b2: -0.36}}
        """;
}
