using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Runtime.Workers;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Coordination;

/// <summary>
/// The real state machine, codec and unit runner in a seeded world that loses, repeats and reorders messages, delays the journal,
/// cancels studies and kills workers. The coordinator's promises are checked after every event.
/// </summary>
internal sealed class Simulation
{
    private const string User = "user";
    private static readonly CoordinatorSettings Settings =
        new("sim") { CheckpointAfterBytes = 500, OutcomePageBytes = 200, SettlingTicks = 2 };

    private readonly Random random;
    private readonly FakeJob[] jobs;
    private readonly MemoryBlobStore blobs = new();
    private readonly List<(byte[] Bytes, bool IsCheckpoint)> journal = [];
    private readonly Ledger durable = new();
    private readonly List<(object From, object To, object Message)> network = [];
    private readonly List<SimulatedWorker> workers = [];
    private readonly Dictionary<string, int> shownDone = [];
    private readonly HashSet<UnitId> handedOutSinceCrash = [];
    private CoordinatorMachine machine = new(new Ledger(), Settings);
    private FactBatch? writing;
    private int deaths;

    public Simulation(int seed, params FakeJob[] jobs)
    {
        random = new Random(seed);
        this.jobs = jobs;
        for (var i = 0; i < 3; i++)
            AddWorker();
    }

    /// <summary>The number of events that the coordinator has handled.</summary>
    public int Events { get; private set; }

    public int Checkpoints { get; private set; }

    /// <summary>Runs until the journal says that all jobs are finished, and gives their artifacts.</summary>
    public List<byte[]> Run(Func<int, bool> crashAfterEvent)
    {
        while (!jobs.All(job => durable.Find(job.Id)?.End is not null))
        {
            Assert.True(Events < 200_000, "The studies do not finish.");
            var before = Events;
            Step();
            if (Enumerable.Range(before + 1, Events - before).Any(crashAfterEvent))
                Crash();
        }

        var studies = jobs.Select(job => durable.Find(job.Id)!);
        byte[] ArtifactOf(LedgerEntry study) =>
            blobs.Read(new BlobGroup(study.Spec.SubmissionId, study.End!.ArtifactStage), study.End.Artifact);
        return [.. studies.Select(ArtifactOf)];
    }

    private void Step()
    {
        var worker = workers[random.Next(workers.Count)];
        var job = jobs[random.Next(jobs.Length)];
        switch (random.Next(1000))
        {
            case < 600 when network.Count > 0:
                Deliver();
                break;
            case < 750:
                worker.RunOne();
                break;
            case < 880 when writing is not null:
                Persist();
                Handle(new BatchWritten(), User);
                break;
            case >= 880 and < 940:
                worker.Beat();
                break;
            case >= 940 and < 960:
                Handle(new Tick(), User);
                break;
            case >= 960 and < 990:
                Post(User, this, new SubmitStudy(new StudySpec(job.Id, job.Name, "1.0", $"submission-{random.Next()}", "")));
                break;
            case 990 or 991:
                Post(User, this, new CancelStudy(job.Id));
                break;
            case 992 or 993 when deaths < CoordinatorSettings.MostAttempts - 1:
                deaths++;
                workers.Remove(worker);
                AddWorker();
                Handle(new WorkerGone(worker, Died: true), User);
                break;
        }
    }

    private void Deliver()
    {
        var index = random.Next(network.Count);
        var (from, to, message) = network[index];
        var fate = random.Next(10);
        if (fate != 0)
            network.RemoveAt(index);
        if (fate == 1)
            return;

        if (to == this)
            Handle(message, from);
        else if (to is SimulatedWorker worker && workers.Contains(worker))
            worker.Receive(message);
    }

    private void Post(object from, object to, object message) => network.Add((from, to, message));

    private OutcomePage? Handle(object message, object sender)
    {
        OutcomePage? page = null;
        foreach (var instruction in machine.Handle(message, sender, DateTimeOffset.UnixEpoch.AddSeconds(++Events)))
        {
            switch (instruction)
            {
                case Send { Message: OutcomePage answer }:
                    page = answer;
                    break;
                case Send send:
                    Check(send.Message);
                    Post(this, send.To, send.Message);
                    break;
                case Write write:
                    Assert.Null(writing);
                    writing = write.Batch;
                    break;
                case DiscardBlobs discard:
                    blobs.Discard(discard.SubmissionId, discard.FirstStage, discard.LastStage);
                    break;
            }
        }

        return page;
    }

