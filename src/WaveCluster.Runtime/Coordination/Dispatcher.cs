namespace WaveCluster.Runtime.Coordination;

/// <summary>Decides which unit goes to which worker, and can say why a study gets none.</summary>
internal sealed class Dispatcher(Ledger ledger, Roster roster, CoordinatorSettings settings)
{
    public const string NoWorkerOffers = "No worker offers";

    private readonly Dictionary<string, long> lastTurn = [];
    private long turns;

    /// <summary>Leases a unit to each free slot, going round the workers so that a few units spread over many nodes.</summary>
    public List<Send> FillSlots(long tick)
    {
        var orders = new List<Send>();
        var hungry = roster.Workers.Where(worker => worker.HasFreeSlot).OrderBy(worker => worker.Leases.Count).ToList();
        while (hungry.Count > 0)
        {
            hungry.RemoveAll(worker =>
            {
                if (Next(worker) is not { } order)
                    return true;

                roster.Lease(worker, order.Unit, tick);
                orders.Add(new Send(worker.Address, order));
                return !worker.HasFreeSlot;
            });
        }

        return orders;
    }

    public void Forget(string study) => lastTurn.Remove(study);

    public bool MayRun(StudyRecord study, WorkerProfile worker) =>
        worker.EngineVersion == study.Spec.EngineVersion
        && (settings.AllowMixedProcessors || study.Fingerprint is null || study.Fingerprint == worker.Fingerprint);

    /// <summary>Null unless the study is running with no unit under way.</summary>
    public string? WhyWaiting(StudyRecord study)
    {
        if (study.State != StudyState.Running || roster.UnitsRunning(study.Spec.Id) > 0)
            return null;

        var workers = roster.Workers.Select(worker => worker.Profile).Where(worker => worker.Slots > 0).ToList();
        if (workers.Count == 0)
            return "No worker is connected.";
        if (!workers.Exists(worker => worker.EngineVersion == study.Spec.EngineVersion))
        {
            var others = string.Join(", ", workers.Select(worker => worker.EngineVersion).Distinct().Order());
            return $"No worker has engine version {study.Spec.EngineVersion}; the workers have {others}.";
        }

        if (!workers.Exists(worker => MayRun(study, worker)))
            return "No worker has the kind of processor that the study began on. Add one, or set allow-mixed-processors.";

        var missing = study.Stage!.OpenNeeds().Except(workers.Where(worker => MayRun(study, worker)).SelectMany(worker => worker.Offers))
            .ToList();
        return missing.Count > 0 ? $"{NoWorkerOffers} {string.Join(", ", missing.Order())}." : "It is in line for a free slot.";
    }

    /// <summary>A slot goes to the study with the fewest running units, and among those to the one that has waited longest.</summary>
    private RunUnit? Next(Enrolment worker)
    {
        var inLine = ledger.Running
            .Where(study => MayRun(study, worker.Profile))
            .OrderBy(study => roster.UnitsRunning(study.Spec.Id))
            .ThenBy(study => lastTurn.GetValueOrDefault(study.Spec.Id));
        foreach (var study in inLine)
        {
            var stage = study.Stage!;

            // Two units on their last chance are kept apart, so that one that kills its worker does not take the other with it.
            bool Suits(int index) => !IsOnLastChance(stage.IdOf(index)) || !worker.Leases.Keys.Any(IsOnLastChance);

            if (stage.Take(worker.Profile.Offers, roster.IsHeld, Suits) is { } index)
            {
                lastTurn[study.Spec.Id] = ++turns;
                return new RunUnit(stage.IdOf(index), study.Spec, stage.Begun.Plan.State, stage.GroupOf(index)?.Kind, stage.Outcomes.Count);
            }
        }

        return null;
    }

    private bool IsOnLastChance(UnitId unit) =>
        ledger.Find(unit.Study)?.Stage?.Deaths.GetValueOrDefault(unit.Index) >= CoordinatorSettings.DeathsToFail - 1;
}
