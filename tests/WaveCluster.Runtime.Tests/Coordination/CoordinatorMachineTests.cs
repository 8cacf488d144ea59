using System.Text;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Coordination;

public sealed class CoordinatorMachineTests
{
    private static readonly Outcome Partial = new(false, new Payload([1], null));

    private readonly Ledger ledger = new();
    private CoordinatorMachine machine;
    private DateTimeOffset now = DateTimeOffset.UnixEpoch;

    public CoordinatorMachineTests() => machine = new CoordinatorMachine(ledger, new CoordinatorSettings("here"));

    [Fact]
    public void A_result_is_acknowledged_only_after_it_is_written_and_is_committed_once()
    {
        Begin("a", 4);
        var unit = Hire("w", 1).Single().Unit;

        var first = machine.Handle(new UnitRan("w", unit, Partial), "w", now);
        var repeated = machine.Handle(new UnitRan("w", unit, Partial), "w", now);
        var written = machine.Handle(new BatchWritten(), "journal", now);

        Assert.Single(first.OfType<Write>().Single().Batch.Facts);
        Assert.Empty(Sent<Acknowledged>([.. first, .. repeated]));
        Assert.Equal([unit, unit], Sent<Acknowledged>(written).Select(it => it.Unit));
        Assert.Equal(2, Status("a").UnitsDone);
    }

    [Fact]
    public void Slots_are_shared_evenly_and_a_single_slot_goes_round()
    {
        Begin("a", 50);
        Begin("b", 50);
        Assert.Equal([3, 3], Hire("big", 6).CountBy(order => order.Unit.Study).Select(study => study.Value));

        var order = Hire("small", 1).Single();
        var turns = new List<string>();
        for (var i = 0; i < 4; i++)
        {
            order = Sent<RunUnit>(Do(new UnitRan("small", order.Unit, Partial))).Single();
            turns.Add(order.Unit.Study);
        }

        Assert.Equal(["b", "a", "b", "a"], turns);
    }

    [Fact]
    public void A_worker_of_another_version_or_processor_gets_nothing_and_status_says_why()
    {
        Begin("a", 4);
        Assert.Equal("No worker is connected.", Status("a").Waiting);

        Assert.Empty(Hire("new", 2, version: "2.0"));
        Assert.Equal("No worker has engine version 1.0; the workers have 2.0.", Status("a").Waiting);

        Assert.Empty(Hire("arm", 2, fingerprint: "arm64"));
        Assert.Contains("kind of processor", Status("a").Waiting);

        machine = new CoordinatorMachine(ledger, new CoordinatorSettings("here") { AllowMixedProcessors = true });
        Assert.Equal(2, Hire("arm", 2, fingerprint: "arm64").Count);
        Assert.Null(Status("a").Waiting);
    }

    [Fact]
    public void Units_go_only_to_workers_that_offer_what_they_need()
    {
        Begin("a", new UnitGroup(WorkerKind.SeaState, 2, "orcaflex"), new UnitGroup(WorkerKind.Storm, 1));

        var plain = Hire("plain", 4).Single();
        Do(new UnitRan("plain", plain.Unit, Partial));

        Assert.Equal((2, WorkerKind.Storm), (plain.Unit.Index, plain.Kind));
        Assert.Equal("No worker offers orcaflex.", Status("a").Waiting);
        Assert.Equal([0, 1], Hire("licensed", 4, offers: "orcaflex").Select(order => order.Unit.Index));
    }

    [Fact]
    public void A_unit_whose_worker_dies_three_times_fails_and_the_others_go_on()
    {
        Begin("a", 2);
        foreach (var worker in new[] { "w1", "w2", "w3" })
        {
            Assert.Equal(0, Hire(worker, 1).Single().Unit.Index);
            Do(new WorkerGone(worker, Died: true));
        }

        var outcome = ledger.Find("a")!.Stage!.Outcomes[0]!;
        Assert.True(outcome.Failed);
        Assert.StartsWith("The worker died 3 times", Encoding.UTF8.GetString(outcome.Payload.Inline!));
        Assert.Equal([false, true, true], Sent<OverviewReply>(Do(new GetOverview())).Single().Overview.Incidents.Select(it => it.Retried));
        Assert.Equal(2, Status("a").Retries);
        Assert.Equal(1, Hire("w4", 1).Single().Unit.Index);
    }

    [Fact]
    public void Two_units_on_their_last_chance_never_share_a_worker()
    {
        Begin("a", 3);
        foreach (var worker in new[] { "w1", "w2" })
        {
            Hire(worker, 2);
            Do(new WorkerGone(worker, Died: true));
        }

        Assert.Equal([0, 2], Hire("w3", 3).Select(order => order.Unit.Index));
        Assert.Equal([1], Hire("w4", 3).Select(order => order.Unit.Index));
    }

