using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Storms;

/// <summary>The distribution of a response's largest value in each of some storms: the product of those of its sea states.</summary>
public sealed class StormResponses : IDisposable
{
    /// <summary>The moments are integrated between the levels with these hazards, which leave out a probability of 1e-11.</summary>
    private const double LowestLevelHazard = 25, HighestLevelHazard = 1e-12;

    /// <summary>At this hazard the integral is split into the steep body and the long tail, each with panels of its own.</summary>
    private const double TailHazard = 0.05;

    private const int BodyPanels = 4, TailPanels = 6;

    /// <summary>A response with no scatter gives a search no step, so the step is at least this share of the level.</summary>
    private const double LeastStepShare = 1e-6;

    private static readonly Quadrature Rule = new(order: 8);
    private readonly Response response;
    private readonly SeaStates states;
    private readonly Terms terms;

    /// <summary>Where each storm's states start, and last their number. Weightless states pad each storm to whole vectors.</summary>
    private readonly int[] starts;

    /// <summary>The other members name a storm by its place in <paramref name="storms"/>.</summary>
    public StormResponses(Observations observations, IReadOnlyList<Storm> storms, Response response)
    {
        var rows = new List<(SeaState Sea, double Weight)>();
        var ends = new List<int> { 0 };
        foreach (var storm in storms)
        {
            rows.AddRange(storm.Rows.Select(row => (observations[row], observations.StatesOf(row))));
            while (rows.Count < SeaStates.Padded(rows.Count)) rows.Add((rows[^1].Sea, 0));
            ends.Add(rows.Count);
        }

        this.response = response;
        starts = [.. ends];
        states = new SeaStates(rows.Count, i => rows[i]);
        terms = new Terms(response.Law, states.Count);
        response.Fill(states, 0, states.Count, terms);
        states.Weight.CopyTo(terms.Weight, 0);
    }

    /// <summary>The level at which the storm's distribution is 1/e.</summary>
    public double MostProbable(int storm) => LevelAt(storm, hazard: 1);

    /// <summary>The largest most probable value among the storm's single sea states.</summary>
    public double LargestStep(int storm) => Steps(storm).Max(step => step.Term.InverseHazard(1));

    public double Quantile(int storm, double probability) => LevelAt(storm, -Math.Log(probability));

    /// <summary>The mean and the mean square of the storm's largest value.</summary>
    public (double Mean, double MeanSquare) Moments(int storm)
    {
        var low = LevelAt(storm, LowestLevelHazard);
        var middle = LevelAt(storm, TailHazard);
        var high = LevelAt(storm, HighestLevelHazard);
        var mean = low;
        var meanSquare = low * low;
        foreach (var (x, weight) in Rule.Nodes(low, middle, BodyPanels).Concat(Rule.Nodes(middle, high, TailPanels)))
        {
            var above = weight * Elementary.OneMinusExp(Hazard(storm, x));
            mean += above;
            meanSquare += 2 * x * above;
        }

        return (mean, meanSquare);
    }

    /// <summary>The storm's largest value in each of some simulations, with one draw for each sea state.</summary>
    public double[] Simulate(int storm, int count, Func<int, KeyedRandom> randomOf)
    {
        var steps = Steps(storm).ToArray();
        var largest = new double[count];
        for (var replicate = 0; replicate < count; replicate++)
        {
            Cancellation.ThrowIfRequested();
            var random = randomOf(replicate);
            var best = double.NegativeInfinity;
            foreach (var (term, weight) in steps) best = Math.Max(best, term.InverseHazard(random.NextExponential() / weight));
            largest[replicate] = best;
        }

        return largest;
    }

    /// <summary>The level that is expected to be exceeded in so many of the storms, each taken as often as it is listed.</summary>
    public double LevelExceededIn(double storms, IReadOnlyList<int> listed)
    {
        var typical = Typical(listed[0]);
        double Expected(double level) => listed.Sum(storm => Elementary.OneMinusExp(Hazard(storm, level)));
        return Roots.OfFalling(Expected, storms, typical.Mode, typical.Spread, terms.Floor);
    }

    /// <summary>Gives each sea state of the listed storms with its share of the storms that exceed a level.</summary>
    public void VisitShares(double level, IReadOnlyList<int> listed, Action<SeaState, double> visit)
    {
        var parts = new double[states.Count];
        var total = listed.Sum(storm => Elementary.OneMinusExp(Hazard(storm, level)));
        foreach (var storm in listed)
        {
            var hazard = terms.Sum(level, Counting.Hazard, starts[storm], starts[storm + 1], parts);
            for (var i = starts[storm]; i < starts[storm + 1]; i++)
            {
                visit(states[i], parts[i] / hazard * Elementary.OneMinusExp(hazard) / total);
            }
        }
    }

    public void Dispose() => terms.Dispose();

    private double Hazard(int storm, double level) => terms.Sum(level, Counting.Hazard, starts[storm], starts[storm + 1]);

    private double LevelAt(int storm, double hazard)
    {
        var typical = Typical(storm);
        var step = Math.Max(typical.Spread, LeastStepShare * Math.Abs(typical.Mode));
        return Roots.OfFalling(level => Hazard(storm, level), hazard, typical.Mode - step * Math.Log(hazard), step, terms.Floor);
    }

    private ShortTerm Typical(int storm) => response.Leading(states, starts[storm], starts[storm + 1]);

    private IEnumerable<(ShortTerm Term, double Weight)> Steps(int storm) =>
        Enumerable.Range(starts[storm], starts[storm + 1] - starts[storm])
            .Where(i => states.Weight[i] > 0).Select(i => (response.In(states[i]), states.Weight[i]));
}
