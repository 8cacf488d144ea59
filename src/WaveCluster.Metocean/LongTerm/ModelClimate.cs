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
    /// <summary>The steps of the coarsest grid, in normal score.</summary>
    private const double HsStep = 0.1, PeriodStep = 0.25;

    /// <summary>The grid fills a disc of about this radius, outside which a sea state has a probability of 1e-18.</summary>
    private const double Radius = 9;

    /// <summary>Only 2e-8 of the sea states are calmer than this score.</summary>
    private const double LowestHsScore = -5.5;

    /// <summary>Only 1e-15 of the periods at one Hs lie beyond this score.</summary>
    private const double WidestPeriodScore = 8;

    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>Grids with more halvings than this are large and seldom wanted twice, so they are not kept.</summary>
    private const int MostHalvingsKept = 6;

    private readonly ConcurrentDictionary<(int Hs, int Period), Once<StateList>> grids = new();

    internal override bool IsQuadrature => true;

    internal override StateList At(int hsHalvings, int periodHalvings) => hsHalvings + periodHalvings > MostHalvingsKept
        ? Build(hsHalvings, periodHalvings)
        : grids.GetOrAdd((hsHalvings, periodHalvings), key => new Once<StateList>(() => Build(key.Hs, key.Period))).Value;

    private StateList Build(int hsHalvings, int periodHalvings)
    {
        // u is the normal score of Hs, and v that of the period.
        var du = HsStep / (1 << hsHalvings);
        var dv = PeriodStep / (1 << periodHalvings);
        var nodes = new List<(SeaState, double)>((int)(Math.PI * Radius * Radius / (du * dv)));
        for (var row = 0; ; row++)
        {
            Cancellation.ThrowIfRequested();
            var u = Radius - (row + 0.5) * du;
            var hs = model.HsAt(u);
            if (!(u > LowestHsScore && hs > 0)) break;

            // Adding 1 gives the top rows some width, where the disc has none.
            var widest = Math.Min(WidestPeriodScore, Math.Sqrt(Radius * Radius + 1 - u * u));
            var periods = model.Period.At(hs);
            var rowWeight = model.StatesPerYear * StandardNormal.Density(u) * du * dv;
            for (var v = (row * GoldenRatio % 1 - Math.Ceiling(widest / dv)) * dv; v < widest; v += dv)
            {
                nodes.Add((model.SeaState(hs, periods.FromNormal(v)), rowWeight * StandardNormal.Density(v)));
            }
        }

        return new StateList(nodes.Count, i => nodes[i]);
    }
}
