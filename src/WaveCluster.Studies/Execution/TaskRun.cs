using System.Diagnostics.CodeAnalysis;
using WaveCluster.Results;
using WaveCluster.Statistics;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// A task on its way: it has ended, or it awaits blocks. Its code runs only within <see cref="Advance"/>, on the caller's thread. For one
/// thread at a time.
/// </summary>
/// <param name="start">Starts the task, with the runner of its blocks.</param>
[SuppressMessage("Design", "CA1001", Justification = "Its token source has no timer and no wait handle, and so holds nothing to release.")]
internal sealed class TaskRun(Splitting splitting, Func<BlockRunner, Task<TaskResult>> start)
{
    /// <summary>The task outlives the unit that started it, so it watches this, and each unit that advances it passes its own on.</summary>
    private readonly CancellationTokenSource stop = new();

    private BlockRunner? blocks;
    private Task<TaskResult>? work;

    /// <summary>How many rounds of blocks it has been given.</summary>
    public int Rounds { get; private set; }

    /// <summary>The blocks that it waits for. Null once it has ended.</summary>
    public Blocks? Wanted => blocks?.Wanted;

    /// <summary>Null while it waits.</summary>
    public TaskResult? Result { get; private set; }

    /// <summary>Runs the task until it ends, or until it waits for blocks that are not in its history.</summary>
    /// <exception cref="OperationCanceledException">As after any other exception, the run is then of no further use.</exception>
    public void Advance(BlockHistory history, CancellationToken cancellation)
    {
        var outer = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(SameThread.Instance);
        try
        {
            using var passingOn = cancellation.Register(stop.Cancel);
            work ??= Start();
            while (Wanted is not null && Rounds < history.Rounds.Count)
            {
                Rounds++;
                blocks!.Deliver(history.Rounds[Rounds - 1]);
            }
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(outer);
        }

        stop.Token.ThrowIfCancellationRequested();
        if (Wanted is null)
            Result = work.GetAwaiter().GetResult();
    }

    private Task<TaskResult> Start()
    {
        using var watch = Cancellation.Watch(stop.Token);
        blocks = new BlockRunner(splitting, stop.Token);
        return start(blocks);
    }

    /// <summary>Runs whatever follows an <c>await</c> at once, so that a task never leaves the thread of its worker's slot.</summary>
    private sealed class SameThread : SynchronizationContext
    {
        public static SameThread Instance { get; } = new();

        public override void Post(SendOrPostCallback callback, object? state) => callback(state);
    }
}
