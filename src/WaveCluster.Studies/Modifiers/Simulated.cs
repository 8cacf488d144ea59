using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Simulators;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Modifiers;

/// <summary>One run of a simulator, with what it gave.</summary>
internal sealed record FinishedRun(SimulatorRequest Request, SimulatorOutput Output);

/// <summary>Runs a campaign of simulations, and then an analysis on the table fitted to them. A replicate redraws the runs.</summary>
internal sealed record Simulated(Analysis Inner, SimulatorSettings Simulator) : Calculation
{
    /// <summary>So costly that the task gets a unit of its own.</summary>
    private const double CampaignSeconds = 60;

    /// <summary>What redrawing the runs and fitting their table costs.</summary>
    private const double RefitSeconds = 0.01;

    public static Descriptor Descriptor { get; } = new("simulator", "Simulator runs")
    {
        Summary = "The user's program is run in the sea states that matter most for the result. A Gumbel distribution of the largest "
            + "response is fitted to the runs and interpolated between those sea states.",
        Source = "WaveCluster's manual, Simulators",
        Quantities = [SimulatorFindings.Runs],
        Tables = SimulatorFindings.Tables,
    };

    public override IEnumerable<Row> Rows() => Inner.Rows().Append(new Row(SimulatorFindings.Runs));

    public override Workload Workload(SiteSettings site)
    {
        var inner = Inner.Workload(site);
        return new Workload(WorkerKind.SeaState, CampaignSeconds, inner.Seconds + RefitSeconds, inner.Blocks + Simulator.MostRuns);
    }

    public override Footprint Footprint(bool withTables) => Inner.Footprint(withTables);

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        var runs = new List<FinishedRun>();
        var campaign = await RunCampaignAsync(context, runs);
        var table = campaign.Surface.Table();
        var estimate = await On(table).PrepareAsync(context);
        return async (sample, findings) =>
        {
            if (sample.Replicate is { } replicate)
            {
                var redrawn = campaign.Surface.Redrawn(new KeyedRandom(sample.Seed, "runs", replicate));
                var estimateAgain = await On(redrawn.Table()).PrepareAsync(sample);
                await estimateAgain(sample, findings);
                return;
            }

            await estimate(sample, findings);
            SimulatorFindings.Add(findings, Simulator, campaign, table, runs);
        };
    }

    /// <param name="runs">Receives every run.</param>
    private Task<CampaignResult> RunCampaignAsync(TaskContext context, List<FinishedRun> runs)
    {
        var factor = context.Site.Settings.SectorFactor;
        double[] horizons = [.. Inner.Horizons.Select(years => years * factor).Order()];
        var campaign = new Campaign(context.Site.Climate(Inner.Over), horizons, Simulator.Hours)
        {
            MostRuns = Simulator.MostRuns,
            Precision = Simulator.Precision,
            IsUniform = Simulator.IsUniform,
        };
        return campaign.RunAsync(async wanted =>
        {
            var round = await SimulateAsync([.. wanted.Select(run => Simulator.Request(run, context.Seed))], context);
            runs.AddRange(round);
            return round.ConvertAll(run => run.Output.Pick(Simulator.Output));
        });
    }

    private async Task<List<FinishedRun>> SimulateAsync(SimulatorRequest[] requests, TaskContext context)
    {
        byte[] Run(int index, CancellationToken cancellation) =>
            context.Simulators.Run(requests[index], Simulator.TimeLimit, Simulator.Retries, cancellation).ToBytes();

        // Nothing is known of a run's cost, so each is always a unit of its own.
        var blocks = new Blocks(WorkerKind.SeaState, requests.Length, Seconds: double.PositiveInfinity, Run)
        {
            Needs = SimulatorPrograms.Need(Simulator.Id),
            Keys = Array.ConvertAll(requests, request => request.Key),
        };
        var outputs = await context.Blocks.RunBytesAsync(blocks);
        return [.. requests.Zip(outputs, (request, bytes) => new FinishedRun(request, SimulatorOutput.FromBytes(bytes)))];
    }

    private Analysis On(ParameterTable table) =>
        Inner with { Response = new Fitted(table, Simulator.Hours) { Name = Simulator.Name, Unit = Simulator.Unit } };

    private sealed record Fitted(ParameterTable Table, double Hours) : ResponseSettings
    {
        public override Law Law => Law.Gumbel;

        protected override Response Exact(TaskContext context) => new TableResponse(Law, Table, Hours);
    }
}
