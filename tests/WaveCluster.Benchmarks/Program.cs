using WaveCluster.Benchmarks;

Benchmark[] benchmarks =
[
    new ReadingBenchmark(),
    new CoordinatorBenchmark(),
    new WorkersBenchmark(),
    new GrowthBenchmark(),
    new BaselineBenchmark(),
    new StartBenchmark(),
    new TieringBenchmark(),
    new InnerSumBenchmark(),
    new MethodBenchmark(),
    new OverheadBenchmark(),
    new ReportBenchmark(),
    new AnalyseBenchmark(),
    new ExtremesBenchmark(),
    new MapBenchmark(),
    new DirectContourBenchmark(),
    new FatigueBenchmark(),
    new WindowsBenchmark(),
    new WindowGapsBenchmark(),
    new SplitRecordBenchmark(),
    new CoverageBenchmark(),
    new TailCoverageBenchmark(),
    new BootstrapCoverageBenchmark(),
    new SimulatorBenchmark(),
    new SimulatorSeasBenchmark(),
    new BlocksBenchmark(),
    new StoppingBenchmark(),
];

if (args is [Benchmark.ProbeFlag, var probed, .. var probeArguments])
{
    benchmarks.Single(benchmark => benchmark.Name == probed).Probe(probeArguments);
    return 0;
}

if (args.Except(benchmarks.Select(benchmark => benchmark.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. There are: {string.Join(", ", benchmarks.Select(b => b.Name))}.");
    return 2;
}

foreach (var benchmark in benchmarks.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    Console.WriteLine($"== {benchmark.Name}");
    var scratch = Directory.CreateTempSubdirectory("wavecluster-benchmark-");
    try
    {
        benchmark.Run(scratch.FullName);
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
}

return 0;
