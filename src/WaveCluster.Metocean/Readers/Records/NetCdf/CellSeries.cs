using System.Numerics;
using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>The time series of variables at one cell, with any further dimension, such as depth, folded away.</summary>
internal sealed class CellSeries(GridFile file, Grid grid, int cell, AccountBuilder account)
{
    /// <summary>A buoy's file may give each value at a few depths. A longer dimension is something else, such as a spectrum.</summary>
    private const int MostLevels = 200;

    /// <summary>Rounding to so many decimals removes the false digits of 32-bit values.</summary>
    private const int Decimals = 6;

    /// <summary>What rounding multiplies by, and the size from which it leaves a value as it is.</summary>
    private const double RoundingFactor = 1e6, NeverRounded = 1e16;

    /// <summary>Values at two levels that are closer than this are one value, stored twice.</summary>
    private const double SameValue = 1e-5;

    /// <summary>Smaller values of other variables than the waves', such as a rate of rain, would be lost by rounding.</summary>
    private const double LeastRounded = 0.01;

    /// <summary>The only level that is read of a variable that has several. Null takes, at each time, the first that has a value.</summary>
    public int? OnlyLevel { get; init; }

    /// <summary>Whether a variable has one value for each time and place, or a few.</summary>
    public bool CanRead(NetCdfVariable variable) =>
        LevelsOf(variable).Count <= 1 && LevelCount(variable) <= MostLevels && IsOnTheGrid(variable);

    /// <summary>Reads, for each time, the value of the first level that has one.</summary>
    /// <param name="flags">Those that rule values out.</param>
    /// <param name="ruledOut">What stands where every value was ruled out.</param>
    /// <param name="outOfRange">Is told of each value beyond the variable's valid range.</param>
    /// <returns>For each time, the level from which its value was taken. Empty where there is only one.</returns>
    public byte[] Read(
        NetCdfVariable variable, long start, Span<double> taken, VariableFlags? flags, double ruledOut, Action<double>? outOfRange)
    {
        RefuseUnlessSeries(variable);
        var levels = LevelCount(variable);
        if (levels == 1 && flags is null && OnlyLevel is null or 0)
        {
            var stored = taken[..StepsStored(variable, start, taken.Length)];
            ReadLevel(variable, 0, start, stored, outOfRange);
            RoundAll(stored);
            taken[stored.Length..].Fill(double.NaN);
            return [];
        }

        taken.Fill(double.NaN);
        var levelsTaken = new byte[taken.Length];
        var levelsDiffer = false;
        foreach (var level in OnlyLevel is { } only ? [only] : Enumerable.Range(0, (int)levels))
        {
            var values = ReadLevel(variable, level, start, taken.Length, outOfRange);
            var quality = flags is null ? [] : ReadLevel(flags.Flag, level, start, taken.Length, null);
            for (var i = 0; i < values.Length; i++)
            {
                if (double.IsNaN(values[i]))
                    continue;

                var isFirst = !double.IsFinite(taken[i]);
                if (flags is not null && flags.RulesOut(quality[i], values[i]))
                {
                    taken[i] = isFirst ? ruledOut : taken[i];
                }
                else if (isFirst)
                {
                    taken[i] = Rounded(values[i]);
                    levelsTaken[i] = (byte)level;
                }
                else if (Math.Abs(taken[i] - values[i]) > SameValue)
                {
                    levelsDiffer = true;
                }
            }
        }

        if (levelsDiffer)
            WarnOfLevels(variable);
        return levelsTaken;
    }

    /// <summary>At each time, a flag's value at the level from which the judged value was taken.</summary>
    public double[] ReadLabels(NetCdfVariable flag, long start, int length, byte[] levelsJudged)
    {
        RefuseUnlessSeries(flag);
        var labels = new double[length];
        labels.AsSpan().Fill(double.NaN);
        var levels = LevelCount(flag);
        for (var level = 0; level < levels; level++)
        {
            var values = ReadLevel(flag, level, start, labels.Length, null);
            for (var i = 0; i < values.Length; i++)
                labels[i] = levels == 1 || levelsJudged.ElementAtOrDefault(i) == level ? values[i] : labels[i];
        }

        return labels;
    }

