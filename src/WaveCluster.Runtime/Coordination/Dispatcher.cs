using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>A unit that has been leased to a worker, with the message that tells it so.</summary>
internal sealed record Assignment(EnrolledWorker Worker, LedgerEntry Study, RunUnit Order);

/// <summary>Decides which unit goes to which worker, and can say why a study gets none.</summary>
internal sealed class Dispatcher(Ledger ledger, Roster roster, CoordinatorSettings settings)
{
    /// <summary>For each study, the value of <see cref="turns"/> when it last got a slot.</summary>
    private readonly Dictionary<string, long> lastTurn = [];
    private long turns;

    /// <summary>Leases a unit to each free slot, going round the workers so that a few units spread over many nodes.</summary>
    /// <param name="handOut">Called with each unit before the next is chosen.</param>
    public void FillSlots(long tick, Action<Assignment> handOut)
    {
        var free = roster.Workers.Where(worker => worker.HasFreeSlot).OrderBy(worker => worker.Leases.Count).ToList();
        while (free.Count > 0)
        {
            var stillFree = new List<EnrolledWorker>();
            foreach (var worker in free)
            {
                if (Next(worker) is not { } assignment)
                    continue;

                roster.Lease(worker, assignment.Order.Unit, tick);
                handOut(assignment);
                if (worker.HasFreeSlot)
                    stillFree.Add(worker);
            }

            free = stillFree;
        }
    }

    public void Forget(string study) => lastTurn.Remove(study);

    public bool MayRun(LedgerEntry study, WorkerProfile worker) =>
        worker.EngineVersion == study.Spec.EngineVersion
        && (settings.AllowMixedProcessors || study.Fingerprint is null || study.Fingerprint == worker.Fingerprint);

    /// <summary>Null unless the study is running with no unit under way.</summary>
    public Wait? WhyWaiting(LedgerEntry study)
    {
        if (!IsIdle(study))
            return null;

        var workers = Working().ToList();
        if (workers.Count == 0)
            return new Wait(WaitingFor.MatchingWorker, "No worker is connected.");
        if (!workers.Exists(worker => worker.EngineVersion == study.Spec.EngineVersion))
        {
            var others = string.Join(", ", workers.Select(worker => worker.EngineVersion).Distinct().Order());
            return new Wait(
                WaitingFor.MatchingWorker, $"No worker has engine version {study.Spec.EngineVersion}; the workers have {others}.");
        }

        if (!workers.Exists(worker => MayRun(study, worker)))
        {
            return new Wait(
                WaitingFor.MatchingWorker,
                "No worker has the kind of processor that the study began on. Add one, or set allow-mixed-processors.");
        }

        var reasons = Unmet(study).Select(requirement => Explain(requirement, study)).Distinct().Order().ToList();
        return reasons.Count > 0
            ? new Wait(WaitingFor.RoleOrOffer, string.Join(' ', reasons))
            : new Wait(WaitingFor.FreeSlot, "It is in line for a free slot.");
    }

    private bool IsIdle(LedgerEntry study) => study.State == StudyState.Running && roster.UnitsRunning(study.Spec.Id) == 0;

    private IEnumerable<WorkerProfile> Working() => roster.Workers.Select(worker => worker.Profile).Where(worker => worker.Slots > 0);

    private bool CanRun(WorkerProfile worker, LedgerEntry study, Requirement requirement) =>
        worker.Slots > 0 && MayRun(study, worker) && requirement.IsMetBy(worker);

    private IEnumerable<Requirement> Unmet(LedgerEntry study) => study.Stage!.Queues
        .Where(queue => queue.Done < queue.Total)
        .Select(queue => queue.Requirement)
        .Where(requirement => !Working().Any(worker => CanRun(worker, study, requirement)));

    private string Explain(Requirement unmet, LedgerEntry study)
    {
        var kind = unmet.Kind!.Value;
        if (!Working().Any(worker => worker.Kinds.Contains(kind)))
            return $"No node has the role {kind.Name()}.";
        if (!Working().Any(worker => CanRun(worker, study, unmet with { Needs = null })))
            return $"No node with the role {kind.Name()} has the study's engine version and kind of processor.";

        return Working().Any(worker => CanRun(worker, study, unmet with { Kind = null }))
            ? $"No node with the role {kind.Name()} offers {unmet.Needs}."
            : $"No worker offers {unmet.Needs}.";
    }

    /// <summary>A slot goes to the study with the fewest running units, and among those to the one that has waited longest.</summary>
    private Assignment? Next(EnrolledWorker worker)
    {
        var inLine = ledger.Running
            .Where(study => MayRun(study, worker.Profile) && !LeavesToOthers(worker, study))
            .OrderBy(study => roster.UnitsRunning(study.Spec.Id))
            .ThenBy(study => lastTurn.GetValueOrDefault(study.Spec.Id));
        foreach (var study in inLine)
        {
            var stage = study.Stage!;
            if (stage.Take(worker.Profile, roster.IsHeld, index => Suits(worker, stage.AttemptsAt(index))) is not { } index)
                continue;

            lastTurn[study.Spec.Id] = ++turns;
            var kind = stage.RequirementOf(index).Kind;
            var order = new RunUnit(stage.IdOf(index), study.Spec, stage.Begun.Plan.State, kind, stage.Outcomes.Count);
            return new Assignment(worker, study, order);
        }

        return null;
    }

    /// <summary>
    /// A node that lacked the memory or disk for a unit stands back from that study while another node can try the unit. Otherwise
    /// the weakest node, being the first with a free slot, would use up the unit's attempts.
    /// </summary>
    private bool LeavesToOthers(EnrolledWorker worker, LedgerEntry study) =>
        worker.FailedAt.Where(study.Stage!.Lacks).Any(unit => roster.Workers.Any(
            other => !other.FailedAt.Contains(unit) && CanRun(other.Profile, study, study.Stage.RequirementOf(unit.Index))));

    /// <summary>Two units on their last attempt are kept apart, so that one that kills its node does not take the other with it.</summary>
    private bool Suits(EnrolledWorker worker, int attemptsSoFar) => attemptsSoFar switch
    {
        >= CoordinatorSettings.MostAttempts => false,
        CoordinatorSettings.MostAttempts - 1 => !worker.Leases.Keys.Any(IsOnLastAttempt),
        _ => true,
    };

    private bool IsOnLastAttempt(UnitId unit) =>
        ledger.StudyLacking(unit)?.Stage!.AttemptsAt(unit.Index) >= CoordinatorSettings.MostAttempts;
}
