using WaveCluster.Metocean.Readers;
using WaveCluster.StudyFiles.Inputs;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>Turns the nodes of one case into settings, and collects the faults of all cases. For one thread at a time.</summary>
/// <param name="valueOf">The value of a <c>$name</c> in the current case.</param>
internal sealed class Binder(string file, InputCatalogue inputs, Func<string, Node> valueOf)
{
    private readonly HashSet<InputFault> faults = [];

    public InputCatalogue Inputs => inputs;

    /// <summary>Each fault once. Those of the study file come before those of its data files, and then they go by line.</summary>
    public IReadOnlyList<InputFault> Faults => [.. faults.OrderBy(fault => fault.File != file).ThenBy(fault => fault.Line)];

    /// <summary>Where set, receives the defaults that each map was given.</summary>
    public Dictionary<Mapping, List<Entry>>? Defaults { get; set; }

    /// <summary>The node itself, or its value in the current case where it is a <c>$name</c>.</summary>
    public Node Resolve(Node node) => node is Scalar { Variable: { } name } ? valueOf(name) : node;

    /// <summary>A node on one line, with every <c>$name</c> in it replaced.</summary>
    public string TextOf(Node node) => Resolve(node) switch
    {
        Sequence list => $"[{string.Join(", ", list.Items.Select(TextOf))}]",
        Mapping map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{entry.Key}: {TextOf(entry.Value)}"))}}}",
        var scalar => ((Scalar)scalar).Text,
    };

    public void NoteDefault(Mapping map, Entry entry)
    {
        if (Defaults is null)
            return;

        Defaults.TryAdd(map, []);
        Defaults[map].Add(entry);
    }

    /// <summary>Notes a fault after which reading goes on.</summary>
    /// <param name="line">0 where the fault has none.</param>
    public void NoteFault(int line, string cause, string remedy) => faults.Add(new InputFault(file, line > 0 ? line : null, cause, remedy));

    public void NoteFaults(IEnumerable<InputFault> found) => faults.UnionWith(found);

    /// <summary>Notes a fault, and gives the exception to throw because reading cannot go on.</summary>
    public FaultNotedException Fault(int line, string cause, string remedy)
    {
        NoteFault(line, cause, remedy);
        return new FaultNotedException();
    }

    /// <summary>Reads one part of a study. A fault in it is noted, and does not end the reading of the other parts.</summary>
    /// <returns>Whether the part was sound.</returns>
    public bool TryRead(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (FaultNotedException)
        {
            return false;
        }
        catch (InputException error)
        {
            NoteFaults(error.Faults);
            return false;
        }
    }

    /// <summary>As <see cref="TryRead"/>, for a part that gives a value. Null where the part has a fault.</summary>
    public T? ReadOrNull<T>(Func<T?> read)
        where T : class
    {
        T? value = null;
        TryRead(() => value = read());
        return value;
    }

    public void ThrowIfFaulty()
    {
        if (faults.Count > 0)
            throw new InputException(Faults);
    }
}
