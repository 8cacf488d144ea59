using WaveCluster.Runtime.Coordination;

namespace WaveCluster.Runtime.Tests.Coordination;

/// <summary>How often a unit is tried, whoever coordinates.</summary>
public sealed class AttemptTests : MachineTests
{
    [Fact]
    public void A_unit_that_loses_three_nodes_fails_its_study_and_stores_no_outcome()
    {
        Begin("a", 2);
        foreach (var worker in new[] { "w1", "w2", "w3" })
        {
            Assert.Equal(0, Hire(worker, 1).Single().Unit.Index);
            Do(new WorkerGone(worker, Died: true));
        }

        Assert.StartsWith("Unit 1/0 was tried 3 times. Its node was lost each time", Status("a").Failure);
        Assert.Equal([false, true, true], Overview().Incidents.Select(it => it.Retried));
        Assert.Empty(Hire("w4", 1));
        Assert.Equal(0, Sent<RunUnit>(Do(new ResumeStudy("a"))).Single().Unit.Index);
    }

    [Theory]
    [InlineData(true, true, true)]
    [InlineData(false, true, false)]
    [InlineData(true, false, true)]
    public void Three_losses_are_the_most_even_where_the_coordinator_is_lost_too(bool first, bool second, bool third)
    {
        Begin("a", 1);
        foreach (var (life, killsCoordinator) in new[] { first, second, third }.Index())
        {
            Assert.Single(Hire($"w{life}", 1));
            if (killsCoordinator)
                ReplaceCoordinator();
            else
                Do(new WorkerGone($"w{life}", Died: true));
        }

        Assert.Empty(Hire("spared", 1));
        Do(new Tick());
        Assert.Equal(StudyState.Failed, Status("a").State);
    }

    [Fact]
    public void A_new_coordinator_writes_an_attempt_down_before_the_unit_can_kill_it()
    {
        Begin("a", 1);
        ReplaceCoordinator();

        var asked = Machine.Handle(new RequestWork(Profile("w", 1), []), "w", Now);
        var written = Machine.Handle(new BatchWritten(), "journal", Now);

        Assert.Empty(Sent<RunUnit>(asked));
        Assert.Single(Sent<RunUnit>(written));
    }

    [Fact]
    public void A_unit_that_outlives_many_coordinators_is_not_blamed_for_them()
    {
        Begin("a", 1);
        var unit = Hire("w", 1).Single().Unit;
        for (var life = 0; life < 5; life++)
        {
            ReplaceCoordinator();
            Do(new RequestWork(Profile("w", 1), [unit]), "w");
            Do(new Tick());
        }

        Assert.Equal(1, Ledger.Find("a")!.Stage!.AttemptsAt(0));
    }

    [Fact]
    public void Workers_that_leave_in_good_order_spend_no_attempt()
    {
        Begin("a", 1);
        for (var life = 0; life < 5; life++)
        {
            Assert.Single(Hire($"w{life}", 1));
            Do(new WorkerGone($"w{life}", Died: false));
            ReplaceCoordinator();
        }

        Assert.Empty(Ledger.Find("a")!.Stage!.Attempts);
    }

    [Fact]
    public void Two_units_on_their_last_attempt_never_share_a_worker()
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
    public void A_node_that_lacked_memory_for_a_unit_leaves_it_to_a_busy_one()
    {
        Begin("a", 3);
        var large = Hire("small", 1).Single().Unit;
        var other = Hire("big", 1).Single().Unit;

        var afterFault = Do(new UnitReturned("small", large, "No memory.") { IsMachineFault = true });
        var afterOther = Do(new UnitRan("big", other, Partial));
        var afterLarge = Do(new UnitRan("big", large, Partial));

        Assert.Empty(Sent<RunUnit>(afterFault));
        Assert.Contains(afterOther, step => step is Send { To: "big", Message: RunUnit order } && order.Unit == large);
        Assert.Equal(2, Sent<RunUnit>(afterLarge).Single().Unit.Index);
    }

    private void ReplaceCoordinator()
    {
        Ledger = Restated();
        Machine = new CoordinatorMachine(Ledger, new CoordinatorSettings("there"));
    }
}
