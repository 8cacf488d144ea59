using WaveCluster.Runtime.Coordination;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Coordination;

public sealed class CoordinatorMachineTests : MachineTests
{
    [Fact]
    public void A_result_is_acknowledged_only_after_it_is_written_and_is_committed_once()
    {
        Begin("a", 4);
        var unit = Hire("w", 1).Single().Unit;

        var first = Machine.Handle(new UnitRan("w", unit, Partial), "w", Now);
        var repeated = Machine.Handle(new UnitRan("w", unit, Partial), "w", Now);
        var written = Machine.Handle(new BatchWritten(), "journal", Now);

        Assert.Single(first.OfType<Write>().Single().Batch.Facts.OfType<UnitCommitted>());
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

        Machine = new CoordinatorMachine(Ledger, new CoordinatorSettings("here") { AllowMixedProcessors = true });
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
    public void A_unit_goes_only_to_a_node_with_its_kind_and_status_names_the_kind_that_none_has()
    {
        Begin("a", new(WorkerKind.SeaState, 1), new(WorkerKind.Storm, 2), new(WorkerKind.Replicate, 3));

        var ofSeas = Hire(Profile("seas", 4) with { Kinds = [WorkerKind.SeaState] }).Single();
        Do(new UnitRan("seas", ofSeas.Unit, Partial));

        Assert.Equal(WorkerKind.SeaState, ofSeas.Kind);
        Assert.Equal("No node has the role replicate. No node has the role storm.", Status("a").Waiting);
        Assert.Equal([1, 2], Hire(Profile("storms", 4) with { Kinds = [WorkerKind.Storm] }).Select(order => order.Unit.Index));
        Assert.Equal(
            [new(WorkerKind.SeaState, 1, 0, 1), new(WorkerKind.Storm, 0, 2, 2), new KindProgress(WorkerKind.Replicate, 0, 0, 3)],
            Status("a").Kinds);
        Assert.Equal(2, Overview().Workers.Single(worker => worker.Node == "storms").BusyByKind[WorkerKind.Storm]);
    }

    [Theory]
    [InlineData(WorkerKind.SeaState)]
    [InlineData(WorkerKind.Storm)]
    [InlineData(WorkerKind.Replicate)]
    public void Any_kind_of_worker_plans(WorkerKind kind)
    {
        Submit("a");

        Assert.Equal(UnitId.Planning, Hire(Profile("w", 1) with { Kinds = [kind] }).Single().Unit.Index);
    }

    [Fact]
    public void Status_says_where_the_kind_and_the_simulator_are_on_different_nodes()
    {
        Begin("a", new UnitGroup(WorkerKind.SeaState, 1, "orcaflex"));

        Assert.Empty(Hire(Profile("seas", 1) with { Kinds = [WorkerKind.SeaState] }));
        Assert.Empty(Hire(Profile("licensed", 1, offers: "orcaflex") with { Kinds = [WorkerKind.Storm] }));

        Assert.Equal("No node with the role sea-state offers orcaflex.", Status("a").Waiting);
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
        Machine = new CoordinatorMachine(Restated(), new CoordinatorSettings("there") { SettlingTicks = 1 });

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
        var submissionId = Ledger.Find("a")!.Spec.SubmissionId;

        var deletion = Do(new DeleteStudy("a"));
        Begin("a", 2);
        Do(new UnitRan("w", late, Partial));

        Assert.Contains(new DiscardBlobs(submissionId, 0, int.MaxValue), deletion);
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
            Now += TimeSpan.FromSeconds(10);
            order = Sent<RunUnit>(Do(new UnitRan("w", order.Unit, Partial))).Single();
        }

        Assert.Equal(TimeSpan.FromSeconds(80), Status("a").TimeLeft);
    }

    [Fact]
    public void A_study_that_waits_for_a_node_has_no_time_left_and_the_wait_is_not_taken_for_its_pace()
    {
        void RunForTenSeconds(WorkerProfile worker)
        {
            var order = Hire(worker).Single();
            Do(new Tick());
            Now += TimeSpan.FromSeconds(10);
            Do(new UnitRan(worker.Id, order.Unit, Partial));
        }

        Begin("a", new(WorkerKind.SeaState, 1), new(WorkerKind.Storm, 10));
        RunForTenSeconds(Profile("seas", 1) with { Kinds = [WorkerKind.SeaState] });
        Assert.Null(Status("a").TimeLeft);

        Do(new Tick());
        Now += TimeSpan.FromHours(1);
        RunForTenSeconds(Profile("storms", 1) with { Kinds = [WorkerKind.Storm] });
        Assert.Equal(TimeSpan.FromSeconds(100), Status("a").TimeLeft);
    }
}
