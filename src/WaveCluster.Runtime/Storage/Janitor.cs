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

    public void Discard(string locker, int first, int last) => Do(() => database.Blobs.Discard(locker, first, last));

    /// <summary>Removes what was left by submissions that never arrived and deletions that were cut short.</summary>
    public void DiscardStrays(IReadOnlySet<string> lockersInUse) => Do(() =>
    {
        var idle = database.Blobs.LockersIdleSince(DateTimeOffset.UtcNow - StrayAfter);
        foreach (var locker in idle.Except([.. lockersInUse, KeptResults.Locker]))
            database.Blobs.Discard(locker, 0, int.MaxValue);
    });

    public void TrimJournal(long checkpoint) => Do(() => database.TrimJournal(checkpoint));

    private void Do(Action chore)
    {
        lock (gate)
            Idle = Idle.ContinueWith(_ => Attempt(chore), TaskScheduler.Default);
    }

    private void Attempt(Action chore)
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
