using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Responses;

namespace WaveCluster.Studies.Modifiers;

/// <summary>What an analysis of a simulator reports about its runs.</summary>
internal static class SimulatorFindings
{
    public static readonly Quantity Runs = new("simulator_runs", "Simulator runs", Subject.Number, Role.Count);

    private static readonly Quantity RunsInCell = new("runs", "Runs", Subject.Number, Role.Count);
    private static readonly Quantity Seed = new("seed", "Seed", Subject.Number);
    private static readonly Quantity ErrorOutput = new("error_output", "Error output", Subject.Number);

    private static readonly TableKind Fitted =
        new("simulator_table", "The response fitted to the runs", [Columns.Hs, Columns.Tp, Quantities.Location, Quantities.Scale]);

    private static readonly TableKind Cells =
        new("simulator_cells", "The sea states that were run", [Columns.Hs, Columns.Tp, RunsInCell, Quantities.Location, Quantities.Scale])
        {
            Plots =
            [
                new Plot(
                    "simulator-runs",
                    "Where the simulator was run",
                    "Each mark is one sea state.",
                    [new(Mark.Bubbles, "runs", Columns.Tp, Columns.Hs) { Amount = RunsInCell }]),
            ],
        };

    private static readonly TableKind Errors =
        new("simulator_errors", "Runs with error output", [Columns.Hs, Columns.Tp, Seed, ErrorOutput]);

    public static IReadOnlyList<TableKind> Tables { get; } = [Fitted, Cells, Errors];

    /// <param name="table">Fitted to the campaign's runs.</param>
    public static void Add(
        Findings findings, SimulatorSettings simulator, CampaignResult campaign, ParameterTable table, List<FinishedRun> runs)
    {
        findings.Set(Runs, campaign.Runs);
        findings.Note(
            $"{campaign.Runs} runs of '{simulator.Id}' in {campaign.Surface.Fits.Count} sea states give the return values to about "
            + $"±{100 * campaign.Precision:0.#}%.");
        findings.Table(Fitted, () => ColumnList.Of(Enumerable.Range(0, table.Hs.Count * table.Tp.Count))
            .Number(Columns.Hs, cell => table.Hs[cell / table.Tp.Count])
            .Number(Columns.Tp, cell => table.Tp[cell % table.Tp.Count])
            .Number(Quantities.Location, cell => table.Values[0][cell])
            .Number(Quantities.Scale, cell => table.Values[1][cell]));
        findings.Table(Cells, () => ColumnList.Of(campaign.Surface.Fits)
            .Number(Columns.Hs, fit => fit.Cell.Hs)
            .Number(Columns.Tp, fit => fit.Cell.Tp)
            .Number(RunsInCell, fit => fit.Runs)
            .Number(Quantities.Location, fit => fit.Location)
            .Number(Quantities.Scale, fit => fit.Scale));
        if (simulator.Precision > 0 && campaign.Precision > simulator.Precision)
        {
            findings.Warn(
                "simulator_budget_spent",
                $"The budget ended with the return values known to ±{100 * campaign.Precision:0.#}%, where "
                + $"±{100 * simulator.Precision:0.#}% was asked for.",
                "Raise 'max_runs'; the runs made so far are kept.");
        }

        AddErrors(findings, runs.FindAll(run => run.Output.Errors != ""));
    }

    private static void AddErrors(Findings findings, List<FinishedRun> runs)
    {
        if (runs.Count == 0)
            return;

        findings.Table(Errors, () => ColumnList.Of(runs)
            .Number(Columns.Hs, run => run.Request.Hs)
            .Number(Columns.Tp, run => run.Request.Tp)
            .Number(Seed, run => run.Request.Seed)
            .Text(ErrorOutput, run => run.Output.Errors));
        findings.Warn(
            "simulator_error_output",
            $"{runs.Count} runs wrote error output or had to be tried again, such as: {runs[0].Output.Errors}",
            "See the table simulator_errors.");
    }
}
