using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Metocean.Tests.Simulation;

namespace WaveCluster.Benchmarks;

/// <summary>The error of a known simulator's 100-year value where its seas are limited, and where it takes a wind.</summary>
internal sealed class SimulatorSeasBenchmark : Benchmark
{
    private const int Trials = 50;

    public override string Name => "simulator-seas";

    public override void Run(string scratch)
    {
        WithLimits();
        WithWind();
    }

    private static void WithLimits()
    {
        var spectrum = Spectrum.Jonswap(3.3);
        var scatter = ScatterReader.Read(InputFile.FromPath(Repository.PathOf("config/studies/data/north-atlantic.csv")), axes: null).Value;
        var climate = StateList.Of(scatter, spectrum, seaStateHours: 3);
        var steepness = new SteepnessLimit.OfDnv(PeriodKind.Tp);
        (string, Response)[] truths =
            [("drag-like", new GenericResponse(1, 2, 1, 15, 100, 0.1)), ("resonant", new GenericResponse(1, 1.5, 100, 15, 60, 0.1))];
        (string, SeaLimits?)[] limits =
            [("no limits", null), ("steepness", new(spectrum, steepness, null)), ("steepness and 11 m", new(spectrum, steepness, 11))];
        foreach (var (name, truth) in truths)
        {
            foreach (var (label, limit) in limits)
                Print($"{name}, {label}", climate, truth, new Campaign(climate, [100], 3) { Limits = limit }, isChaotic: false);
        }
    }

    private static void WithWind()
    {
        var record = MadeSimulator.WindyRecord(years: 10);
        var climate = record.Further!.Climate;
        var wind = VariableGivenHs.Of(record.Record, [Variable.WindSpeed]);
        (int, bool, bool)[] designs =
            [(2000, false, false), (500, true, false), (2000, true, false), (500, true, true), (2000, true, true)];
        foreach (var (runs, isVaried, isChaotic) in designs)
        {
            var campaign = new Campaign(climate, [100], 3) { MostRuns = runs, Variables = wind, HasOwnValues = isVaried };
            var label = $"mooring, {runs} runs, wind {(isVaried ? "varied" : "associated")}{(isChaotic ? ", chaotic" : "")}";
            Print(label, climate, MadeSimulator.Mooring, campaign, isChaotic);
        }
    }

    private static void Print(string label, Climate climate, Response truth, Campaign campaign, bool isChaotic)
    {
        var exact = MadeSimulator.HundredYears(climate, truth);
        double ErrorOf(int trial) =>
            MadeSimulator.HundredYears(climate, new MadeSimulator(truth, trial) { IsChaotic = isChaotic }.Run(campaign)) / exact - 1;
        var errors = Enumerable.Range(0, Trials).AsParallel().AsOrdered().Select(ErrorOf).ToList();
        Console.WriteLine(
            $"{label}: mean error {100 * errors.Average():F1}%, "
            + $"root mean square {100 * Math.Sqrt(errors.Average(error => error * error)):F1}%");
    }
}
