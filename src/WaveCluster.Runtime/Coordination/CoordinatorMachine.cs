using Microsoft.Extensions.Logging;

namespace WaveCluster.Runtime.Coordination;

/// <summary>A second has passed.</summary>
internal sealed record Tick;

/// <summary>The journal holds the batch of the last <see cref="Write"/>.</summary>
internal sealed record BatchWritten;

/// <param name="Died">False where the worker was stopped in good order.</param>
internal sealed record WorkerGone(object Address, bool Died);

/// <summary>
/// The coordinator's decisions: a message goes in and instructions come out. It has no clock, no thread and no I/O, so a test can
/// drive it through any order of events. This part takes users' requests; the others deal with workers and attempts.
/// </summary>
internal sealed partial class CoordinatorMachine
{
    private readonly CoordinatorSettings settings;
    private readonly Ledger ledger;
    private readonly Roster roster = new();
    private readonly Outbox outbox;
    private readonly Dispatcher dispatcher;
    private readonly StatusBoard board;
    private readonly List<(string Study, object Address)> awaitingEnd = [];

    /// <summary>No unit is handed out before this tick; see <see cref="CoordinatorSettings.SettlingTicks"/>.</summary>
    private readonly int firstDispatchTick;

    /// <summary>The studies that have been running since before this coordinator took over.</summary>
    private readonly HashSet<string> inherited;
    private DateTimeOffset now;
    private long tick;

    public CoordinatorMachine(Ledger ledger, CoordinatorSettings settings)
    {
        this.ledger = ledger;
        this.settings = settings;
        outbox = new Outbox(ledger, settings.CheckpointAfterBytes);
        dispatcher = new Dispatcher(ledger, roster, settings);
        board = new StatusBoard(ledger, roster, dispatcher, settings.Node);
        inherited = [.. ledger.Running.Select(study => study.Spec.Id)];
        firstDispatchTick = ledger.Running.Count > 0 ? settings.SettlingTicks : 0;
    }

    /// <param name="sender">Where a reply goes.</param>
    public IReadOnlyList<Instruction> Handle(object message, object sender, DateTimeOffset time)
    {
        now = time;
        switch (message)
        {
            case UnitReport report:
                OnReport(report);
                break;
            case BatchWritten:
                outbox.Written();
                break;
            case RequestWork request:
                OnRequestWork(request, sender);
                break;
            case FetchOutcomes fetch:
                outbox.Now(new Send(sender, Page(fetch)));
                break;
            case WorkerGone gone:
                Dismiss(worker => worker.Address.Equals(gone.Address), gone.Died ? Setback.NodeLost : null);
                break;
            case Tick:
                OnTick();
                break;
            case StudyRequest request:
                var reply = board.Reply(OnRequest(request), now);
                outbox.WhenWritten(new Send(sender, reply));
                break;
            case AwaitEnd end:
                awaitingEnd.Add((end.Study, sender));
                break;
            case GetOverview:
                outbox.WhenWritten(new Send(sender, new OverviewReply(board.Overview(now))));
                break;
        }

        if (tick >= firstDispatchTick && outbox.UnwrittenFacts < settings.MostUnwrittenFacts)
            dispatcher.FillSlots(tick, HandOut);
        AnnounceEnds();
        return outbox.Take();
    }

    private void OnTick()
    {
        tick++;
        board.TakeReadings(now);
        Dismiss(worker => tick - worker.HeardAtTick > settings.SilenceTicks, Setback.WorkerSilent);
        if (tick > firstDispatchTick)
            GiveUpOnSpentUnits();
    }

    private LedgerEntry? OnRequest(StudyRequest request)
    {
        var study = ledger.Find(request.Study);

        // The same study came from two clients at once, and each stored the files.
        if (request is SubmitStudy again && study is not null && study.Spec.SubmissionId != again.Spec.SubmissionId)
            outbox.WhenWritten(DiscardBlobs.All(again.Spec.SubmissionId));

        switch (request, study?.State)
        {
            case (SubmitStudy submit, null):
                Record(new StudySubmitted(submit.Spec, now), $"Submitted as '{submit.Spec.Name}'.");
                return ledger.Find(request.Study);
            case (SubmitStudy or ResumeStudy, StudyState.Cancelled or StudyState.Failed):
                Record(new StudyResumed(request.Study), "Resumed.");
                break;
            case (CancelStudy, StudyState.Running):
                Stop(new StudyCancelled(request.Study), "Cancelled.");
                break;
            case (DeleteStudy, not null):
                Stop(new StudyDeleted(request.Study), "Deleted.");
                outbox.WhenWritten(DiscardBlobs.All(study!.Spec.SubmissionId));
                break;
        }

        return study;
    }

    private void Record(Fact fact, string news)
    {
        outbox.Record(fact);
        outbox.WhenWritten(new LogStudy(fact is StudyFailed ? LogLevel.Error : LogLevel.Information, fact.Study, news));
    }

    /// <summary>Records that a study no longer runs, and has the workers drop it at once.</summary>
    private void Stop(Fact fact, string news)
    {
        Record(fact, news);
        inherited.Remove(fact.Study);
        dispatcher.Forget(fact.Study);
        board.Forget(fact.Study);
        var keep = RunningStages();
        foreach (var worker in roster.Workers)
            outbox.Now(new Send(worker.Address, keep));
    }

    private KeepOnly RunningStages() =>
        new([.. ledger.Running.Select(study => study.Stage!.Key)], [.. ledger.Running.Select(study => study.Spec.SubmissionId)]);

    private void AnnounceEnds() => awaitingEnd.RemoveAll(waiter =>
    {
        var study = ledger.Find(waiter.Study);
        if (study?.State == StudyState.Running)
            return false;

        outbox.Now(new Send(waiter.Address, board.Reply(study, now)));
        return true;
    });
}
