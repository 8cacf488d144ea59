using System.Runtime.ExceptionServices;
using WaveCluster.Metocean.Readers;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean;

/// <summary>
/// A value that threads share, made when it is first asked for. Unlike <see cref="Lazy{T}"/>, it remembers only a failure that the
/// data cause. After a cancellation or a lack of memory, the next caller tries again.
/// </summary>
internal sealed class Once<T>(Func<T> make)
    where T : class
{
    /// <summary>How often a thread that waits for another to make the value checks whether it has been cancelled.</summary>
    private const int MillisecondsBetweenChecks = 50;

    private readonly Lock gate = new();
    private volatile T? value;
    private ExceptionDispatchInfo? failure;

    public T Value => value ?? Make();

    private T Make()
    {
        while (!gate.TryEnter(MillisecondsBetweenChecks))
            Cancellation.ThrowIfRequested();
        try
        {
            failure?.Throw();
            return value ??= make();
        }
        catch (Exception error) when (error is NotComputableException or InputException { InnerException: null })
        {
            failure ??= ExceptionDispatchInfo.Capture(error);
            throw;
        }
        finally
        {
            gate.Exit();
        }
    }
}
