using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The peaks of a site's storms, with the threshold that they reach.</summary>
internal sealed record StormPeakSample(double Threshold, double[] Rising);

/// <summary>The storm keys. The threshold may follow the data, so a <see cref="StormRule"/> follows only once there is a site.</summary>
internal sealed record StormSettings(ThresholdRule Threshold, double SeparationHours, double MinHours = 0)
{
    /// <summary>The highest rows of a series, up to this share of all, hold enough peaks for any usual rate of storms.</summary>
    private const double ShareWithPeaks = 0.05;

    public bool FollowsData => Threshold is not ThresholdRule.Fixed;

    /// <summary>Whether a storm is a run of sea states, and not just a peak.</summary>
    public bool HasSpans => Threshold is not ThresholdRule.ByRate;

    /// <summary>The same for the values that the methods get of a tail. Only a stated level has a sign to turn.</summary>
    public StormSettings For(Tail tail) =>
        Threshold is ThresholdRule.Fixed(var level) ? this with { Threshold = new ThresholdRule.Fixed(tail.Turn(level)) } : this;

    /// <summary>The threshold has a row only where the study does not state it.</summary>
    public IEnumerable<Row> Rows(Quantity threshold) => FollowsData ? Row.Of(threshold) : [];

    public void SetThreshold(Findings findings, Quantity threshold, double level)
    {
        if (FollowsData)
            findings.Set(threshold, level);
    }

    /// <summary>For settings that have spans. A percentile of a record is the record's own in every resample of it.</summary>
    public StormRule RuleAt(Site site)
    {
        var level = (Threshold, site) switch
        {
            (ThresholdRule.Fixed stated, _) => stated.Level,
            (ThresholdRule.AtPercentile(var percent), ListSite list) => Percentile.OfRanked(i => list.Rising[i], list.Draws, percent),
            (ThresholdRule.AtPercentile(var percent), _) => site.Record.Observations.AtPercentile(percent),
            _ => throw new InvalidOperationException("A rate of storms gives no spans."),
        };
        return new StormRule(level, SeparationHours, MinHours);
    }

    /// <exception cref="NotComputableException">The site has fewer peaks than a rate of storms asks for.</exception>
    public StormPeakSample PeaksAt(Site site)
    {
        if (Threshold is not ThresholdRule.ByRate(var rate))
        {
            var threshold = RuleAt(site).Threshold;
            return new StormPeakSample(threshold, PeaksFrom(site, threshold));
        }

        return Largest(PeaksFrom(site, double.NegativeInfinity), rate, site.Years!.Value);
    }

    /// <summary>The same of any series of a record, such as a projection. Nothing of it is kept.</summary>
    /// <exception cref="NotComputableException">It has fewer peaks than a rate of storms asks for.</exception>
    public StormPeakSample PeaksOf(Series series, RecordSample sample)
    {
        double[] Drawn(IEnumerable<int> rows) => [.. rows.SelectMany(row => Enumerable.Repeat(series[row], sample.TimesOf(row))).Order()];
        if (Threshold is ThresholdRule.ByRate(var rate))
        {
            var peaks = Drawn(series.Highest((int)(ShareWithPeaks * series.Rows.Length)).PeakRows(SeparationHours));
            var areEnough = peaks.Length > CountAt(rate, sample.Years);
            return Largest(areEnough ? peaks : Drawn(series.PeakRows(SeparationHours)), rate, sample.Years);
        }

        var (level, part) = Threshold is ThresholdRule.AtPercentile(var percent)
            ? series.FromPercentile(percent)
            : (((ThresholdRule.Fixed)Threshold).Level, series);
        var storms = part.Storms(new StormRule(level, SeparationHours, MinHours));
        return new StormPeakSample(level, Drawn(storms.Select(storm => storm.PeakRow)));
    }

    /// <summary>The peaks at or above any level, rising.</summary>
    public double[] PeaksFrom(Site site, double level)
    {
        if (site is ListSite list)
            return Array.FindAll(list.Rising, value => value >= level);

        var record = site.Record;
        if (HasSpans)
            return record.RisingPeaks(new StormRule(level, SeparationHours, MinHours));

        var values = record.Observations.Studied;
        var peaks = new List<double>();
        foreach (var row in record.Observations.PeakRows(SeparationHours).Where(row => values[row] >= level))
            peaks.AddRange(Enumerable.Repeat(values[row], record.TimesOf(row)));
        peaks.Sort();
        return [.. peaks];
    }

    /// <summary>A record's storms in order of time. With no spans, each is the one sea state of its peak.</summary>
    public IReadOnlyList<Storm> StormsAt(Site site, StormPeakSample peaks)
    {
        if (HasSpans)
            return site.Record.Storms(RuleAt(site));

        var values = site.Observations!.Studied;
        var counted = site.Observations.PeakRows(SeparationHours).OrderByDescending(row => values[row]).Take(peaks.Rising.Length);
        return [.. counted.Order().Select((row, index) => new Storm(index, [row], row, values[row], Hours: double.NaN))];
    }

    private static double CountAt(double stormsPerYear, double years) => Math.Floor(stormsPerYear * years + 0.5);

    /// <summary>So many of the largest peaks as a rate asks for, with the next as their threshold.</summary>
    private static StormPeakSample Largest(double[] rising, double stormsPerYear, double years)
    {
        var wanted = CountAt(stormsPerYear, years);
        if (wanted >= rising.Length)
        {
            throw new NotComputableException(
                $"Too little data: {stormsPerYear:G6} storms a year take {wanted:0} peaks and one more as the threshold, and there are "
                + $"{rising.Length}. Ask for fewer storms a year.");
        }

        var first = rising.Length - (int)wanted;
        return new StormPeakSample(rising[first - 1], rising[first..]);
    }
}
