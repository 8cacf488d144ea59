using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>A climate of single sea states, in falling order of Hs and cut into bands that a sum may skip.</summary>
public sealed class StateList : Climate
{
    private readonly int[]? groups;
    private readonly double[]? factors;

    /// <param name="state">Gives the states in falling order of Hs, which is above 0, each with its number in a year.</param>
    /// <param name="groups">For <see cref="Reweighted"/>: the group of each state.</param>
    internal StateList(int count, Func<int, (SeaState Sea, double Weight)> state, int[]? groups = null)
    {
        (States, this.groups) = (new SeaStates(count, state), groups);
        var bands = new List<Band>();
        for (var start = 0; start < States.Count; start = bands[^1].End)
        {
            var end = Math.Min(States.Count, start + SeaStates.Padded(Math.Max(128, start / 4)));
            var (worst, weight) = (States[start], 0.0);
            for (var i = start; i < end; i++)
            {
                worst = worst with { Tz = Math.Min(worst.Tz, States[i].Tz), Seconds = Math.Max(worst.Seconds, States.Seconds[i]) };
                weight += States.Weight[i];
            }

            bands.Add(new Band(start, end, weight, worst));
        }

        Bands = [.. bands];
    }

    private StateList(StateList source, double[] factors)
    {
        (States, groups, this.factors) = (source.States, source.groups, factors);
        var largest = factors.Max();
        Bands = Array.ConvertAll(source.Bands, band => band with { Weight = band.Weight * largest });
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

    /// <param name="Weight">No less than the sum of its weights.</param>
    /// <param name="Worst">Its largest Hs and duration, with its shortest Tz.</param>
    internal readonly record struct Band(int Start, int End, double Weight, SeaState Worst);
}
