using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Simulators;

/// <summary>
/// Runs a campaign of simulations, and then any analysis on the table fitted to them. In a replicate, the runs are redrawn.
/// </summary>
internal sealed record Simulated : Analysis
{
    private readonly Analysis inner;
    private readonly SimulatorSettings simulator;

    public Simulated(Analysis inner, SimulatorSettings simulator) =>
        (this.inner, this.simulator, ReturnPeriods, Response) = (inner, simulator, inner.ReturnPeriods, simulator);

    public override bool UsesModel => inner.UsesModel;

    public override int Blocks => inner.Blocks + simulator.MostRuns;

    private Analysis Inner => inner with { ReturnPeriods = ReturnPeriods };

    public override IEnumerable<Row> Rows() => Inner.Rows().Append(new Row("simulator_runs"));

    // So costly that it gets a unit of its own.
    public override double Seconds(SiteSettings site) => 60;

    public override double SecondsPerReplicate(SiteSettings site) => inner.Seconds(site) + 0.01;

    public override Estimator Prepare(TaskContext context)
    {
        var remarks = new List<(SimulatorRequest Request, string Errors)>();
        var campaign = new Campaign(context.Site.Climate(Inner.Over), [.. Inner.Horizons.Order()], simulator.Hours)
        {
            MostRuns = simulator.MostRuns,
            Precision = simulator.Precision,
            IsUniform = simulator.IsUniform,
        }.Run(runs => Simulate([.. runs.Select(run => simulator.Request(run, context.Seed))], context, remarks));

        var table = campaign.Surface.Table();
        var estimate = On(table).Prepare(context);
        return (sample, findings) =>
        {
            if (sample.Replicate is { } replicate)
            {
                On(campaign.Surface.Redrawn(new KeyedRandom(sample.Seed, "runs", replicate)).Table()).Prepare(sample)(sample, findings);
                return;
            }

            estimate(sample, findings);
            Describe(campaign, table, remarks, findings);
        };
    }

    private Analysis On(ParameterTable table) =>
        Inner with { Response = new Fitted(table, simulator.Hours) { Name = simulator.Name, Unit = simulator.Unit } };

    private List<double> Simulate(SimulatorRequest[] requests, TaskContext context, List<(SimulatorRequest, string)> remarks)
    {
        byte[] Run(int index, CancellationToken cancellation) =>
            context.Simulators.Run(requests[index], simulator.TimeLimit, simulator.Retries, cancellation).ToBytes();
        var blocks = new Blocks(WorkerKind.SeaState, requests.Length, double.PositiveInfinity, Run)
        {
            Needs = SimulatorPrograms.Need(simulator.Id),
            Keys = Array.ConvertAll(requests, request => request.Key),
        };
        var outputs = context.Blocks.RunBytes(blocks).Select(SimulatorOutput.FromBytes).ToList();
        remarks.AddRange(requests.Zip(outputs, (request, output) => (request, output.Errors)).Where(run => run.Errors != ""));
        return outputs.ConvertAll(output => output.Pick(simulator.Output));
    }

    private void Describe(
        CampaignResult campaign, ParameterTable table, List<(SimulatorRequest Request, string Errors)> remarks, Findings findings)
    {
        var unit = simulator.Unit;
        findings.Set("simulator_runs", campaign.Runs);
        findings.Note(
            $"{campaign.Runs} runs of '{simulator.Id}' in {campaign.Surface.Fits.Count} sea states give the return values to about "
            + $"±{100 * campaign.Precision:0.#}%.");
        findings.Table("simulator_table", () => Table.Of(Enumerable.Range(0, table.Hs.Count * table.Tp.Count))
            .Number("hs", "m", i => table.Hs[i / table.Tp.Count]).Number("tp", "s", i => table.Tp[i % table.Tp.Count])
            .Number("location", unit, i => table.Values[0][i]).Number("scale", unit, i => table.Values[1][i]));
        findings.Table("simulator_cells", () => Table.Of(campaign.Surface.Fits)
            .Number("hs", "m", fit => fit.Cell.Hs).Number("tp", "s", fit => fit.Cell.Tp).Number("runs", "", fit => fit.Runs)
            .Number("location", unit, fit => fit.Location).Number("scale", unit, fit => fit.Scale));
        if (campaign.Precision > simulator.Precision && simulator.Precision > 0)
        {
            findings.Warn(
                "simulator_budget_spent",
                $"The budget ended with the return values known to ±{100 * campaign.Precision:0.#}%, where "
                + $"±{100 * simulator.Precision:0.#}% was asked for.",
                "Raise 'max_runs'; the runs made so far are kept.");
        }

        if (remarks.Count == 0) return;
        findings.Table("simulator_errors", () => Table.Of(remarks)
            .Number("hs", "m", run => run.Request.Hs).Number("tp", "s", run => run.Request.Tp).Number("seed", "", run => run.Request.Seed)
            .Text("error_output", run => run.Errors));
        findings.Warn(
            "simulator_error_output",
            $"{remarks.Count} runs wrote error output or had to be tried again, such as: {remarks[0].Errors}",
            "See the table simulator_errors.");
    }

    private sealed record Fitted(ParameterTable Table, double Hours) : ResponseSettings
    {
        public override Law Law => Law.Gumbel;

        protected override Response Exact(TaskContext context) => new TableResponse(Law, Table, Hours);
    }
}
