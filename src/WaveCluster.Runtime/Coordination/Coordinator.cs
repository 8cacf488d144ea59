using Akka.Actor;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Coordination;

/// <summary>
/// Carries out the instructions of a <see cref="CoordinatorMachine"/>. It stops when its journal does, since it may then know
/// facts that were never written; its successor starts from the journal.
/// </summary>
internal sealed class Coordinator : ReceiveActor, IWithTimers, IWithUnboundedStash
{
    private static readonly TimeSpan TickEvery = TimeSpan.FromSeconds(1);

    private readonly CoordinatorSettings settings;
    private readonly ILogger log;
    private readonly IActorRef journal;
    private readonly Janitor janitor;
    private CoordinatorMachine? machine;

    /// <param name="journalIsNew">Lets work begin while the journal is still starting, which takes longer than many a study.</param>
    public Coordinator(CoordinatorSettings settings, Props journal, bool journalIsNew, Janitor janitor, ILogger log)
    {
        this.settings = settings;
        this.janitor = janitor;
        this.log = log;
        this.journal = Context.Watch(Context.ActorOf(journal, "journal"));
        if (journalIsNew)
            machine = new CoordinatorMachine(new Ledger(), settings);

        Receive<JournalOpened>(OnOpened);
        Receive<Terminated>(gone => gone.ActorRef.Equals(this.journal), _ => Context.Stop(Self));
        Receive<Terminated>(gone => Handle(new WorkerGone(gone.ActorRef, Died: gone.AddressTerminated)));

        // Workers repeat themselves, so only requests need to be kept until the journal has been read.
        Receive<RequestWork>(_ => machine is null, _ => { });
        Receive<UnitReport>(_ => machine is null, _ => { });
        ReceiveAny(message =>
        {
            if (machine is null)
                Stash.Stash();
            else
                Handle(message);
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public IStash Stash { get; set; } = null!;

    protected override void PreStart()
    {
        if (machine is not null)
            AwaitTick();
    }

    protected override SupervisorStrategy SupervisorStrategy() => Akka.Actor.SupervisorStrategy.StoppingStrategy;

    private void OnOpened(JournalOpened opened)
    {
        if (machine is not null)
            return;

        var studies = opened.Ledger.Studies.Count;
        var running = opened.Ledger.Running.Count;
        log.Say(LogLevel.Information, $"This node is now the coordinator, of {studies} studies ({running} running).");
        janitor.DiscardStrays(opened.Ledger.Studies.Select(study => study.Spec.SubmissionId).ToHashSet());
        machine = new CoordinatorMachine(opened.Ledger, settings);
        Stash.UnstashAll();
        AwaitTick();
    }

    private void AwaitTick() => Timers.StartSingleTimer(nameof(Tick), new Tick(), TickEvery);

    private void Handle(object message)
    {
        if (message is Tick)
            AwaitTick();
        if (message is RequestWork)
            Context.Watch(Sender);

        foreach (var instruction in machine!.Handle(message, Sender, DateTimeOffset.UtcNow))
        {
            switch (instruction)
            {
                case Send send:
                    ((IActorRef)send.To).Tell(send.Message);
                    break;
                case Write write:
                    journal.Tell(write.Batch);
                    break;
                case DiscardBlobs discard:
                    janitor.Discard(discard.SubmissionId, discard.FirstStage, discard.LastStage);
                    break;
                case LogStudy news:
                    log.OfStudy(news.Level, news.Study, news.Text);
                    break;
                case LogIncident { Incident: var incident }:
                    var text = incident.Retried ? $"{incident.Cause} It will be run again." : incident.Cause;
                    log.OfUnit(LogLevel.Warning, incident.Study, incident.Unit, incident.Node, text);
                    break;
            }
        }
    }
}
