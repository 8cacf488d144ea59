using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>
/// A joint model as a quadrature in standard normal space. Its panels end at the limits of the classes, so the damage of each class is
/// as exact as the whole's.
/// </summary>
internal static class ModelExposure
{
    /// <summary>Only 1e-9 of the sea states lie beyond these scores, and no damage to speak of. High seas get more room.</summary>
    private const double LowestScore = -6, HighestPeriodScore = 6, HighestHsScore = 8;

    /// <summary>In normal score. Damage is smooth in Hs, and in period it is as narrow as the peak of the spectrum.</summary>
    private const double WidestHsPanel = 0.5, WidestPeriodPanel = 0.3;

    private static readonly Quadrature Rule = new(order: 3);

    /// <exception cref="NotComputableException">The model has no periods.</exception>
    public static Exposure Of(JointModel model)
    {
        var classes = SeaClasses.Even(model.Period.Kind);
        var secondsPerYear = model.StatesPerYear * model.SeaStateHours * Conventions.SecondsPerHour;
        var cells = new List<(SeaState, int)>();
        foreach (var height in NodesOf(model.Hs, classes.Heights, HighestHsScore, WidestHsPanel).Where(node => node.Value > 0))
        {
            Cancellation.ThrowIfRequested();
            foreach (var period in NodesOf(model.Period.At(height.Value), classes.Periods, HighestPeriodScore, WidestPeriodPanel))
            {
                var seconds = secondsPerYear * height.Probability * period.Probability;
                var sea = model.SeaState(height.Value, period.Value) with { Seconds = seconds };
                cells.Add((sea, classes.CellOf(height.Class, period.Class)));
            }
        }

        return Exposure.WithoutDirections(cells, classes);
    }

    private static IEnumerable<Node> NodesOf(Distribution variable, IReadOnlyList<ClassInterval> classes, double highest, double widest)
    {
        double ScoreOf(double value) => Math.Clamp(variable.ToNormal(value), LowestScore, highest);

        var from = ScoreOf(0);
        for (var index = 0; index < classes.Count && from < highest; index++)
        {
            var to = index + 1 < classes.Count ? ScoreOf(classes[index].Upper) : highest;
            foreach (var (score, weight) in Rule.Nodes(from, to, panels: (int)Math.Ceiling((to - from) / widest)))
                yield return new Node(variable.FromNormal(score), weight * StandardNormal.Density(score), index);

            from = to;
        }
    }

    private readonly record struct Node(double Value, double Probability, int Class);
}