    /// <summary>Whether a level of a variable has a value at some of these times.</summary>
    public bool HasValues(NetCdfVariable variable, int level, long start, int length)
    {
        RefuseUnlessSeries(variable);
        return Array.Exists(ReadLevel(variable, level, start, length, null), double.IsFinite);
    }

    public void RefuseUnlessSeries(NetCdfVariable variable)
    {
        if (CanRead(variable))
            return;
        throw file.File.Fault(
            null,
            $"{Wording.Quote(variable.Name)} runs over {Wording.QuoteAll(variable.Dimensions)}, "
            + "which is not one time series for each place.",
            "Name another variable under `columns`, or cut one series out of the file.");
    }

    private double Rounded(double value) =>
        double.IsNaN(value) ? double.NaN : !grid.IsOfHeights && Math.Abs(value) < LeastRounded ? value : Math.Round(value, Decimals);

    /// <summary>Gives the very bits of <see cref="Rounded"/>, a vector at a time.</summary>
    [MethodImpl(HotPath.Compiled)]
    private void RoundAll(Span<double> values)
    {
        var least = new Vector<double>(grid.IsOfHeights ? 0 : LeastRounded);
        var start = 0;
        for (; start + Vector<double>.Count <= values.Length; start += Vector<double>.Count)
        {
            var lanes = new Vector<double>(values[start..]);
            var size = Vector.Abs(lanes);
            var isRounded = Vector.GreaterThanOrEqual(size, least) & Vector.LessThan(size, new Vector<double>(NeverRounded));
            var kept = Vector.ConditionalSelect(Vector.Equals(lanes, lanes), lanes, new Vector<double>(double.NaN));
            Vector.ConditionalSelect(isRounded, Vector.Round(lanes * RoundingFactor) / RoundingFactor, kept).CopyTo(values[start..]);
        }

        foreach (ref var value in values[start..])
            value = Rounded(value);
    }

    /// <summary>A variable may have been written for fewer times than the file has.</summary>
    private int StepsStored(NetCdfVariable variable, long start, int length) =>
        (int)Math.Clamp(variable.Length(grid.Time.Dimension ?? "") - start, 0, length);

    private double[] ReadLevel(NetCdfVariable variable, int level, long start, int length, Action<double>? outOfRange)
    {
        var values = new double[StepsStored(variable, start, length)];
        ReadLevel(variable, level, start, values, outOfRange);
        return values;
    }

    private void ReadLevel(NetCdfVariable variable, int level, long start, Span<double> values, Action<double>? outOfRange)
    {
        Cancellation.ThrowIfRequested();
        if (!values.IsEmpty)
            file.Read(new GridLayer(variable, grid, level), cell, start, values, outOfRange);
    }

    private List<string> LevelsOf(NetCdfVariable variable) =>
        [.. variable.Dimensions.Where(d => d != grid.Time.Dimension && !grid.Places.Dimensions.Contains(d) && variable.Length(d) != 1)];

    private long LevelCount(NetCdfVariable variable) => LevelsOf(variable) is [var only] ? variable.Length(only) : 1;

    private bool IsOnTheGrid(NetCdfVariable variable) =>
        variable.Dimensions.Distinct().Count() == variable.Dimensions.Length
        && (grid.Time.Length == 1 || variable.Dimensions.Contains(grid.Time.Dimension))
        && grid.Places.Dimensions.Select(variable.Length).SequenceEqual(grid.Places.Lengths);

    private void WarnOfLevels(NetCdfVariable variable) => account.Warn(
        "several_levels",
        $"{Wording.Quote(variable.Name)} has several values at one time, along {Wording.Quote(LevelsOf(variable)[0])}; "
        + "the first was taken.",
        "Cut the series that you want out of the file.");
}