    private void Check(object message)
    {
        if (message is StudyReply { Status: { } status })
        {
            Assert.InRange(status.UnitsDone, shownDone.GetValueOrDefault(status.Id), durable.Find(status.Id)!.UnitsDone);
            Assert.True(status.State != StudyState.Failed || status.Failure!.Contains("Its node was lost each time"), status.Failure);
            shownDone[status.Id] = status.UnitsDone;
        }

        // A report on a stage that the journal has not reached is dropped, and the unit is run again later.
        if (message is Acknowledged { Unit: { Index: not UnitId.Planning } unit } && handedOutSinceCrash.Contains(unit))
            Assert.False(durable.Find(unit.Study)!.Stage?.Lacks(unit) ?? false, $"Unit {unit} was acknowledged before it was written.");
        if (message is RunUnit order)
            handedOutSinceCrash.Add(order.Unit);
    }

    /// <summary>The ledger throws if a unit is committed twice.</summary>
    private void Persist()
    {
        if (writing!.IsCheckpoint)
        {
            Checkpoints++;
            journal.Clear();
        }

        journal.Add((FactCodec.Encode(writing.Facts), writing.IsCheckpoint));
        durable.Replay(writing);
        writing = null;
    }

    /// <summary>The write that was under way may or may not have arrived.</summary>
    private void Crash()
    {
        if (writing is not null && random.Next(2) == 0)
            Persist();

        var recovered = new Ledger();
        foreach (var (bytes, isCheckpoint) in journal)
            recovered.Replay(new FactBatch(FactCodec.Decode(bytes), isCheckpoint));
        machine = new CoordinatorMachine(recovered, Settings);
        writing = null;
        handedOutSinceCrash.Clear();
    }

    private void AddWorker()
    {
        // Each worker lacks a different kind, so every kind is there twice.
        var lacking = WorkerKinds.All.First(kind => workers.TrueForAll(worker => worker.Profile.Kinds.Contains(kind)));
        var profile = new WorkerProfile($"worker-{random.Next()}", "sim", random.Next(1, 4), "1.0", "x64", ["solver"])
        {
            Kinds = [.. WorkerKinds.All.Except([lacking])],
        };
        workers.Add(new SimulatedWorker(this, profile));
    }

    /// <summary>Speaks the protocol of <see cref="WorkerHost"/>, one step at a time.</summary>
    private sealed class SimulatedWorker(Simulation world, WorkerProfile profile)
    {
        private readonly List<RunUnit> holding = [];
        private readonly Dictionary<UnitId, UnitReport> unacknowledged = [];

        public WorkerProfile Profile => profile;

        public void Beat()
        {
            world.Post(this, world, new RequestWork(profile, [.. holding.Select(order => order.Unit)]));
            foreach (var report in unacknowledged.Values)
                world.Post(this, world, report);
        }

        public void Receive(object message)
        {
            if (message is RunUnit { Kind: { } kind })
                Assert.Contains(kind, profile.Kinds);
            if (message is RunUnit order && !holding.Exists(held => held.Unit == order.Unit))
                holding.Add(order);
            if (message is Acknowledged acknowledged)
                unacknowledged.Remove(acknowledged.Unit);
            foreach (var stopped in holding.Where(held => (message as KeepOnly)?.StageKeys.Contains(held.Unit.StageKey) == false).ToList())
                Finish(stopped, new CancellationToken(canceled: true));
        }

        public void RunOne()
        {
            if (holding.Count > 0)
                Finish(holding[world.random.Next(holding.Count)], CancellationToken.None);
        }

        private void Finish(RunUnit order, CancellationToken cancellation)
        {
            var cache = new JobCache((spec, _) => world.jobs.Single(job => job.Id == spec.Id), world.blobs);
            var report = new UnitRunner(profile.Id, cache, world.blobs, (fetch, _) => world.Handle(fetch, this)!).Run(order, cancellation);
            holding.Remove(order);
            if (report is not UnitReturned)
                unacknowledged[order.Unit] = report;
            world.Post(this, world, report);
        }
    }
}
