using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Benchmarks;

/// <summary>The error of the 100-year value from a simulator whose true distribution is known, for chosen and for uniform runs.</summary>
internal sealed class SimulatorBenchmark : Benchmark
{
    private const int Trials = 100;

    public override string Name => "simulator";

    public override void Run(string scratch)
    {
        var periods = new LognormalPeriods(
            PeriodKind.Tp, new(CurveForm.Power, 1.09, 1.019, 0.2), new(CurveForm.Exponential, 0.005, 0.1022, -0.36), true);
        var climate = new ModelClimate(new JointModel(new Weibull(0.4, 2.25, 1.286), periods, Spectrum.Jonswap(3.3), 3, 2922));
        foreach (
            var (name, truth) in new[]
            {
                ("drag-like", new GenericResponse(1, 2, 1, 15, 100, 0.1)), ("resonant", new GenericResponse(1, 1.5, 100, 15, 60, 0.1)),
            })
        {
            var exact = HundredYears(climate, truth);
            foreach (
                var (uniform, budget) in new[]
                {
                    (false, 500), (false, 1000), (false, 2000), (true, 2000), (true, 8000), (true, 16_000), (true, 32_000),
                })
            {
                var errors = Enumerable.Range(0, Trials).AsParallel().AsOrdered().Select(trial =>
                {
                    double Draw(SimulatorRun run) => truth.In(new(run.Cell.Hs, run.Cell.Tp, 1, 10_800))
                        .InverseHazard(new KeyedRandom(trial, $"{run.Cell}", run.Number).NextExponential());
                    var result = new Campaign(climate, [100], 3)
                    {
                        MostRuns = budget,
                        IsUniform = uniform,
                    }.Run(runs => [.. runs.Select(Draw)]);
                    return HundredYears(climate, new TableResponse(Law.Gumbel, result.Surface.Table())) / exact - 1;
                }).ToList();
                Console.WriteLine(
                    $"{name}, {(uniform ? "uniform" : "adaptive")}, {budget} runs: "
                    + $"{errors.Count(error => Math.Abs(error) <= 0.03)} of {Trials} within 3%; "
                    + $"mean error {100 * errors.Average():+0.0;-0.0;0.0}%, root mean square "
                    + $"{100 * Math.Sqrt(errors.Average(error => error * error)):F1}%");
            }
        }
    }

    private static double HundredYears(Climate climate, Response response)
    {
        using var sum = new LongTermSum(climate, response, Counting.SeaStates);
        return sum.LevelAt(0.01);
    }
}
