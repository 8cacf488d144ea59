using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>The row of a record behind each state of a list.</summary>
internal sealed record RecordRows(Observations Observations, int[] Rows);

/// <summary>A climate of single sea states, in bands that a sum may skip, from the highest Hs down.</summary>
public sealed class StateList : Climate
{
    /// <summary>
    /// The states are cut into slabs of Hs. A slab has at least this many, and otherwise one for each <see cref="SlabGrowth"/> above it.
    /// So slabs are thin at the top, where the result is decided, and a long record still has few.
    /// </summary>
    private const int SmallestSlab = 128;

    private const int SlabGrowth = 4;

    /// <summary>A record's slab is cut by period into at most this many bands, of no fewer states than repay a check.</summary>
    private const int MostBandsInSlab = 6, SmallestBand = 96;

    /// <summary>Only so many of the highest states are cut by period. The rest are nearly always skipped, and not worth sorting.</summary>
    private const int MostStatesCutByPeriod = 50_000;

    /// <summary>For a record, the place of each state's year in its calendar.</summary>
    private readonly int[]? groups;

    private readonly double[]? factors;

    /// <param name="state">Gives the states in falling order of Hs, each with its number in a year.</param>
    /// <param name="source">For a record. Its rows are put in the order that the states end up in.</param>
    internal StateList(int count, Func<int, (SeaState Sea, double Weight)> state, RecordRows? source = null)
    {
        States = new SeaStates(count, state);
        Source = source;
        var ranges = new List<(int Start, int End)>();
        for (var start = 0; start < States.Count; start = ranges[^1].End)
        {
            // A record's higher slabs of Hs are cut by period too, so that a resonant response can skip most of each.
            var end = Math.Min(States.Count, start + SeaStates.Padded(Math.Max(SmallestSlab, start / SlabGrowth)));
            var isCutByPeriod = source is not null && end <= Math.Min(count, MostStatesCutByPeriod);
            var pieces = isCutByPeriod ? Math.Min(MostBandsInSlab, (end - start) / SmallestBand) : 1;
            if (pieces > 1) States.SortByPeriod(start, end, source!.Rows);
            var size = SeaStates.Padded((end - start - 1) / Math.Max(1, pieces) + 1);
            for (var first = start; first < end; first += size) ranges.Add((first, Math.Min(end, first + size)));
        }

        groups = source is null ? null : Array.ConvertAll(source.Rows, source.Observations.Calendar.YearIndexOf);
        Bands = new Band[ranges.Count];
        for (var i = Bands.Length - 1; i >= 0; i--)
        {
            var own = Extent.Of(States, ranges[i].Start, ranges[i].End);
            Bands[i] = new Band(ranges[i].Start, ranges[i].End, own, i + 1 < Bands.Length ? own.With(Bands[i + 1].Onward) : own);
        }
    }

    private StateList(StateList source, double[] factors)
    {
        States = source.States;
        groups = source.groups;
        this.factors = factors;
        var largest = factors.Max();
        Bands = Array.ConvertAll(source.Bands, band => band with { Own = band.Own.Times(largest), Onward = band.Onward.Times(largest) });
    }

    internal SeaStates States { get; }

    internal Band[] Bands { get; }

    /// <summary>Null unless the states are the rows of a record, each with its own weight.</summary>
    internal RecordRows? Source { get; }

    internal override bool IsQuadrature => false;

    /// <summary>A scatter diagram's classes, each at its centre.</summary>
    /// <param name="seaStateHours">Above 0.</param>
    public static StateList Of(ScatterDiagram scatter, Spectrum spectrum, double seaStateHours)
    {
        var perYear = Conventions.HoursPerYear / Require.Positive(seaStateHours) / scatter.Weights.Sum(row => row.Sum());
        var cells = (
            from row in scatter.HsClasses.Index().Reverse()
            from column in scatter.PeriodClasses.Index()
            let weight = scatter.Weights[row.Index][column.Index]
            where weight > 0 && row.Item.Centre > 0 && column.Item.Centre > 0
            select (spectrum.SeaState(row.Item.Centre, column.Item.Centre, scatter.Period, seaStateHours * Conventions.SecondsPerHour),
                weight * perYear)).ToList();
        return new StateList(cells.Count, i => cells[i]);
    }

    internal override StateList At(int hsHalvings, int periodHalvings) => this;

    /// <summary>The same states, with each weight multiplied by its year's factor. Nothing is copied.</summary>
    internal StateList Reweighted(double[] byGroup) => new(this, byGroup);

    internal void CopyWeights(Band band, double[] weights)
    {
        Array.Copy(States.Weight, band.Start, weights, band.Start, band.End - band.Start);
        if (factors is null || groups is null) return;
        for (var i = band.Start; i < Math.Min(band.End, groups.Length); i++) weights[i] *= factors[groups[i]];
    }

    /// <summary>The states from <paramref name="Start"/> up to <paramref name="End"/>, which a sum takes or skips together.</summary>
    /// <param name="Own">The extent of this band.</param>
    /// <param name="Onward">The extent of this band and all later ones.</param>
    internal sealed record Band(int Start, int End, Extent Own, Extent Onward);

    /// <summary>Bounds on some sea states, from which a response's envelope bounds what they add to a sum.</summary>
    /// <param name="Weight">No less than the sum of their weights.</param>
    /// <param name="Worst">Their largest Hs and duration, with their shortest periods.</param>
    internal sealed record Extent(double Weight, SeaState Worst, double LongestTp)
    {
        public static Extent Of(SeaStates states, int start, int end)
        {
            double weight = 0, hs = 0, seconds = 0, longest = 0;
            double tp = double.MaxValue, tz = double.MaxValue;
            for (var i = start; i < end; i++)
            {
                weight += states.Weight[i];
                hs = Math.Max(hs, states.Hs[i]);
                seconds = Math.Max(seconds, states.Seconds[i]);
                tp = Math.Min(tp, states.Tp[i]);
                tz = Math.Min(tz, states.Tz[i]);
                longest = Math.Max(longest, states.Tp[i]);
            }

            return new Extent(weight, new SeaState(hs, tp, tz, seconds), longest);
        }

        public Extent Times(double factor) => this with { Weight = Weight * factor };

        public Extent With(Extent other)
        {
            var worst = new SeaState(
                Math.Max(Worst.Hs, other.Worst.Hs),
                Math.Min(Worst.Tp, other.Worst.Tp),
                Math.Min(Worst.Tz, other.Worst.Tz),
                Math.Max(Worst.Seconds, other.Worst.Seconds));
            return new Extent(Weight + other.Weight, worst, Math.Max(LongestTp, other.LongestTp));
        }
    }
}
