using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>The time series of variables at one cell, with any further dimension, such as depth, folded away.</summary>
internal sealed class CellSeries(InputFile file, TimeAxis time, Grid grid, int cell, AccountBuilder account)
{
    /// <summary>A buoy's file may give each value at a few depths. A longer dimension is something else, such as a spectrum.</summary>
    private const int MostLevels = 200;

    /// <summary>Rounding to so many decimals removes the false digits of 32-bit values.</summary>
    private const int Decimals = 6;

    /// <summary>Values at two levels that are closer than this are one value, stored twice.</summary>
    private const double SameValue = 1e-5;

    /// <summary>Smaller values of other variables than the waves', such as a rate of rain, would be lost by rounding.</summary>
    private const double LeastRounded = 0.01;

    /// <summary>The only level that is read of a variable that has several. Null takes, at each time, the first that has a value.</summary>
    public int? OnlyLevel { get; init; }

    /// <summary>Whether a variable has one value for each time and place, or a few.</summary>
    public bool CanRead(NetCdfVariable variable) =>
        LevelsOf(variable).Count <= 1 && LevelCount(variable) <= MostLevels && IsOnTheGrid(variable);

    /// <summary>At each time, the value of the first level that has one.</summary>
    /// <param name="flags">Those that rule values out.</param>
    /// <param name="ruledOut">What stands where every value was ruled out.</param>
    /// <param name="outOfRange">Is told of each value beyond the variable's valid range.</param>
    public LevelValues Read(
        NetCdfVariable variable, long start, int length, VariableFlags? flags, double ruledOut, Action<double>? outOfRange)
    {
        RefuseUnlessSeries(variable);
        var result = new LevelValues(new double[length], new byte[length]);
        result.Values.AsSpan().Fill(double.NaN);
        var levels = LevelCount(variable);
        var levelsDiffer = false;
        foreach (var level in OnlyLevel is { } only ? [only] : Enumerable.Range(0, (int)levels))
        {
            var values = ReadLevel(variable, level, start, length, outOfRange);
            var quality = flags is null ? [] : ReadLevel(flags.Flag, level, start, length, null);
            for (var i = 0; i < values.Length; i++)
            {
                if (double.IsNaN(values[i]))
                    continue;

                var isFirst = !double.IsFinite(result.Values[i]);
                if (flags is not null && flags.RulesOut(quality[i], values[i]))
                {
                    result.Values[i] = isFirst ? ruledOut : result.Values[i];
                }
                else if (isFirst)
                {
                    var isTooSmall = !grid.IsOfHeights && Math.Abs(values[i]) < LeastRounded;
                    result.Values[i] = isTooSmall ? values[i] : Math.Round(values[i], Decimals);
                    result.Levels[i] = (byte)level;
                }
                else if (Math.Abs(result.Values[i] - values[i]) > SameValue)
                {
                    levelsDiffer = true;
                }
            }
        }

        if (levelsDiffer)
            WarnOfLevels(variable);
        return result;
    }

    /// <summary>At each time, a flag's value at the level from which the judged value was taken.</summary>
    public double[] ReadLabels(NetCdfVariable flag, long start, LevelValues judged)
    {
        RefuseUnlessSeries(flag);
        var labels = new double[judged.Values.Length];
        labels.AsSpan().Fill(double.NaN);
        var levels = LevelCount(flag);
        for (var level = 0; level < levels; level++)
        {
            var values = ReadLevel(flag, level, start, labels.Length, null);
            for (var i = 0; i < values.Length; i++)
                labels[i] = levels == 1 || judged.Levels[i] == level ? values[i] : labels[i];
        }

        return labels;
    }

    /// <summary>Whether a level of a variable has a value at some of these times.</summary>
    public bool HasValues(NetCdfVariable variable, int level, long start, int length)
    {
        RefuseUnlessSeries(variable);
        return Array.Exists(ReadLevel(variable, level, start, length, null), double.IsFinite);
    }

    private double[] ReadLevel(NetCdfVariable variable, int level, long start, int length, Action<double>? outOfRange)
    {
        Cancellation.ThrowIfRequested();

        // A variable may have been written for fewer times than the file has.
        var stored = Math.Clamp(variable.Length(time.Dimension ?? "") - start, 0, length);
        var levels = LevelsOf(variable);
        (long, long) Range(string d) => d == time.Dimension ? (start, stored) : (levels.Contains(d) ? level : grid.IndexOf(cell, d), 1);
        return variable.Read(Range, outOfRange);
    }

    private List<string> LevelsOf(NetCdfVariable variable) =>
        [.. variable.Dimensions.Where(d => d != time.Dimension && !grid.Dimensions.Contains(d) && variable.Length(d) != 1)];

    private long LevelCount(NetCdfVariable variable) => LevelsOf(variable) is [var only] ? variable.Length(only) : 1;

    private bool IsOnTheGrid(NetCdfVariable variable) =>
        variable.Dimensions.Distinct().Count() == variable.Dimensions.Length
        && (time.Length == 1 || variable.Dimensions.Contains(time.Dimension))
        && grid.Dimensions.All(dimension => grid.IndexOf(grid.Count - 1, dimension) + 1 == variable.Length(dimension));

    private void RefuseUnlessSeries(NetCdfVariable variable)
    {
        if (CanRead(variable))
            return;
        throw file.Fault(
            null,
            $"{Wording.Quote(variable.Name)} runs over {Wording.QuoteAll(variable.Dimensions)}, "
            + "which is not one time series for each place.",
            "Name another variable under `columns`, or cut one series out of the file.");
    }

    private void WarnOfLevels(NetCdfVariable variable) => account.Warn(
        "several_levels",
        $"{Wording.Quote(variable.Name)} has several values at one time, along {Wording.Quote(LevelsOf(variable)[0])}; "
        + "the first was taken.",
        "Cut the series that you want out of the file.");
}

/// <summary>For each time, a value and the level from which it was taken.</summary>
internal sealed record LevelValues(double[] Values, byte[] Levels);
