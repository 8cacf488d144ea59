using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Simulation;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Simulators;

namespace WaveCluster.Studies.Modifiers;

/// <summary>What an analysis of a simulator reports about its runs.</summary>
/// <param name="campaign">What <paramref name="plan"/> gave.</param>
internal sealed class SimulatorFindings(SimulatorSettings simulator, Campaign plan, CampaignResult campaign, List<FinishedRun> runs)
{
    /// <summary>The share of a return value that may come from seas beyond the limits without a warning.</summary>
    private const double AllowedShareBeyondLimits = 0.05;

    public static readonly Quantity Runs = new("simulator_runs", "Simulator runs", Subject.Number, Role.Count);

    /// <param name="table">Fitted to the campaign's runs.</param>
    public void Add(Findings findings, ParameterTable table)
    {
        var tables = new SimulatorTables(findings, plan.Variables);
        findings.Set(Runs, campaign.Runs);
        findings.Note(
            $"{campaign.Runs} runs of '{simulator.Id}' in {campaign.Surface.Fits.Count} sea states give the return values to about "
            + $"±{100 * campaign.Precision:0.#}%.");
        tables.AddFitted(table);
        tables.AddCells(campaign.Surface.Fits);
        if (simulator.Precision > 0 && campaign.Precision > simulator.Precision)
        {
            findings.Warn(
                "simulator_budget_spent",
                $"The budget ended with the return values known to ±{100 * campaign.Precision:0.#}%, where "
                + $"±{100 * simulator.Precision:0.#}% was asked for.",
                "Raise 'max_runs'; the runs made so far are kept.");
        }

        AddVariables(findings, tables);
        AddErrors(findings, tables);
        AddFailures(findings, tables);
        CheckSteepness(findings);
        CheckLimits(findings);
    }

    private static string Listed(IEnumerable<Variable> variables) => string.Join(" and ", variables.Select(variable => variable.Name));

    private static double HighestHsAt(SimulatorRequest request) => SteepnessLimitedContour.HighestHs(request.Tp, PeriodKind.Tp);

    private void AddVariables(Findings findings, SimulatorTables tables)
    {
        var varied = campaign.Effects.Variables.ToList();
        if (varied.Count > 0)
        {
            tables.AddProbes(campaign.Effects.Probes);
            findings.Note(
                $"{campaign.Effects.Probes.Sum(probe => probe.Varied.Length)} of the runs varied {Listed(varied)}, so each row of the "
                + "record counts with its own value. The table simulator_table holds at the associated values alone.");
        }

        var held = plan.Variables.Select(each => each.Variable).Except(varied).ToList();
        if (held.Count > 0)
            findings.Note($"Every run had {Listed(held)} at the value associated with its Hs in the record.");

        var scattering = held.FindAll(variable => variable.Kind != VariableKind.Direction);
        if (scattering.Count > 0)
        {
            findings.Warn(
                "simulator_variables_held",
                $"The result leaves out the scatter of {Listed(scattering)} at one Hs, and is too low where that drives the response.",
                HowToVary());
        }
    }

    private string HowToVary()
    {
        if (campaign.Effects.Probes.Count > 0 || Probing.LeastBudget(plan.Variables) is not { } least)
            return "Compare a formula response of the same variables.";

        return plan.HasOwnValues
            ? $"To include it, raise 'max_runs' to {(plan.MostRuns < least ? $"{least} or more" : "leave room beside the first grid")}."
            : $"To include it, use 'over: record' and a 'max_runs' of {least} or more.";
    }

    private void AddErrors(Findings findings, SimulatorTables tables)
    {
        var withErrors = runs.FindAll(run => run.Output is { Errors: not "" });
        if (withErrors.Count == 0)
            return;

        tables.AddErrors(withErrors);
        findings.Warn(
            "simulator_error_output",
            $"{withErrors.Count} runs wrote error output or had to be tried again, such as: {withErrors[0].Output!.Errors}",
            "See the table simulator_errors.");
    }

    private void AddFailures(Findings findings, SimulatorTables tables)
    {
        if (campaign.Failures.Count == 0)
            return;

        var cells = campaign.Failures.Select(failure => failure.Run.Cell).Distinct().ToList();
        tables.AddFailures(campaign.Failures);
        findings.Warn(
            "simulator_failed_cells",
            $"The program gave up in {cells.Count} of the sea states, the lowest at Hs {cells[0].Hs} m and Tp {cells[0].Tp} s. Judged by "
            + "the runs round them, they carry next to none of the result.",
            "See the table simulator_failures, and check that it was not the structure that failed. 'steepness_limit' and 'max_hs' keep "
            + "runs out of seas that cannot occur.");
    }

    private void CheckSteepness(Findings findings)
    {
        var tooSteep = runs.Select(run => run.Request).Where(request => request.Hs > HighestHsAt(request)).ToList();
        if (simulator.Steepness is not null || tooSteep.Count == 0)
            return;

        var worst = tooSteep.MaxBy(request => request.Hs / HighestHsAt(request))!;
        findings.Warn(
            "simulator_seas_too_steep",
            $"{tooSteep.Count} of the {runs.Count} runs were steeper than DNV's limit. The steepest had Hs {worst.Hs:0.#} m at Tp "
            + $"{worst.Tp:0.#} s, where the limit is {HighestHsAt(worst):0.#} m.",
            "Set 'steepness_limit: tp' on the response, unless the program is valid in such seas.");
    }

    private void CheckLimits(Findings findings)
    {
        if (campaign.ShareBeyondLimits <= AllowedShareBeyondLimits)
            return;

        findings.Warn(
            "simulator_extrapolated",
            $"Up to {100 * campaign.ShareBeyondLimits:0}% of a return value comes from seas higher or steeper than the runs may be. The "
            + "response there is extrapolated from lower seas of the same Tp.",
            "Widen 'max_hs' or 'steepness_limit' if the program is valid there. If such seas cannot occur, the site's model overstates "
            + "them: try 'model: recommended', or sum over the data.");
    }
}
