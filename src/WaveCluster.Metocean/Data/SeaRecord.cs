namespace WaveCluster.Metocean.Data;

/// <summary>
/// A time series of sea states in strictly rising order of time, one column a quantity. Every row has a valid Hs, which is 0 in a calm;
/// gaps are absent rows. A column that the source lacks is empty, and a value that a row lacks is NaN.
/// </summary>
/// <param name="Times">Seconds since 1970-01-01 UTC.</param>
/// <param name="Hours">The step in force at each row: how much observed time the row stands for.</param>
/// <param name="Hs">Metres.</param>
/// <param name="Tp">Seconds, above 0.</param>
/// <param name="Tz">Seconds, above 0.</param>
/// <param name="Direction">Degrees clockwise from north that the waves come from, in [0, 360).</param>
public sealed record SeaRecord(
    ReadOnlyMemory<long> Times,
    ReadOnlyMemory<double> Hours,
    ReadOnlyMemory<double> Hs,
    ReadOnlyMemory<double> Tp,
    ReadOnlyMemory<double> Tz,
    ReadOnlyMemory<double> Direction)
{
    public int Count => Hs.Length;

    public DateTime TimeOf(int row) => DateTime.UnixEpoch.AddSeconds(Times.Span[row]);
}