    [Fact]
    public void A_worker_that_leaves_in_good_order_costs_no_retry()
    {
        Begin("a", 2);
        Hire("w1", 2);
        Do(new WorkerGone("w1", Died: false));

        Assert.Equal(2, Hire("w2", 2).Count);
        Assert.Equal(0, Status("a").Retries);
    }

    [Fact]
    public void A_new_coordinator_leaves_running_units_with_their_workers()
    {
        Begin("a", 3);
        var running = Hire("w1", 1).Single().Unit;
        machine = new CoordinatorMachine(Restated(), new CoordinatorSettings("there") { SettlingTicks = 1 });

        Assert.Empty(Hire("w2", 5));
        Do(new RequestWork(Profile("w1", 1), [running]), "w1");

        Assert.Equal([1, 2], Sent<RunUnit>(Do(new Tick())).Select(order => order.Unit.Index));
    }

    [Fact]
    public void Cancelling_stops_running_units_and_resuming_keeps_the_finished_ones()
    {
        Begin("a", 2);
        var orders = Hire("w", 2);
        Do(new UnitRan("w", orders[0].Unit, Partial));

        Assert.Contains(Do(new CancelStudy("a")), order => order is Send { To: "w", Message: KeepOnly { StageKeys: [] } });
        Assert.Empty(Sent<RunUnit>(Do(new UnitReturned("w", orders[1].Unit, null))));
        Assert.Equal(orders[1].Unit, Sent<RunUnit>(Do(new ResumeStudy("a"))).Single().Unit);
    }

    [Fact]
    public void A_deleted_study_leaves_the_journal_and_its_late_reports_do_not_count_for_a_new_submission()
    {
        Begin("a", 2);
        var late = Hire("w", 1).Single().Unit;
        var locker = ledger.Find("a")!.Spec.Locker;

        var deletion = Do(new DeleteStudy("a"));
        Begin("a", 2);
        Do(new UnitRan("w", late, Partial));

        Assert.Contains(new DiscardShelves(locker, 0, int.MaxValue), deletion);
        Assert.True(deletion.OfType<Write>().Single().Batch is { IsCheckpoint: true, Facts: [] });
        Assert.Equal(1, Status("a").UnitsDone);
    }

    [Fact]
    public void A_study_that_cannot_be_planned_fails_with_its_cause_and_can_be_resumed()
    {
        Submit("a");
        var unit = Hire("w", 1).Single().Unit;
        Do(new StudyBroke("w", unit, "Out of memory."));

        Assert.Equal((StudyState.Failed, "Out of memory."), (Status("a").State, Status("a").Failure));
        Assert.Equal(unit, Sent<RunUnit>(Do(new ResumeStudy("a"))).Single().Unit);
    }

    [Fact]
    public void Time_left_follows_the_pace()
    {
        Begin("a", 11);
        var order = Hire("w", 1).Single();
        for (var i = 0; i < 4; i++)
        {
            Do(new Tick());
            now += TimeSpan.FromSeconds(10);
            order = Sent<RunUnit>(Do(new UnitRan("w", order.Unit, Partial))).Single();
        }

        Assert.Equal(TimeSpan.FromSeconds(80), Status("a").TimeLeft);
    }

    private static List<T> Sent<T>(IEnumerable<Instruction> instructions) =>
        [.. instructions.OfType<Send>().Select(send => send.Message).OfType<T>()];

    private static WorkerProfile Profile(
        string id, int slots, string version = "1.0", string fingerprint = "x64", params string[] offers) =>
        new(id, id, slots, version, fingerprint, offers);

    /// <summary>Handles a message with a journal that writes at once.</summary>
    private List<Instruction> Do(object message, string sender = "user")
    {
        var instructions = machine.Handle(message, sender, now).ToList();
        for (var written = 0; written < instructions.OfType<Write>().Count(); written++)
            instructions.AddRange(machine.Handle(new BatchWritten(), "journal", now));
        return instructions;
    }

    private List<RunUnit> Hire(string id, int slots, string version = "1.0", string fingerprint = "x64", params string[] offers) =>
        Sent<RunUnit>(Do(new RequestWork(Profile(id, slots, version, fingerprint, offers), []), id));

    private void Submit(string id) => Do(new SubmitStudy(new StudySpec(id, id, "1.0", Shelf.NewLocker(), "")));

    private void Begin(string id, int units) => Begin(id, new UnitGroup(WorkerKind.SeaState, units));

    /// <summary>Leaves a study at the start of its first stage, with no unit handed out.</summary>
    private void Begin(string id, params UnitGroup[] groups)
    {
        Submit(id);
        Hire("planner", 0);
        Do(new StagePlanned("planner", ledger.Find(id)!.Stage!.IdOf(UnitId.Planning), new StagePlan(groups, 0, Payload.Empty)));
    }

    private StudyStatus Status(string id) => Sent<StudyReply>(Do(new FindStudy(id))).Single().Status!;

    private Ledger Restated()
    {
        var copy = new Ledger();
        copy.Replay(ledger.Checkpoint());
        return copy;
    }
}
