using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.Tests.Simulation;

/// <summary>A simulator that draws from a known response, and notes what it is asked.</summary>
internal sealed class MadeSimulator(Response truth, int seed = 0)
{
    private const double Hours = 3;

    /// <summary>A mooring that wind and waves both load. The largest loads come where the wind is strong for its sea.</summary>
    public static Response Mooring { get; } = new FormulaResponse(
        Law.Gumbel,
        Formula.Parse("900 + 3 * wind_speed^2 + 4 * hs^2", Variable.Standard),
        Formula.Parse("10 + hs^2 + 0.1 * wind_speed^2", Variable.Standard));

    public List<RunOrder> Orders { get; } = [];

    public Func<RunOrder, bool> GivesUp { get; init; } = _ => false;

    /// <summary>Whether a seed gives another draw as soon as the wind changes, as in a chaotic system.</summary>
    public bool IsChaotic { get; init; }

    /// <summary>Three-hourly sea states of the North Sea, with a wind that is lognormal about a power of Hs.</summary>
    public static Observations WindyRecord(int years)
    {
        var random = new KeyedRandom(1, "windy");
        var count = years * 2922;
        var heights = new Weibull(0.4, 2.25, 1.286);
        double[] Column(Func<int, double> value) => [.. Enumerable.Range(0, count).Select(value)];
        var hs = Column(_ => heights.InverseSurvival(random.NextUniform()));
        var tp = Column(row => Math.Exp(1.09 + 1.019 * Math.Pow(hs[row], 0.2) + 0.1 * random.NextNormal()));
        var wind = Column(row => 5 * Math.Pow(hs[row], 0.6) * Math.Exp(0.2 * random.NextNormal()));
        long[] times = [.. Enumerable.Range(0, count).Select(row => row * 10_800L)];
        var table = new RecordTable(times, Column(_ => Hours), [new(Variable.Hs, hs), new(Variable.Tp, tp), new(Variable.WindSpeed, wind)]);
        return new Observations(new SeaRecord(table), Spectrum.Jonswap(3.3));
    }

    public static double HundredYears(Climate climate, Response response)
    {
        using var sum = new LongTermSum(climate, response, Counting.SeaStates);
        return sum.LevelAt(0.01);
    }

    public static double HundredYears(Climate climate, CampaignResult result) =>
        HundredYears(climate, result.Effects.ResponseOn(result.Surface, result.Surface.Table(), Hours));

    public CampaignResult Run(Campaign campaign)
    {
        Variable[] variables = [.. campaign.Variables.Select(each => each.Variable)];
        Task<IReadOnlyList<RunOutcome>> SimulateAsync(IReadOnlyList<RunOrder> orders)
        {
            Orders.AddRange(orders);
            return Task.FromResult<IReadOnlyList<RunOutcome>>([.. orders.Select(order => OutcomeOf(order, variables))]);
        }

        return campaign.RunAsync(SimulateAsync).GetAwaiter().GetResult();
    }

    private RunOutcome OutcomeOf(RunOrder order, Variable[] variables)
    {
        var (cell, number) = order.Run;
        var sea = new SeaState(cell.Hs, cell.Tp, cell.Tp, Hours * Conventions.SecondsPerHour).With(variables, order.Values);
        var random = new KeyedRandom(seed, IsChaotic ? $"{cell} {order.Values.Sum()}" : $"{cell}", number);
        return GivesUp(order) ? new(double.NaN, "It diverged.") : new(truth.In(sea).InverseHazard(random.NextExponential()));
    }
}
