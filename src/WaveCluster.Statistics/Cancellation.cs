namespace WaveCluster.Statistics;

/// <summary>
/// Lets a caller stop a long calculation without a token in every signature. The caller passes its token to <see cref="Watch"/>.
/// Searches, fits, sums and readers check that token as they go, and throw <see cref="OperationCanceledException"/> once it is cancelled.
/// </summary>
public static class Cancellation
{
    /// <summary>A power of two, so that a loop over rows spends nothing measurable on the check.</summary>
    private const int StepsBetweenChecks = 1024;

    private static readonly AsyncLocal<Scope?> Current = new();

    /// <summary>Until the result is disposed, this thread and the tasks that it starts stop when the token is cancelled.</summary>
    public static IDisposable Watch(CancellationToken token) => Current.Value = new Scope(Current.Value, token);

    public static void ThrowIfRequested() => Current.Value?.Token.ThrowIfCancellationRequested();

    /// <summary>For a loop of many short steps: it checks at only one step in about a thousand.</summary>
    public static void ThrowIfRequested(long step)
    {
        if (step % StepsBetweenChecks == 0)
            ThrowIfRequested();
    }

    private sealed class Scope(Scope? outer, CancellationToken token) : IDisposable
    {
        public CancellationToken Token => token;

        public void Dispose() => Current.Value = outer;
    }
}
