using System.Text;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Coordination;

// This part deals with what workers send: their requests for work, and their reports.
internal sealed partial class CoordinatorMachine
{
    /// <summary>Characters. A cause may be any exception's message, and is kept in the journal and sent with every status.</summary>
    private const int LongestCause = 1000;

    /// <summary>Brings the leases into line with what the worker says that it holds.</summary>
    private void OnRequestWork(RequestWork request, object sender)
    {
        var worker = roster.Enrol(request.Worker, sender, tick);
        foreach (var unit in request.Holding)
            roster.Lease(worker, unit, tick);

        var missing = worker.Leases.Where(lease => tick - lease.Value > settings.DeliveryTicks).Select(lease => lease.Key)
            .Except(request.Holding);
        foreach (var unit in missing.ToList())
            TakeBack(worker, unit, Setback.MessageLost);

        worker.FailedAt.RemoveWhere(unit => ledger.StudyLacking(unit)?.State != StudyState.Running);
        outbox.Now(new Send(sender, RunningStages()));
    }

    private void OnReport(UnitReport report)
    {
        // A worker that is not enrolled yet will repeat its report after its next request.
        if (roster.Find(report.Worker) is not { } worker)
            return;

        if (report is UnitReturned returned)
        {
            if (returned.IsMachineFault)
                worker.FailedAt.Add(report.Unit);
            TakeBack(worker, report.Unit, returned.Cause is { } cause ? new Setback(cause, returned.IsMachineFault) : null);
            return;
        }

        if (ledger.StudyLacking(report.Unit) is { } study && dispatcher.MayRun(study, worker.Profile))
            Commit(study, report, worker.Profile);

        TakeBack(worker, report.Unit, setback: null);
        outbox.WhenWritten(new Send(worker.Address, new Acknowledged(report.Unit)));
    }

    private void Commit(LedgerEntry study, UnitReport report, WorkerProfile worker)
    {
        var id = study.Spec.Id;
        var stage = report.Unit.Stage;
        if (study.Fingerprint is null && report is not StudyBroke)
            outbox.Record(new ProcessorPinned(id, worker.Fingerprint));

        // A study that was cancelled keeps the units that were already done, but does not move on.
        switch (report, study.State)
        {
            case (UnitRan ran, _):
                outbox.Record(new UnitCommitted(id, ran.Unit.Index, ran.Outcome));
                if (ran.Outcome is { Failed: true, Payload.Inline: var text })
                    Note(ran.Unit, worker.Node, retried: false, text is null ? "The results say why." : Encoding.UTF8.GetString(text));
                break;
            case (StagePlanned planned, StudyState.Running):
                Record(new StageBegun(id, stage + 1, study.UnitsDone + 1, planned.Next), $"Stage {stage + 1} has begun.");
                outbox.WhenWritten(new DiscardBlobs(study.Spec.SubmissionId, BlobGroup.InputStage + 1, stage));
                break;
            case (ArtifactMade made, StudyState.Running):
                var finished = new StudyFinished(id, study.UnitsDone + 1, stage + 1, made.Artifact, made.FailedCases, now);
                Stop(finished, $"Finished: {finished.Units} units, {study.Retries} retries, {made.FailedCases} cases not computed.");
                outbox.WhenWritten(new DiscardBlobs(study.Spec.SubmissionId, BlobGroup.InputStage, stage));
                break;
            case (StudyBroke broke, StudyState.Running):
                Fail(broke.Unit, worker.Node, broke.Cause);
                break;
        }
    }

    private void Dismiss(Func<EnrolledWorker, bool> isGone, Setback? setback)
    {
        foreach (var worker in roster.Workers.Where(isGone).ToList())
        {
            foreach (var unit in worker.Leases.Keys.ToList())
                TakeBack(worker, unit, setback);
            roster.Remove(worker);
        }
    }

    private void Fail(UnitId unit, string node, string cause)
    {
        Note(unit, node, retried: false, cause);
        Stop(new StudyFailed(unit.Study, Shorten(cause)), "Failed.");
    }

    private void Note(UnitId unit, string node, bool retried, string cause)
    {
        var incident = new Incident(now, unit.Study, unit.ToString(), node, retried, Shorten(cause));
        board.Note(incident);
        outbox.Now(new LogIncident(incident));
    }

    private OutcomePage Page(FetchOutcomes fetch)
    {
        var page = new List<Outcome>();
        if (ledger.StudyLacking(fetch.Unit)?.Stage is { IsComplete: true, Outcomes: var outcomes })
        {
            var bytes = 0;
            for (var index = fetch.From; index < outcomes.Count && bytes < settings.OutcomePageBytes; index++)
            {
                page.Add(outcomes[index]!);
                bytes += outcomes[index]!.Payload.EstimatedBytes();
            }
        }

        return new OutcomePage(page);
    }

    private static string Shorten(string cause) => cause.Length <= LongestCause ? cause : cause[..LongestCause] + "…";
}
