using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>The exposure of a record's selected rows. It is made once, and all hot spots share it while the rows are in use.</summary>
internal static class RecordExposure
{
    /// <summary>Sea states are merged within these steps of ln Hs and ln Tp. That moves a year's damage by a few parts in 10,000.</summary>
    private const double HsStep = 0.03, TpStep = 0.015;

    /// <summary>Merged sea states keep the mean of Hs to this power, which lies between the usual slopes of 3 and 5.</summary>
    private const double KeptPower = 4;

    private static readonly ConditionalWeakTable<Observations, Once<Exposure>> ByRow = [], Merged = [];

    /// <summary>A sea state for each row.</summary>
    /// <exception cref="NotComputableException">The record has no periods.</exception>
    public static Exposure Of(Observations observations) => ByRow.GetValue(observations, key => new(() => Make(key))).Value;

    /// <summary>
    /// One sea state for all the rows that are nearly alike in Hs and Tp, for a response that depends on nothing else. Every row keeps its
    /// own portion.
    /// </summary>
    /// <exception cref="NotComputableException">The record has no periods.</exception>
    public static Exposure MergedOf(Observations observations) => Merged.GetValue(observations, key => new(() => Merge(Make(key)))).Value;

    private static Exposure Make(Observations observations)
    {
        var calendar = observations.Calendar;
        var classes = SeaClasses.Even(observations.Period ?? throw Observations.NoPeriods());
        var rows = InOrderOfPeriod(observations);
        var seas = new SeaState[rows.Length];
        var portions = new Portion[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            Cancellation.ThrowIfRequested(i);
            var (sea, statesPerYear) = observations.Weighted(rows[i]);
            seas[i] = sea;
            portions[i] = new Portion(statesPerYear * sea.Seconds, calendar.YearIndexOf(rows[i]), classes.EvenCellOf(sea), SectorOf(sea));
        }

        return new Exposure(seas, portions, classes) { Years = calendar.Years.Count };
    }

    /// <summary>By class of period, and then by direction. Neighbours then read the same part of an RAO's tables.</summary>
    private static int[] InOrderOfPeriod(Observations observations)
    {
        double KeyOf(int row)
        {
            var sea = observations[row];
            return 360 * Math.Floor(Math.Log(sea.Tp) / TpStep) + (double.IsNaN(sea.Direction) ? 0 : sea.Direction);
        }

        var rows = observations.Rows.ToArray();
        Array.Sort(Array.ConvertAll(rows, KeyOf), rows);
        return rows;
    }

    private static int SectorOf(SeaState sea)
    {
        const double Width = 360.0 / Exposure.Sectors;
        return double.IsNaN(sea.Direction) ? Exposure.NoSector : (int)(Conventions.Bearing(sea.Direction + Width / 2) / Width);
    }

    private static Exposure Merge(Exposure byRow)
    {
        // The logarithm of a calm's Hs is minus infinity, so calms are merged among themselves.
        (double, double) BoxOf(int row) => (Math.Floor(Math.Log(byRow[row].Tp) / TpStep), Math.Floor(Math.Log(byRow[row].Hs) / HsStep));

        var seas = new List<SeaState>();
        var portions = new List<Portion>(byRow.Count);
        List<int> starts = [0];
        foreach (var alike in Enumerable.Range(0, byRow.Count).GroupBy(BoxOf).OrderBy(box => box.Key))
        {
            Cancellation.ThrowIfRequested();
            seas.Add(MeanOf(alike, byRow));
            portions.AddRange(alike.Select(row => byRow.PortionsOf(row)[0]));
            starts.Add(portions.Count);
        }

        return new Exposure([.. seas], [.. portions], byRow.Classes, [.. starts]) { Years = byRow.Years };
    }

    private static SeaState MeanOf(IEnumerable<int> rows, Exposure byRow)
    {
        double seconds = 0, power = 0, tp = 0, tz = 0;
        foreach (var row in rows)
        {
            var own = byRow.PortionsOf(row)[0].Seconds;
            seconds += own;
            power += own * Math.Pow(byRow[row].Hs, KeptPower);
            tp += own * byRow[row].Tp;
            tz += own * byRow[row].Tz;
        }

        return new SeaState(Math.Pow(power / seconds, 1 / KeptPower), tp / seconds, tz / seconds, seconds);
    }
}
