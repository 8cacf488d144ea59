using MathNet.Numerics.Integration;

namespace WaveCluster.Statistics.Numerics;

/// <summary>Gauss-Legendre rules on equal panels, as nodes, for integrands that give several sums at once.</summary>
/// <param name="order">The number of nodes in a panel: 1 or more.</param>
public sealed class Quadrature(int order)
{
    private readonly GaussLegendreRule rule = new(0, 1, Require.AtLeast(order, 1));

    public IEnumerable<(double X, double Weight)> Nodes(double lower, double upper, int panels = 1)
    {
        var width = (upper - lower) / panels;
        for (var panel = 0; panel < panels; panel++)
        {
            for (var i = 0; i < order; i++) yield return (lower + (panel + rule.GetAbscissa(i)) * width, rule.GetWeight(i) * width);
        }
    }
}
