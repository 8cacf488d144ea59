using System.Collections.Concurrent;
using WaveCluster.Metocean.Models;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>
/// A joint model as a quadrature: the midpoint rule in standard normal space. Each row of Hs shifts its periods by the golden ratio
/// of a step, so that no response is narrow enough to fall between the nodes of all rows.
/// </summary>
public sealed class ModelClimate(JointModel model) : Climate
{
    private const double HsStep = 0.1, PeriodStep = 0.25, LowestScore = -5.5, Radius = 9, GoldenRatio = 0.6180339887498949;
    private readonly ConcurrentDictionary<(int, int), Once<StateList>> grids = new();

    internal override bool IsQuadrature => true;

    // The finest grids are large and seldom wanted twice.
    internal override StateList At(int hsHalvings, int periodHalvings) => hsHalvings + periodHalvings > 6
        ? Build(hsHalvings, periodHalvings)
        : grids.GetOrAdd((hsHalvings, periodHalvings), key => new Once<StateList>(() => Build(key.Item1, key.Item2))).Value;

    private StateList Build(int hsHalvings, int periodHalvings)
    {
        var (du, dv) = (HsStep / (1 << hsHalvings), PeriodStep / (1 << periodHalvings));
        var nodes = new List<(SeaState, double)>();
        for (var row = 0; Radius - (row + 0.5) * du is var u and > LowestScore && model.HsAt(u) is var hs and > 0; row++)
        {
            Cancellation.ThrowIfRequested();
            var (periods, reach) = (model.Period.At(hs), Math.Min(8, Math.Sqrt(Radius * Radius + 1 - u * u)));
            var rowWeight = model.StatesPerYear * StandardNormal.Density(u) * du * dv;
            for (var v = (row * GoldenRatio % 1 - Math.Ceiling(reach / dv)) * dv; v < reach; v += dv)
            {
                nodes.Add((model.SeaState(hs, periods.FromNormal(v)), rowWeight * StandardNormal.Density(v)));
            }
        }

        return new StateList(nodes.Count, i => nodes[i]);
    }
}
