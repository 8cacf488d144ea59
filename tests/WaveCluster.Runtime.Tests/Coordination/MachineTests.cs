using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Coordination;

/// <summary>A state machine, with the steps from which its tests build their histories.</summary>
public abstract class MachineTests
{
    private protected static readonly Outcome Partial = new(false, new Payload([1], null));

    private protected MachineTests() => Machine = new CoordinatorMachine(Ledger, new CoordinatorSettings("here"));

    private protected Ledger Ledger { get; set; } = new();

    private protected CoordinatorMachine Machine { get; set; }

    private protected DateTimeOffset Now { get; set; } = DateTimeOffset.UnixEpoch;

    private protected static List<T> Sent<T>(IEnumerable<Instruction> instructions) =>
        [.. instructions.OfType<Send>().Select(send => send.Message).OfType<T>()];

    private protected static WorkerProfile Profile(
        string id, int slots, string version = "1.0", string fingerprint = "x64", params string[] offers) =>
        new(id, id, slots, version, fingerprint, offers);

    /// <summary>Handles a message with a journal that writes at once.</summary>
    private protected List<Instruction> Do(object message, string sender = "user")
    {
        var instructions = Machine.Handle(message, sender, Now).ToList();
        for (var written = 0; written < instructions.OfType<Write>().Count(); written++)
            instructions.AddRange(Machine.Handle(new BatchWritten(), "journal", Now));
        return instructions;
    }

    private protected List<RunUnit> Hire(WorkerProfile worker) => Sent<RunUnit>(Do(new RequestWork(worker, []), worker.Id));

    private protected List<RunUnit> Hire(
        string id, int slots, string version = "1.0", string fingerprint = "x64", params string[] offers) =>
        Hire(Profile(id, slots, version, fingerprint, offers));

    private protected void Submit(string id) => Do(new SubmitStudy(new StudySpec(id, id, "1.0", BlobGroup.NewSubmissionId(), "")));

    private protected void Begin(string id, int units) => Begin(id, new UnitGroup(WorkerKind.SeaState, units));

    /// <summary>Leaves a study at the start of its first stage, with no unit handed out.</summary>
    private protected void Begin(string id, params UnitGroup[] groups)
    {
        Submit(id);
        Hire("planner", 0);
        Do(new StagePlanned("planner", Ledger.Find(id)!.Stage!.IdOf(UnitId.Planning), new StagePlan(groups, 0, Payload.Empty)));
    }

    private protected StudyStatus Status(string id) => Sent<StudyReply>(Do(new FindStudy(id))).Single().Status!;

    private protected Overview Overview() => Sent<OverviewReply>(Do(new GetOverview())).Single().Overview;

    private protected Ledger Restated()
    {
        var copy = new Ledger();
        copy.Replay(Ledger.Checkpoint());
        return copy;
    }
}
