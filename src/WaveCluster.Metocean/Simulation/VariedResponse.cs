using MathNet.Numerics;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>
/// A simulator's table, which holds at the associated values, moved to each sea state's own. Each variable adds to the mean and multiplies
/// the scale, by parabolas through its probes. Those are linear in Hs between the probed rows, and do not depend on Tp.
/// </summary>
internal sealed class VariedResponse : Response
{
    private readonly TableResponse table;
    private readonly Effect[] effects;

    /// <param name="heights">Those of the rows that the table runs through, rising.</param>
    /// <param name="probes">By rising Hs.</param>
    public VariedResponse(TableResponse table, double[] heights, IEnumerable<Probe> probes)
    {
        this.table = table;
        effects = [.. probes.GroupBy(probe => probe.Variable).Select(own => new Effect(own.Key, heights, own))];
    }

    public override Law Law => Law.Gumbel;

    public override Caveat StretchCaveat => table.StretchCaveat;

    internal override bool ReadsFurtherVariables => true;

    public override bool IsStretched(SeaState sea) => table.IsStretched(sea);

    public override ShortTerm In(SeaState sea)
    {
        var usual = table.In(sea);
        var mean = usual.Location + Constants.EulerMascheroni * usual.Scale;
        var scale = usual.Scale;
        foreach (var effect in effects)
        {
            var (ofMean, ofScale) = effect.In(sea);
            mean += ofMean;
            scale *= Math.Max(0, 1 + ofScale);
        }

        return usual with { Location = mean - Constants.EulerMascheroni * scale, Scale = scale };
    }

    /// <summary>Through the origin and one or two points, and along its tangent beyond them.</summary>
    private readonly record struct Parabola(double Slope, double Curvature, double First, double Last)
    {
        public static Parabola Through(List<Probe> probes, Func<Probe, double> change)
        {
            var first = probes[0].Deviation;
            var last = probes[^1].Deviation;
            var slopeToFirst = change(probes[0]) / first;
            var curvature = probes.Count == 1 ? 0 : (change(probes[^1]) / last - slopeToFirst) / (last - first);
            return new Parabola(slopeToFirst - curvature * first, curvature, Math.Min(0, first), Math.Max(0, last));
        }

        public double At(double x)
        {
            var within = Math.Clamp(x, First, Last);
            return Slope * x + Curvature * within * (2 * x - within);
        }
    }

    /// <summary>That of one variable.</summary>
    private sealed class Effect
    {
        private readonly VariableReader reader;
        private readonly double[] heights, associated, probedHeights;
        private readonly Parabola[] ofMean, ofScale;

        public Effect(VariableGivenHs variable, double[] heights, IEnumerable<Probe> probes)
        {
            var byCell = probes.GroupBy(probe => probe.Cell).Select(own => own.ToList()).ToList();
            reader = new VariableReader(variable.Variable);
            this.heights = heights;
            associated = Array.ConvertAll(heights, variable.Associated);
            probedHeights = [.. byCell.Select(own => own[0].Cell.Hs)];
            ofMean = [.. byCell.Select(own => Parabola.Through(own, probe => probe.ChangeOfMean))];
            ofScale = [.. byCell.Select(own => Parabola.Through(own, probe => probe.ChangeOfScale))];
        }

        /// <summary>The change of the mean, and that of the scale as a share of it.</summary>
        public (double OfMean, double OfScale) In(in SeaState sea)
        {
            var deviation = reader.Read(sea) - Interpolation.Linear(heights, associated, sea.Hs);
            var (below, above, share) = Interpolation.Locate(probedHeights, sea.Hs);
            double Between(Parabola[] curves) => double.Lerp(curves[below].At(deviation), curves[above].At(deviation), share);
            return (Between(ofMean), Between(ofScale));
        }
    }
}
