namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Where the rows of a table have a value for each frequency.</summary>
/// <param name="First">The position of the first such value.</param>
/// <param name="Frequencies">
/// Those of the header, in its unit and order, with NaN for a name among them that is none. Empty where each row gives its own.
/// </param>
internal sealed record SpectrumColumns(int First, double[] Frequencies)
{
    /// <summary>Whether each value is followed by its frequency in brackets, as in NDBC's realtime files.</summary>
    public bool IsPaired => Frequencies.Length == 0;

    /// <summary>Whether the values are NDBC's directions or spreading coefficients, and no densities.</summary>
    public bool IsDirectional { get; init; }

    /// <summary>The positions of the columns that the header names by a frequency.</summary>
    public IEnumerable<int> Positions => Enumerable.Range(First, Frequencies.Length);
}
