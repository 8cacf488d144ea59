using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace WaveCluster.Metocean.Readers.Records.Grids;

internal static class InParallel
{
    /// <summary>Does some work on so many threads at most. It fails as a plain loop would: with the first item's exception.</summary>
    public static void Each<T>(IList<T> items, int threads, Action<T> work)
    {
        var failures = new ExceptionDispatchInfo?[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        var inOrder = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(inOrder, options, (item, loop, index) =>
        {
            try
            {
                work(item);
            }
            catch (Exception error)
            {
                failures[index] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
    }
}
