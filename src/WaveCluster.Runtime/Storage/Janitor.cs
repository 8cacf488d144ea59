using Microsoft.Extensions.Logging;

namespace WaveCluster.Runtime.Storage;

/// <summary>Frees space in the background, one chore at a time. A chore that fails costs nothing but space.</summary>
internal sealed class Janitor(Database database, ILogger log)
{
    /// <summary>Far longer than a submission takes between storing its files and being recorded.</summary>
    private static readonly TimeSpan StrayAfter = TimeSpan.FromDays(1);

    private readonly Lock gate = new();

    /// <summary>Ends when the chores given so far are done.</summary>
    public Task Idle { get; private set; } = Task.CompletedTask;

    public void Discard(string submissionId, int first, int last) => Enqueue(() => database.Blobs.Discard(submissionId, first, last));

    /// <summary>Removes what was left by submissions that never arrived and deletions that were cut short.</summary>
    public void DiscardStrays(IReadOnlySet<string> submissionsInUse) => Enqueue(() =>
    {
        var idle = database.Blobs.SubmissionsIdleSince(DateTimeOffset.UtcNow - StrayAfter);
        foreach (var submissionId in idle.Except([.. submissionsInUse, KeptResults.ReservedId]))
            database.Blobs.Discard(submissionId, BlobGroup.InputStage, BlobGroup.BeyondLastStage);
    });

    public void TrimJournal(long checkpoint) => Enqueue(() => database.TrimJournal(checkpoint));

    private void Enqueue(Action chore)
    {
        lock (gate)
            Idle = Idle.ContinueWith(_ => RunAndLogFailure(chore), TaskScheduler.Default);
    }

    private void RunAndLogFailure(Action chore)
    {
        try
        {
            chore();
        }
        catch (Exception error)
        {
            log.Say(LogLevel.Information, $"Some outdated data could not be removed: {error.Message}");
        }
    }
}
