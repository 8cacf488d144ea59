namespace WaveCluster.Metocean.Spectra;

/// <summary>
/// The bands of a measured spectrum. Each reaches halfway to its neighbours, and the outer ones as far on their outer side.
/// </summary>
internal sealed class FrequencyBands
{
    private readonly double[] centres;
    private readonly double[] edges;

    /// <param name="centres">Two or more, in radians a second, above 0 and rising.</param>
    public FrequencyBands(IReadOnlyList<double> centres)
    {
        this.centres = [.. centres];
        var between = centres.Zip(centres.Skip(1), (lower, upper) => (lower + upper) / 2).ToList();
        var first = Math.Max(0, 2 * centres[0] - between[0]);
        var last = 2 * centres[^1] - between[^1];
        edges = [first, .. between, last];
    }

    public int Count => centres.Length;

    public double Centre(int band) => centres[band];

    public double Lower(int band) => edges[band];

    public double Upper(int band) => edges[band + 1];

    /// <summary>The band that holds a frequency, its lower edge included. Null outside all of them.</summary>
    public int? IndexOf(double frequency)
    {
        var found = Array.BinarySearch(edges, frequency);
        var band = found >= 0 ? found : ~found - 1;
        return band >= 0 && band < Count ? band : null;
    }
}
