using PureHDF;
using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace WaveCluster.Testing;

/// <summary>
/// A made NetCDF-4 grid of 3 latitudes, which fall, by 4 longitudes across Greenwich. The last cell is land, and the one before it is
/// under ice for all but a few weeks.
/// </summary>
internal sealed record MadeGrid
{
    public const int Rows = 3, Columns = 4, Wet = Rows * Columns - 1, Steps = 3000;

    private const int IcedCell = Wet - 1, Thaw = 1600, Frost = 1900;
    private const short Fill = -32767;
    private const double Scale = 0.001;

    private static readonly float[] Latitudes = [61, 60.5f, 60];
    private static readonly float[] Longitudes = [359, 359.5f, 0, 0.5f];

    /// <summary>Along time, latitude and longitude. Null for none.</summary>
    public uint[]? Chunk { get; init; } = [1, Rows, Columns];

    public bool IsPacked { get; init; }

    public bool HasTimeLast { get; init; }

    public Range Times { get; init; } = ..Steps;

    /// <summary>A cell whose Hs is constant, so that it has no storms.</summary>
    public int? StuckCell { get; init; }

    public static string PositionOf(int cell) => $"{{latitude: {Latitudes[cell / Columns]}, longitude: {Longitudes[cell % Columns]}}}";

    public byte[] ToBytes()
    {
        var (first, count) = Times.GetOffsetAndLength(Steps);
        var file = new H5File
        {
            ["time"] = new H5Dataset(Enumerable.Range(first, count).Select(step => 3 * step).ToArray())
            {
                Attributes = { ["units"] = "hours since 2001-01-01" },
            },
            ["latitude"] = Latitudes,
            ["longitude"] = Longitudes,
            ["swh"] = Variable("m", HeightsAt),
            ["mwd"] = Variable("degree", cell => Array.ConvertAll(HeightsAt(cell), hs => 7 * hs)),
            ["pp1d"] = Variable("s", cell => Array.ConvertAll(HeightsAt(cell), hs => 4 + 3 * Math.Sqrt(hs))),
            ["wind_speed"] = Variable("m/s", cell => Array.ConvertAll(HeightsAt(cell), hs => 2 + 3 * hs)),
        };
        using var stream = new MemoryStream();
        file.Write(stream);
        return stream.ToArray();
    }

    private double[] HeightsAt(int cell)
    {
        var random = new Random(cell);
        var heights = new double[Steps];
        var weather = 0.0;
        for (var step = 0; step < Steps; step++)
        {
            weather = 0.9 * weather + random.NextDouble() - 0.5;
            var isDry = cell == Wet || (cell == IcedCell && step is not (>= Thaw and < Frost));
            heights[step] = isDry ? double.NaN : cell == StuckCell ? 1 : (1 + 0.05 * cell) * Math.Exp(0.4 * weather);
        }

        return heights[Times];
    }

    private H5Dataset Variable(string unit, Func<int, double[]> seriesAt)
    {
        var series = Enumerable.Range(0, Rows * Columns).Select(seriesAt).ToList();
        var steps = series[0].Length;
        var values = HasTimeLast
            ? series.SelectMany(each => each)
            : Enumerable.Range(0, steps).SelectMany(step => series.Select(each => each[step]));
        object data = IsPacked
            ? values.Select(value => double.IsNaN(value) ? Fill : (short)Math.Round(value / Scale)).ToArray()
            : values.Select(value => (float)value).ToArray();
        var dataset = new H5Dataset(
            data,
            chunks: HasTimeLast && Chunk is not null ? [.. Chunk[1..], Chunk[0]] : Chunk,
            fileDims: HasTimeLast ? [Rows, Columns, (ulong)steps] : [(ulong)steps, Rows, Columns],
            datasetCreation: new H5DatasetCreation(Filters: Chunk is null ? [] : [ShuffleFilter.Id, DeflateFilter.Id]));
        dataset.Attributes["units"] = unit;
        if (IsPacked)
        {
            dataset.Attributes["scale_factor"] = Scale;
            dataset.Attributes["_FillValue"] = Fill;
        }

        return dataset;
    }
}
