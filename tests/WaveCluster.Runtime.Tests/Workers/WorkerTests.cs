using System.Collections.Concurrent;
using Akka.Actor;
using Akka.TestKit.Xunit2;
using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Runtime.Workers;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Workers;

/// <summary>The test actor plays the coordinator.</summary>
public sealed class WorkerTests() : TestKit(AkkaSettings.Actors)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly FakeJob Job = new("job", [10]);

    private int jobsOpened;

    [Fact]
    public async Task A_result_is_repeated_until_it_is_acknowledged_and_the_unit_is_not_run_twice()
    {
        var runs = 0;
        var worker = Start(Job with { OnUnit = (_, _) => Interlocked.Increment(ref runs) });
        var order = Orders.For(Job, 0);

        worker.Tell(order);
        var report = await NextAsync<UnitRan>();
        worker.Tell(order);
        for (var repeat = 0; repeat < 3; repeat++)
            Assert.Same(report, await NextAsync<UnitRan>());

        Watch(worker);
        worker.Tell(new Drain());
        worker.Tell(new Acknowledged(order.Unit));
        await NextAsync<Terminated>();
        Assert.Equal(1, runs);
    }

    [Fact]
    public async Task Cancellation_reaches_a_running_unit()
    {
        var worker = Start(Job with { OnUnit = WaitForCancellation });
        worker.Tell(Orders.For(Job, 0));
        await FishForMessageAsync(message => message is RequestWork { Holding.Count: 1 }, Patience);

        worker.Tell(new KeepOnly([], []));

        Assert.Null((await NextAsync<UnitReturned>()).Cause);
    }

    [Fact]
    public async Task Cancelled_units_that_do_not_stop_lose_their_slots_to_the_next_study()
    {
        var stuck = new TaskCompletionSource();
        using var started = new CountdownEvent(2);
        void OnUnit(int unit, CancellationToken cancellation)
        {
            if (unit > 1)
                return;
            started.Signal();
            stuck.Task.Wait(CancellationToken.None);
        }

        var host = Start(Job with { OnUnit = OnUnit });
        host.Tell(Orders.For(Job, 0));
        host.Tell(Orders.For(Job, 1));
        await Eventually.TrueAsync("both slots are taken", () => started.IsSet);

        host.Tell(new KeepOnly([], []));
        await NextAsync<UnitReturned>();
        host.Tell(Orders.For(Job, 2));

        Assert.Equal(2, (await NextAsync<UnitRan>()).Unit.Index);
        stuck.SetResult();
    }

    [Fact]
    public async Task Draining_gives_units_back_and_asks_for_no_more()
    {
        var worker = Watch(Start(Job with { OnUnit = WaitForCancellation }));
        worker.Tell(Orders.For(Job, 0));

        worker.Tell(new Drain());

        await FishForMessageAsync(message => message is RequestWork { Worker.Slots: 0 }, Patience);
        await NextAsync<UnitReturned>();
        await NextAsync<Terminated>();
    }

    [Fact]
    public async Task All_slots_run_at_once_and_share_one_job_until_its_study_ends()
    {
        using var together = new Barrier(2);
        var worker = Start(Job with { OnUnit = (_, cancellation) => together.SignalAndWait(cancellation) });
        async Task RunTwoAsync(int first)
        {
            worker.Tell(Orders.For(Job, first));
            worker.Tell(Orders.For(Job, first + 1));
            foreach (var index in new[] { first, first + 1 })
                await FishForMessageAsync(message => message is UnitRan { Outcome.Failed: false } ran && ran.Unit.Index == index, Patience);
        }

        await RunTwoAsync(0);
        Assert.Equal(1, jobsOpened);

        worker.Tell(new KeepOnly([], []));
        await RunTwoAsync(5);
        Assert.Equal(2, jobsOpened);
    }

    [Fact]
    public async Task Each_kind_in_a_nodes_roles_is_an_actor_and_any_of_them_plans()
    {
        var host = Start(Job, WorkerKind.Storm, WorkerKind.Replicate);

        host.Tell(Orders.For(Job, UnitId.Planning) with { Unit = new UnitId(Job.Id, 0, 1, UnitId.Planning), Kind = null, StageUnits = 0 });

        await NextAsync<StagePlanned>();
        await Sys.ActorSelection(host.Path / "storm").ResolveOne(Patience);
        await Sys.ActorSelection(host.Path / "replicate").ResolveOne(Patience);
        await Assert.ThrowsAsync<ActorNotFoundException>(() => Sys.ActorSelection(host.Path / "sea-state").ResolveOne(Patience));
    }

    [Fact]
    public async Task The_kinds_draw_on_one_budget_of_slots()
    {
        var threads = new ConcurrentDictionary<int, bool>();
        using var twoAtOnce = new Barrier(2);
        void OnUnit(int unit, CancellationToken cancellation)
        {
            threads[Environment.CurrentManagedThreadId] = true;
            twoAtOnce.SignalAndWait(cancellation);
        }

        var host = Start(Job with { OnUnit = OnUnit });
        var left = Enumerable.Range(0, 6).ToHashSet();
        foreach (var index in left)
            host.Tell(Orders.For(Job, index) with { Kind = WorkerKinds.All[index % 3] });

        await FishForMessageAsync(message => message is UnitRan ran && left.Remove(ran.Unit.Index) && left.Count == 0, Patience);
        Assert.Equal(2, threads.Count);
    }

    private static void WaitForCancellation(int unit, CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne();
        cancellation.ThrowIfCancellationRequested();
    }

    private IActorRef Start(FakeJob job, params WorkerKind[] kinds)
    {
        FakeJob Open(StudySpec spec, CancellationToken cancellation)
        {
            Interlocked.Increment(ref jobsOpened);
            return job;
        }

        var profile = WorkerSetup.ProfileOf(new FakeEngine(), "here", slots: 2) with { Kinds = kinds is [] ? WorkerKinds.All : kinds };
        var setup = new WorkerSetup(profile, Open, new MemoryBlobStore(), NullLogger.Instance) { Beat = TimeSpan.FromMilliseconds(30) };
        return Sys.ActorOf(Props.Create(() => new WorkerHost(TestActor, setup)));
    }

    private async Task<T> NextAsync<T>() => (T)await FishForMessageAsync(message => message is T, Patience);
}
