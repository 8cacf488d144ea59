using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>Describes the coordinator's state to people. Nothing here bears on what is run.</summary>
internal sealed class StatusBoard(Ledger ledger, Roster roster, Dispatcher dispatcher, string node)
{
    private const int IncidentsKept = 50;
    private const int ReadingsKept = 60;

    private readonly Queue<Incident> incidents = [];
    private readonly Dictionary<string, Queue<(DateTimeOffset At, int UnitsDone)>> progress = [];

    public void Note(Incident incident)
    {
        incidents.Enqueue(incident);
        if (incidents.Count > IncidentsKept)
            incidents.Dequeue();
    }

    /// <summary>Time left comes from the pace over the latest readings. Only a change makes one, so slow units are judged fairly.</summary>
    public void TakeReadings(DateTimeOffset now)
    {
        foreach (var study in ledger.Running.Where(study => study.UnitsDone > 0))
        {
            // A wait for a node says nothing about the pace once it has come.
            if (dispatcher.IsStalled(study))
            {
                Forget(study.Spec.Id);
                continue;
            }

            var readings = progress.GetValueOrDefault(study.Spec.Id) ?? (progress[study.Spec.Id] = []);
            if (readings.Count == 0 || readings.Last().UnitsDone != study.UnitsDone)
                readings.Enqueue((now, study.UnitsDone));
            if (readings.Count > ReadingsKept)
                readings.Dequeue();
        }
    }

    public void Forget(string study) => progress.Remove(study);

    public StudyReply Reply(StudyRecord? study, DateTimeOffset now) =>
        new(study is null ? null : Describe(study, now), study?.Spec.Locker, study?.End);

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

    private StudyStatus Describe(StudyRecord study, DateTimeOffset now) => new()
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
        TimeLeft = dispatcher.IsStalled(study) ? null : TimeLeft(study, now),
        Kinds = study.Stage is { } stage ? KindsIn(stage) : [],
        Waiting = dispatcher.WhyWaiting(study),
        LacksWorkers = dispatcher.LacksWorkers(study),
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

    private TimeSpan? TimeLeft(StudyRecord study, DateTimeOffset now) =>
        progress.TryGetValue(study.Spec.Id, out var readings) && readings.Peek() is var (at, done) && study.UnitsDone > done && now > at
            ? (now - at) * ((double)(study.UnitsTotal - study.UnitsDone) / (study.UnitsDone - done))
            : null;
}
