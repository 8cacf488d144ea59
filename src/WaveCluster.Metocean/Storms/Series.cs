using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Storms;

/// <summary>
/// A value for each selected row of a record, such as Hs or a response, in which storms are found. Immutable, and safe to share
/// between threads.
/// </summary>
/// <param name="selected">The rows that it has, in order of time.</param>
/// <param name="values">One for each row of the record. Only those of its own rows are read.</param>
internal sealed class Series(Observations observations, ReadOnlyMemory<int> selected, ReadOnlyMemory<double> values)
{
    /// <summary>Keeps a storm whose steps, such as thirds of an hour, add up to a hair under the least duration.</summary>
    private const double RoundingSlack = 1e-9;

    /// <summary>The highest rows are sought from a sample of one row in so many. It is prime, so that no daily cycle can bias it.</summary>
    private const int SampleStride = 61;

    /// <summary>That sample's level aims at so many times the rows that are needed, and so seldom falls short.</summary>
    private const double SampleMargin = 1.3;

    public Observations Observations => observations;

    /// <summary>In order of time.</summary>
    public ReadOnlyMemory<int> Rows => selected;

    /// <summary>
    /// Whether a value of 0 or less is a calm, which is never part of a storm. That holds for Hs and for responses alone.
    /// </summary>
    public bool HasCalms { get; init; } = true;

    public double this[int row] => values.Span[row];

    public static Series OfStudied(Observations observations) =>
        new(observations, observations.Rows, observations.Studied.Values) { HasCalms = observations.Studied.View.IsOfHighSeas };

    /// <summary>Each sea state's most probable largest response, at which its distribution is 1/e.</summary>
    /// <exception cref="NotComputableException">The response has no valid distribution in some sea state.</exception>
    public static Series OfResponse(Observations observations, Response response) => OfResponse(observations, observations.Rows, response);

    /// <summary>The same without most of the rows that are under a level. The response's envelope rules those out in whole bands.</summary>
    /// <exception cref="NotComputableException">The response has no valid distribution in some sea state.</exception>
    public static Series OfResponseFrom(double level, Observations observations, Response response)
    {
        if (response.ReadsFurtherVariables)
            return OfResponse(observations, response);

        var climate = observations.Climate;
        var mayReach = climate.Bands.Where(band => !(response.Envelope(band.Own.Worst, band.Own.LongestTp)?.Bound(level) < 1));
        int[] rows = [.. mayReach.SelectMany(band => climate.Source!.Rows.Take(band.Start..band.End))];
        Array.Sort(rows);
        return OfResponse(observations, rows, response);
    }

    /// <summary>Of all its rows, calms included. There must be at least one.</summary>
    /// <param name="percent">From 0 to 100.</param>
    public double Percentile(double percent) => FromPercentile(percent).Level;

    /// <summary>The same, with a part of the series that has every row at or above it, and few others.</summary>
    public (double Level, Series Part) FromPercentile(double percent)
    {
        var count = selected.Length;
        var part = Highest(count - (int)((count - 1) * percent / 100));
        var own = Array.ConvertAll(part.Rows.ToArray(), row => this[row]);
        var leftOut = count - own.Length;

        // Two selections cost a fraction of a sort.
        double ValueOfRank(int rank) => ArrayStatistics.OrderStatisticInplace(own, rank - leftOut + 1);
        return (Statistics.Percentile.OfRanked(ValueOfRank, count, percent), part);
    }

    /// <summary>
    /// Its rows from some level up: so many or more, and seldom twice that. Storms and peaks above that level are the same in them as
    /// in the whole series, and are found far sooner.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Series Highest(int count)
    {
        var all = values.Span;
        var rows = selected.Span;
        var sample = new double[rows.Length / SampleStride];
        var rank = (int)(SampleMargin * count / SampleStride) + 1;
        if (rank >= sample.Length)
            return this;

        for (var i = 0; i < sample.Length; i++)
            sample[i] = all[rows[i * SampleStride]];

        var level = ArrayStatistics.OrderStatisticInplace(sample, sample.Length - rank);
        var kept = new List<int>(2 * count);
        if (rows.Length == all.Length)
        {
            var under = Math.BitDecrement(level);
            for (var row = Scan.NextAbove(all, 0, under); row < all.Length; row = Scan.NextAbove(all, row, under))
            {
                for (; row < all.Length && all[row] > under; row++)
                    kept.Add(row);
            }
        }
        else
        {
            foreach (var row in rows)
            {
                if (all[row] >= level)
                    kept.Add(row);
            }
        }

        return kept.Count < count ? this : new Series(observations, kept.ToArray(), values) { HasCalms = HasCalms };
    }

    /// <summary>The runs at or above the rule's threshold, in order of time. A storm's peak is its highest value of this series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Storm[] Storms(StormRule rule)
    {
        var record = observations.Record;
        var storms = new List<Storm>();
        var rows = new List<int>();
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void EndStorm()
        {
            var steps = record.Hours.Span;
            var own = values.Span;
            var hours = 0.0;
            var peak = rows[0];
            foreach (var row in rows)
            {
                hours += steps[row];
                peak = own[row] > own[peak] ? row : peak;
            }

            if (hours >= rule.MinHours - RoundingSlack)
                storms.Add(new Storm(storms.Count, [.. rows], peak, observations.Studied[peak], hours));
            rows.Clear();
        }

        var all = values.Span;
        var times = record.Times.Span;
        foreach (var row in selected.Span)
        {
            if (all[row] < rule.Threshold || IsCalm(all[row]))
                continue;

            if (rows.Count > 0 && times[row] - times[rows[^1]] > rule.SeparationHours * Conventions.SecondsPerHour)
                EndStorm();
            rows.Add(row);
        }

        if (rows.Count > 0)
            EndStorm();
        return [.. storms];
    }

    /// <summary>
    /// The rows, in order of time, that are higher than every value in the given hours before them, and no lower than any in those after
    /// them. Both limits are included, and absent rows disqualify nothing.
    /// </summary>
    public int[] PeakRows(double separationHours)
    {
        var all = values.Span;
        var rows = selected.Span;
        var times = observations.Record.Times.Span;
        var reach = separationHours * Conventions.SecondsPerHour;
        var isOutdone = new bool[all.Length];

        // The rows that no later one has passed yet, with the highest at the bottom. A row leaves when the first higher one comes, and
        // what is then on top is the last one that is no lower than the newcomer.
        var unpassed = new Stack<int>();
        foreach (var row in rows)
        {
            while (unpassed.TryPeek(out var passed) && all[passed] < all[row])
                isOutdone[unpassed.Pop()] |= times[row] - times[passed] <= reach;

            isOutdone[row] = IsCalm(all[row]) || (unpassed.TryPeek(out var higher) && times[row] - times[higher] <= reach);
            unpassed.Push(row);
        }

        return Array.FindAll(rows.ToArray(), row => !isOutdone[row]);
    }

    private static Series OfResponse(Observations observations, ReadOnlyMemory<int> rows, Response response)
    {
        var hs = observations.Record.Hs.Span;
        var mostProbable = new double[hs.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            Cancellation.ThrowIfRequested(i);
            var row = rows.Span[i];
            var largest = response.ActsIn(hs[row]) ? response.In(observations[row]).InverseHazard(1) : 0;
            mostProbable[row] = largest > StormRatio.LeastResponse ? largest : 0;
        }

        return new Series(observations, rows, mostProbable);
    }

    private bool IsCalm(double value) => HasCalms && value <= 0;
}
