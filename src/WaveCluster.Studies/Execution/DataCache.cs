using WaveCluster.Metocean;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// The last few things of each type that were made for a study, such as records and fitted models, so that tasks share them and
/// memory does not grow with the number of sites. Safe to share between threads.
/// </summary>
internal sealed class DataCache
{
    private static readonly int Capacity = 2 + Math.Min(Environment.ProcessorCount, 16);
    private readonly Dictionary<Type, List<(object Key, Once<object> Value)>> shelves = [];

    /// <summary>Threads that ask for the same key wait for one to make it. A failure is kept too, if the data cause it.</summary>
    public T Get<T>(object key, Func<T> make)
        where T : class
    {
        Once<object> value;
        lock (shelves)
        {
            if (!shelves.TryGetValue(typeof(T), out var shelf)) shelves[typeof(T)] = shelf = [];
            var index = shelf.FindLastIndex(entry => entry.Key.Equals(key));
            value = index >= 0 ? shelf[index].Value : new Once<object>(make);
            if (index >= 0 || shelf.Count == Capacity) shelf.RemoveAt(Math.Max(index, 0));
            shelf.Add((key, value));
        }

        return (T)value.Value;
    }
}
