using WaveCluster.Studies.Yaml;

namespace WaveCluster.Studies.Keys;

/// <summary>
/// A map whose values have each been read without fault. It notes which keys are asked for, so that idle ones can be refused.
/// </summary>
internal sealed class Section
{
    private readonly Value map;
    private readonly List<(Key Key, object Value, int Line, bool Asked)> values = [];

    /// <param name="ignored">A key that the caller has dealt with.</param>
    /// <exception cref="FaultNotedException">A key is unknown or missing, or a value is wrong. All such faults are noted first.</exception>
    public Section(Value map, IReadOnlyList<Key> keys, string? ignored = null)
    {
        this.map = map;
        var (entries, sound) = ((map.Node as Mapping ?? throw map.IsNot("a map of keys and values")).Entries, true);
        foreach (var entry in entries)
        {
            if (entry.Key != ignored) sound &= map.Binder.Attempt(() => Read(entry, keys));
        }

        foreach (var key in keys)
        {
            if (!key.Required || (((Mapping)map.Node)[key.Name] is { } node && map.Inner(node).Node is not Scalar { IsNull: true }))
            {
                continue;
            }

            _ = Missing(key);
            sound = false;
        }

        if (!sound) throw new FaultNotedException();
    }

    public Binder Binder => map.Binder;

    /// <summary>The value, or the default. With neither, that is a fault.</summary>
    public T Get<T>(Key<T> key)
        where T : notnull => (T)(Ask(key) ?? throw Missing(key));

    public T? Find<T>(Key<T> key)
        where T : class => (T?)Ask(key);

    public T? Optional<T>(Key<T> key)
        where T : struct => (T?)Ask(key);

    public bool Has(Key key) => IndexOf(key) >= 0;

    /// <summary>The key's line, or the map's where the key is absent.</summary>
    public int LineOf(Key? key) => key is not null && IndexOf(key) is var index and >= 0 ? values[index].Line : map.Line;

    public FaultNotedException Fault(Key? key, string cause, string remedy) => map.Binder.Fault(LineOf(key), cause, remedy);

    /// <summary>Refuses the keys that nothing asked for: they would seem to have an effect, and have none.</summary>
    public void RefuseIdleKeys()
    {
        // In a swept map, a key may be there for the sake of another case.
        if (values.TrueForAll(value => value.Asked)
            || ((Mapping)map.Node).Entries.Any(entry => entry.Value is Scalar { Variable: not null }))
        {
            return;
        }

        FaultNotedException? fault = null;
        foreach (var (key, _, _, asked) in values)
        {
            if (!asked)
            {
                fault = Fault(key, $"'{key.Name}' has no meaning with the other settings of '{map.Key}'.", $"Remove it. {key.Help}");
            }
        }

        if (fault is not null) throw fault;
    }

    private void Read(Entry entry, IReadOnlyList<Key> keys)
    {
        var key = keys.FirstOrDefault(each => each.Name == entry.Key) ?? throw map.Binder.Fault(
            entry.Line, $"'{entry.Key}' is not a key of '{map.Key}'.", Spelling.Advice(entry.Key, keys.Select(each => each.Name)));
        var value = map.Inner(entry.Value, entry.Key, entry.Line);
        if (value.Node is not Scalar { IsNull: true }) values.Add((key, key.Read(value), entry.Line, false));
    }

    private int IndexOf(Key key)
    {
        var index = values.Count - 1;
        while (index >= 0 && values[index].Key != key) index--;
        return index;
    }

    private object? Ask(Key key)
    {
        if (IndexOf(key) is var index and >= 0)
        {
            values[index] = values[index] with { Asked = true };
            return values[index].Value;
        }

        if (key.DefaultNode is not { } node) return null;
        map.Binder.NoteDefault((Mapping)map.Node, new Entry(key.Name, node));
        return key.Read(map.Inner(node, key.Name));
    }

    private FaultNotedException Missing(Key key) => Fault(null, $"'{map.Key}' needs '{key.Name}'.", $"Add it. {key.Help}");
}
