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
/// <param name="Output">Null where the program gave up.</param>
internal sealed record FinishedRun(SimulatorRequest Request, SimulatorOutput? Output);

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
        Tables = SimulatorTables.All,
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
        var plan = CampaignFor(context.Site);
        var campaign = await plan.RunAsync(orders => SimulateAsync(orders, runs, context));
        var fitted = new Fitted(campaign.Surface, campaign.Effects, Simulator);
        var estimate = await (Inner with { Response = fitted }).PrepareAsync(context);
        return async (sample, findings) =>
        {
            if (sample.Replicate is { } replicate)
            {
                var random = new KeyedRandom(sample.Seed, "runs", replicate);
                var redrawn = new Fitted(campaign.Surface.Redrawn(random), campaign.Effects.Redrawn(random), Simulator);
                var estimateAgain = await (Inner with { Response = redrawn }).PrepareAsync(sample);
                await estimateAgain(sample, findings);
                return;
            }

            await estimate(sample, findings);
            new SimulatorFindings(Simulator, plan, campaign, runs).Add(findings, fitted.Table);
        };
    }

    private Campaign CampaignFor(Site site)
    {
        var factor = site.Settings.SectorFactor;
        double[] horizons = [.. Inner.Horizons.Select(years => years * factor).Order()];
        var hasLimits = Simulator.Steepness is not null || Simulator.HighestHs is not null;
        return new Campaign(site.Climate(Inner.Over), horizons, Simulator.Hours)
        {
            MostRuns = Simulator.MostRuns,
            Precision = Simulator.Precision,
            IsUniform = Simulator.IsUniform,
            Limits = hasLimits ? new SeaLimits(site.Spectrum, Simulator.Steepness, Simulator.HighestHs) : null,
            Variables = VariablesAt(site),
            HasOwnValues = Inner.Over == Over.Record,
        };
    }

    private VariableGivenHs[] VariablesAt(Site site) => Simulator.VariableNames.Count > 0 && site.Settings.Source is RecordSource source
        ? VariableGivenHs.Of(site.Observations!.Record, [.. Simulator.VariableNames.Select(source.Variables.Named)])
        : [];

    /// <param name="runs">Receives every run.</param>
    /// <exception cref="NotComputableException">A run failed for another cause than that the program gave up.</exception>
    private async Task<IReadOnlyList<RunOutcome>> SimulateAsync(IReadOnlyList<RunOrder> orders, List<FinishedRun> runs, TaskContext context)
    {
        SimulatorRequest[] requests = [.. orders.Select(order => Simulator.Request(order, context.Seed))];
        byte[] Run(int index, CancellationToken cancellation) =>
            context.Simulators.Run(requests[index], Simulator.TimeLimit, Simulator.Retries, cancellation).ToBytes();

        // Nothing is known of a run's cost, so each is always a unit of its own.
        var blocks = new Blocks(WorkerKind.SeaState, requests.Length, Seconds: double.PositiveInfinity, Run)
        {
            Needs = SimulatorPrograms.Need(Simulator.Id),
            Keys = Array.ConvertAll(requests, request => request.Key),
        };
        var outcomes = new List<RunOutcome>();
        foreach (var (request, unit) in requests.Zip(await context.Blocks.RunAsUnitsAsync(blocks)))
        {
            if (unit.Failure is { } cause && !SimulatorPrograms.GaveUp(request, cause))
                throw new NotComputableException(cause);

            var output = unit.Failure is null ? SimulatorOutput.FromBytes(unit.Partial) : null;
            runs.Add(new FinishedRun(request, output));
            outcomes.Add(new RunOutcome(output?.Pick(Simulator.Output) ?? double.NaN, unit.Failure));
        }

        return outcomes;
    }

    /// <summary>The response that some runs give, in the simulator's place.</summary>
    private sealed record Fitted : ResponseSettings
    {
        private readonly Response response;

        public Fitted(SimulatedSurface surface, VariableEffects effects, SimulatorSettings simulator)
        {
            Name = simulator.Name;
            Unit = simulator.Unit;
            Table = surface.Table();
            VariableNames = [.. effects.Variables.Select(variable => variable.Name)];
            response = effects.ResponseOn(surface, Table, simulator.Hours);
        }

        /// <summary>At the associated values of any further variables.</summary>
        public ParameterTable Table { get; }

        public override Law Law => Law.Gumbel;

        public override IReadOnlyList<string> VariableNames { get; }

        public override Response Exact(TaskContext context) => response;
    }
}
