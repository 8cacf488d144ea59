using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>
/// A map whose values have each been read without fault. It notes which keys are asked for, so that idle ones can be refused.
/// </summary>
internal sealed class Section
{
    private readonly Value place;
    private readonly Mapping map;
    private readonly IReadOnlyList<Key> keys;
    private readonly List<GivenKey> given = [];

    /// <summary>The keys that were asked for and had a value, be it their default.</summary>
    private readonly List<Key> used = [];

    /// <param name="ignored">A key that the caller has dealt with.</param>
    /// <exception cref="FaultNotedException">A key is unknown or missing, or a value is wrong. All such faults are noted first.</exception>
    public Section(Value place, IReadOnlyList<Key> keys, string? ignored = null)
    {
        this.place = place;
        this.keys = keys;
        map = place.Node as Mapping ?? throw place.IsNot("a map of keys and values");

        var isSound = true;
        foreach (var entry in map.Entries)
        {
            if (entry.Key != ignored)
                isSound &= Binder.TryRead(() => Read(entry));
        }

        foreach (var key in keys)
        {
            if (key.Required && !IsWritten(key))
            {
                NoteMissing(key);
                isSound = false;
            }
        }

        if (!isSound)
            throw new FaultNotedException();
    }

    /// <summary>The key under which the map stands.</summary>
    public string Name => place.Key;

    public Binder Binder => place.Binder;

    /// <summary>The value, or the default. With neither, that is a fault.</summary>
    public T Get<T>(Key<T> key)
        where T : notnull
    {
        if (Ask(key) is { } value)
            return (T)value;

        NoteMissing(key);
        throw new FaultNotedException();
    }

    /// <summary>The value, or the default, or else null.</summary>
    public T? Find<T>(Key<T> key)
        where T : class => (T?)Ask(key);

    /// <summary>The same for a number or another value type.</summary>
    public T? Optional<T>(Key<T> key)
        where T : struct => (T?)Ask(key);

    /// <summary>Whether the study gives the key. This does not count as asking for it.</summary>
    public bool Has(Key key) => Given(key) is not null;

    /// <summary>The key's line, or the map's where the key is absent.</summary>
    public int LineOf(Key? key) => Given(key)?.Line ?? place.Line;

    public FaultNotedException Fault(Key? key, string cause, string remedy) => Binder.Fault(LineOf(key), cause, remedy);

    /// <summary>The keys that have been asked for, in the order of their declaration, with their values in the current case.</summary>
    public IEnumerable<(Key Key, string Text)> UsedKeys() =>
        keys.Where(used.Contains).Select(key => (key, Binder.TextOf(Given(key)?.Node ?? key.DefaultNode!)));

    /// <summary>Refuses the keys that nothing asked for: they would seem to have an effect, and have none.</summary>
    public void RefuseIdleKeys()
    {
        var idle = given.FindAll(each => !used.Contains(each.Key));

        // In a swept map, a key may be there for the sake of another case.
        if (idle.Count == 0 || map.Entries.Any(entry => entry.Value is Scalar { Variable: not null }))
            return;

        foreach (var (key, _, _, line) in idle)
            Binder.NoteFault(line, $"'{key.Name}' has no meaning with the other settings of '{Name}'.", $"Remove it. {key.Help}");
        throw new FaultNotedException();
    }

    private bool IsWritten(Key key) => map[key.Name] is { } node && Binder.Resolve(node) is not Scalar { IsNull: true };

    private void Read(Entry entry)
    {
        var key = keys.FirstOrDefault(each => each.Name == entry.Key) ?? throw Binder.Fault(
            entry.Line, $"'{entry.Key}' is not a key of '{Name}'.", Spelling.Advice(entry.Key, keys.Select(each => each.Name)));
        var value = place.Inner(entry.Value, entry.Key, entry.Line);
        if (value.Node is not Scalar { IsNull: true })
            given.Add(new GivenKey(key, key.Read(value), value.Node, entry.Line));
    }

    private GivenKey? Given(Key? key)
    {
        foreach (var each in given)
        {
            if (each.Key == key)
                return each;
        }

        return null;
    }

    private object? Ask(Key key)
    {
        if (Given(key) is { } found)
        {
            used.Add(key);
            return found.Value;
        }

        if (key.DefaultNode is not { } node)
            return null;

        used.Add(key);
        Binder.NoteDefault(map, new Entry(key.Name, node));
        return key.Read(place.Inner(node, key.Name));
    }

    private void NoteMissing(Key key) => Binder.NoteFault(place.Line, $"'{Name}' needs '{key.Name}'.", $"Add it. {key.Help}");

    private sealed record GivenKey(Key Key, object Value, Node Node, int Line);
}
