using System.Runtime.CompilerServices;
using MathNet.Numerics;
using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;

namespace WaveCluster.Metocean.Windows;

/// <summary>
/// The rows of a record in whole ticks from its start. A tick is the longest time that divides every step, so on a steady record it is the
/// step. The clock runs by the time that each row stands for, which is free of the jitter that time stamps may have.
/// </summary>
internal sealed class RecordClock
{
    private const double MinutesPerHour = 60, SecondsPerMinute = 60;

    /// <summary>A duration that passes a whole number of ticks by no more than this does so through rounding, as 0.1667 h does.</summary>
    private const double RoundingHours = 1e-4;

    private readonly int[] starts;
    private readonly int[] lengths;
    private readonly long tickMinutes;

    /// <param name="record">With one row or more.</param>
    [MethodImpl(HotPath.Compiled)]
    public RecordClock(SeaRecord record)
    {
        var times = record.Times.Span;
        var steps = new long[record.Count];
        for (var row = 0; row < steps.Length; row++)
        {
            steps[row] = Math.Max(1, (long)Math.Round(record.Hours.Span[row] * MinutesPerHour));
            tickMinutes = Euclid.GreatestCommonDivisor(steps[row], tickMinutes);
        }

        starts = new int[steps.Length];
        lengths = new int[steps.Length];
        for (var row = 0; row < steps.Length; row++)
            lengths[row] = checked((int)(steps[row] / tickMinutes));

        for (var row = 1; row < steps.Length; row++)
        {
            var spacing = (times[row] - times[row - 1]) / SecondsPerMinute;
            var followsGap = spacing >= Steps.GapSteps * steps[row - 1];
            var ticks = followsGap ? checked((int)Math.Round(spacing / tickMinutes)) : lengths[row - 1];
            starts[row] = checked(starts[row - 1] + ticks);
        }

        UsualStepHours = HoursOf(MedianByTime(lengths));
    }

    public ReadOnlySpan<int> Starts => starts;

    /// <summary>A row that ends before the next one starts is followed by a gap.</summary>
    public ReadOnlySpan<int> Lengths => lengths;

    /// <summary>Where the step changes, half of the observed time or more has this step or a shorter one.</summary>
    public double UsualStepHours { get; }

    public double HoursOf(double ticks) => ticks * tickMinutes / MinutesPerHour;

    /// <summary>The fewest ticks that last so long, and at least one.</summary>
    public int TicksIn(double hours) => (int)Math.Clamp(Math.Ceiling((hours - RoundingHours) / HoursOf(1)), 1, int.MaxValue);

    [MethodImpl(HotPath.Compiled)]
    private static int MedianByTime(int[] lengths)
    {
        int[] rising = [.. lengths];
        Array.Sort(rising);
        var half = rising.Sum() / 2.0;
        var index = 0;
        for (var soFar = rising[0]; soFar < half; soFar += rising[index])
            index++;
        return rising[index];
    }
}
