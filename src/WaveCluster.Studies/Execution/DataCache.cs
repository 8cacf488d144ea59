using System.Collections.Concurrent;
using WaveCluster.Metocean;
using WaveCluster.Metocean.Readers;
using WaveCluster.StudyFiles.Inputs;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// The last few things of each type that were made for a study, such as records and fitted models, so that tasks share them and
/// memory does not grow with the number of sites. Safe to share between threads.
/// </summary>
internal sealed class DataCache
{
    /// <summary>One for each core, up to 16, and two more: a task may need its own site and that for all directions.</summary>
    private static readonly int Capacity = 2 + Math.Min(Environment.ProcessorCount, 16);

    /// <summary>What <see cref="Keep"/> may hold, and the least that it counts a thing as.</summary>
    private const long MostBytesKept = 64 << 20, LeastBytesOfThing = 2 << 10;

    private readonly ConcurrentDictionary<(Type, object), object> kept = new();
    private long bytesKept;

    /// <summary>In each list, the entry that was used last comes last.</summary>
    private readonly Dictionary<Type, List<Entry>> entriesByType = [];

    /// <summary>The records that are read at several positions, each with files whose readers share their work.</summary>
    public IReadOnlyDictionary<InputList, InputFile[]> Grids { get; set; } = new Dictionary<InputList, InputFile[]>();

    /// <summary>Threads that ask for the same key wait for one to make it. A failure is kept too, if the data cause it.</summary>
    public T Get<T>(object key, Func<T> make)
        where T : class
    {
        Entry entry;
        lock (entriesByType)
        {
            if (!entriesByType.TryGetValue(typeof(T), out var entries))
            {
                entries = [];
                entriesByType[typeof(T)] = entries;
            }

            var index = entries.FindLastIndex(each => each.Key.Equals(key));
            entry = index >= 0 ? entries[index] : new Entry(key, new Once<object>(make));
            if (index >= 0)
                entries.RemoveAt(index);
            else if (entries.Count == Capacity)
                entries.RemoveAt(0);
            entries.Add(entry);
        }

        return (T)entry.Made.Value;
    }

    /// <summary>The same for small things of which a study has many. The first ones are kept for good, as far as there is room.</summary>
    public T Keep<T>(object key, Func<T> make, Func<T, long> bytesOf)
        where T : class
    {
        if (kept.TryGetValue((typeof(T), key), out var known))
            return (T)known;

        var made = Get(key, make);
        if (Interlocked.Add(ref bytesKept, Math.Max(LeastBytesOfThing, bytesOf(made))) <= MostBytesKept)
            kept.TryAdd((typeof(T), key), made);

        return made;
    }

    private sealed record Entry(object Key, Once<object> Made);
}
