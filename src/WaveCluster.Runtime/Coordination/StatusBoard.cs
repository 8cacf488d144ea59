using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>Describes the coordinator's state to people. Nothing here bears on what is run.</summary>
internal sealed class StatusBoard(Ledger ledger, Roster roster, Dispatcher dispatcher, string node)
{
    private const int IncidentsKept = 50;

    /// <summary>At most one reading is taken a second, so the pace is that of the last minute, or longer where units are slow.</summary>
    private const int ReadingsKept = 60;

    private readonly Queue<Incident> incidents = [];
    private readonly Dictionary<string, Queue<Reading>> progress = [];

    public void Note(Incident incident)
    {
        incidents.Enqueue(incident);
        if (incidents.Count > IncidentsKept)
            incidents.Dequeue();
    }

    /// <summary>Notes each study's progress where it has changed. The time left is estimated from the pace over these readings.</summary>
    public void TakeReadings(DateTimeOffset now)
    {
        foreach (var study in ledger.Running.Where(study => study.UnitsDone > 0))
        {
            // A wait for a node says nothing about the pace once it has come.
            if (dispatcher.WhyWaiting(study) is { IsStalled: true })
            {
                Forget(study.Spec.Id);
                continue;
            }

            progress.TryAdd(study.Spec.Id, []);
            var readings = progress[study.Spec.Id];
            if (readings.Count == 0 || readings.Last().UnitsDone != study.UnitsDone)
                readings.Enqueue(new Reading(now, study.UnitsDone));
            if (readings.Count > ReadingsKept)
                readings.Dequeue();
        }
    }

    public void Forget(string study) => progress.Remove(study);

    public StudyReply Reply(LedgerEntry? study, DateTimeOffset now) =>
        new(study is null ? null : Describe(study, now), study?.Spec.SubmissionId, study?.End);

    public Overview Overview(DateTimeOffset now)
    {
        var workers = roster.Workers.Select(worker => new WorkerStatus(worker.Profile.Node, worker.Leases.Count, worker.Profile.Offers)
        {
            BusyByKind = KindsOf(worker.Leases.Keys).CountBy(kind => kind).ToDictionary(),
        });
        var studies = ledger.Studies
            .OrderBy(study => study.State != StudyState.Running)
            .ThenByDescending(study => study.SubmittedAt)
            .Take(Runtime.Overview.MostStudies);
        return new Overview(node, [.. workers], [.. studies.Select(study => Describe(study, now))], [.. incidents.Reverse()]);
    }

    private StudyStatus Describe(LedgerEntry study, DateTimeOffset now) => Describe(study, dispatcher.WhyWaiting(study), now);

    private StudyStatus Describe(LedgerEntry study, Wait? wait, DateTimeOffset now) => new()
    {
        Id = study.Spec.Id,
        Name = study.Spec.Name,
        State = study.State,
        EngineVersion = study.Spec.EngineVersion,
        Fingerprint = study.Fingerprint,
        UnitsDone = study.UnitsDone,
        UnitsTotal = study.UnitsTotal,
        UnitsRunning = roster.UnitsRunning(study.Spec.Id),
        Retries = study.Retries,
        FailedCases = study.End?.FailedCases ?? 0,
        TimeLeft = wait is { IsStalled: true } ? null : TimeLeft(study, now),
        Kinds = study.Stage is { } stage ? KindsIn(stage) : [],
        Waiting = wait?.Explanation,
        LacksWorkers = wait?.For == WaitingFor.RoleOrOffer,
        Failure = study.Failure,
        SubmittedAt = study.SubmittedAt,
        FinishedAt = study.End?.At,
    };

    private List<KindProgress> KindsIn(StageProgress stage)
    {
        var running = KindsOf(roster.UnitsOf(stage.Begun.Study)).ToList();
        return
        [
            .. from kind in WorkerKinds.All
               let queues = stage.Queues.Where(queue => queue.Requirement.Kind == kind).ToList()
               let total = queues.Sum(queue => queue.Total)
               where total > 0
               select new KindProgress(kind, queues.Sum(queue => queue.Done), running.Count(each => each == kind), total),
        ];
    }

    /// <summary>Planning units have no kind, and nor have those that are being stopped because their stage is over.</summary>
    private IEnumerable<WorkerKind> KindsOf(IEnumerable<UnitId> units) =>
        units.Select(unit => ledger.StudyLacking(unit)?.Stage!.RequirementOf(unit.Index).Kind).OfType<WorkerKind>();

    private TimeSpan? TimeLeft(LedgerEntry study, DateTimeOffset now)
    {
        if (!progress.TryGetValue(study.Spec.Id, out var readings))
            return null;

        var oldest = readings.Peek();
        var doneSince = study.UnitsDone - oldest.UnitsDone;
        if (doneSince <= 0 || now <= oldest.At)
            return null;
        return (now - oldest.At) * ((double)(study.UnitsTotal - study.UnitsDone) / doneSince);
    }

    private readonly record struct Reading(DateTimeOffset At, int UnitsDone);
}
