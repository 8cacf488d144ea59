using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>A climate of single sea states, in bands that a sum may skip, from the highest Hs down.</summary>
public sealed class StateList : Climate
{
    private const int MostCut = 50_000;

    private readonly int[]? groups;
    private readonly double[]? factors;

    /// <param name="state">Gives the states in falling order of Hs, which is above 0, each with its number in a year.</param>
    /// <param name="groups">For <see cref="Reweighted"/>: the group of each state.</param>
    internal StateList(int count, Func<int, (SeaState Sea, double Weight)> state, int[]? groups = null)
    {
        (States, this.groups) = (new SeaStates(count, state), groups);
        var ranges = new List<(int Start, int End)>();
        for (var start = 0; start < States.Count; start = ranges[^1].End)
        {
            // A record's higher slabs of Hs are cut by period too, so that a resonant response can skip most of each.
            var end = Math.Min(States.Count, start + SeaStates.Padded(Math.Max(128, start / 4)));
            var pieces = groups is null || end > Math.Min(count, MostCut) ? 1 : Math.Min(6, (end - start) / 96);
            if (pieces > 1) States.SortByPeriod(start, end, groups!);
            var size = SeaStates.Padded((end - start - 1) / Math.Max(1, pieces) + 1);
            for (var first = start; first < end; first += size) ranges.Add((first, Math.Min(end, first + size)));
        }

        Bands = new Band[ranges.Count];
        for (var i = Bands.Length - 1; i >= 0; i--)
        {
            var own = Extent.Of(States, ranges[i].Start, ranges[i].End);
            Bands[i] = new Band(ranges[i].Start, ranges[i].End, own, i + 1 < Bands.Length ? own.With(Bands[i + 1].Onward) : own);
        }
    }

    private StateList(StateList source, double[] factors)
    {
        (States, groups, this.factors) = (source.States, source.groups, factors);
        var largest = factors.Max();
        Bands = Array.ConvertAll(source.Bands, band => band with { Own = band.Own.Times(largest), Onward = band.Onward.Times(largest) });
    }

    internal SeaStates States { get; }

    internal Band[] Bands { get; }

    internal override bool IsQuadrature => false;

    /// <summary>A scatter diagram's classes, each at its centre.</summary>
    public static StateList Of(ScatterDiagram scatter, Spectrum spectrum, double seaStateHours)
    {
        var perYear = Conventions.HoursPerYear / seaStateHours / scatter.Weights.Sum(row => row.Sum());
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

    /// <summary>The same states, each weighing its group's factor more. Nothing is copied.</summary>
    internal StateList Reweighted(double[] byGroup) => new(this, byGroup);

    internal void CopyWeights(Band band, double[] weights)
    {
        Array.Copy(States.Weight, band.Start, weights, band.Start, band.End - band.Start);
        if (factors is null || groups is null) return;
        for (var i = band.Start; i < Math.Min(band.End, groups.Length); i++) weights[i] *= factors[groups[i]];
    }

    /// <param name="Onward">That of this band and all later ones.</param>
    internal sealed record Band(int Start, int End, Extent Own, Extent Onward);

    /// <param name="Weight">No less than the sum of some sea states' weights.</param>
    /// <param name="Worst">Their largest Hs and duration, with their shortest periods.</param>
    internal sealed record Extent(double Weight, SeaState Worst, double LongestTp)
    {
        public static Extent Of(SeaStates states, int start, int end)
        {
            double weight = 0, hs = 0, seconds = 0, longest = 0, tp = double.MaxValue, tz = double.MaxValue;
            for (var i = start; i < end; i++)
            {
                (weight, hs, seconds) = (weight + states.Weight[i], Math.Max(hs, states.Hs[i]), Math.Max(seconds, states.Seconds[i]));
                (tp, tz, longest) = (Math.Min(tp, states.Tp[i]), Math.Min(tz, states.Tz[i]), Math.Max(longest, states.Tp[i]));
            }

            return new Extent(weight, new SeaState(hs, tp, tz, seconds), longest);
        }

        public Extent Times(double factor) => this with { Weight = Weight * factor };

        public Extent With(Extent other)
        {
            var (a, b) = (Worst, other.Worst);
            var worst = new SeaState(Math.Max(a.Hs, b.Hs), Math.Min(a.Tp, b.Tp), Math.Min(a.Tz, b.Tz), Math.Max(a.Seconds, b.Seconds));
            return new Extent(Weight + other.Weight, worst, Math.Max(LongestTp, other.LongestTp));
        }
    }
}
