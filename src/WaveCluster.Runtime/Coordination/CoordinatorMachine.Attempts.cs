namespace WaveCluster.Runtime.Coordination;

// This part bounds how often a unit is tried. A unit may take the coordinator down with its node, and then nobody is left to count
// the loss. So an attempt is journalled when the unit is handed out, and struck off again if the unit comes back in good order.
internal sealed partial class CoordinatorMachine
{
    private void HandOut(Assignment assignment)
    {
        var (worker, study, order) = assignment;
        var attempts = study.Stage!.AttemptsAt(order.Unit.Index) + 1;
        outbox.Record(new AttemptsCounted(study.Spec.Id, order.Unit.Index, attempts, study.Retries));

        // Waiting for the journal costs time, so only a study that may have killed the last coordinator does it.
        var send = new Send(worker.Address, order);
        if (inherited.Contains(study.Spec.Id))
            outbox.WhenWritten(send);
        else
            outbox.Now(send);
    }

    /// <summary>Ends a lease, and queues the unit again if it is still needed.</summary>
    /// <param name="setback">Null where nothing went wrong, so that it is not counted as a retry.</param>
    private void TakeBack(EnrolledWorker worker, UnitId unit, Setback? setback)
    {
        if (!roster.Release(worker, unit) || ledger.StudyLacking(unit) is not { Stage: { } stage } study)
            return;

        stage.Requeue(unit.Index);
        if (study.State != StudyState.Running)
            return;

        var attempts = stage.AttemptsAt(unit.Index);
        if (setback is not { SpendsAttempt: true })
            attempts = Math.Max(0, attempts - 1);

        if (setback is null || roster.IsHeld(unit))
        {
            outbox.Record(new AttemptsCounted(unit.Study, unit.Index, attempts, study.Retries));
        }
        else if (attempts < CoordinatorSettings.MostAttempts)
        {
            outbox.Record(new AttemptsCounted(unit.Study, unit.Index, attempts, study.Retries + 1));
            Note(unit, worker.Profile.Node, retried: true, setback.Cause);
        }
        else
        {
            GiveUp(unit, worker.Profile.Node, setback);
        }
    }

    /// <summary>Finds the units whose last attempt was lost together with an earlier coordinator.</summary>
    private void GiveUpOnSpentUnits()
    {
        foreach (var stage in ledger.Running.Select(study => study.Stage!).ToList())
        {
            var spent = stage.Attempts
                .Where(unit => unit.Value >= CoordinatorSettings.MostAttempts)
                .Select(unit => stage.IdOf(unit.Key))
                .Where(unit => !roster.IsHeld(unit))
                .ToList();
            if (spent.Count > 0)
                GiveUp(spent[0], settings.Node, Setback.NodeLost);
        }
    }

    /// <summary>The study fails, and not the unit's cases: a fault of the machine must never be stored as a result.</summary>
    private void GiveUp(UnitId unit, string node, Setback last)
    {
        var cause = last == Setback.NodeLost
            ? "Its node was lost each time; it may need more memory than a node has"
            : last.Cause.TrimEnd('.');
        Fail(unit, node, $"Unit {unit} was tried {CoordinatorSettings.MostAttempts} times. {cause}. The finished units are kept.");
    }
}
