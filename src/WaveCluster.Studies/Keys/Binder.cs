using WaveCluster.Metocean.Readers;
using WaveCluster.Studies.Inputs;
using WaveCluster.Studies.Yaml;

namespace WaveCluster.Studies.Keys;

/// <summary>Ends the reading of a value whose fault the <see cref="Binder"/> has noted.</summary>
internal sealed class FaultNotedException : Exception;

/// <summary>Turns the nodes of one case into settings, and collects the faults of all cases. For one thread at a time.</summary>
/// <param name="valueOf">The value of a <c>$name</c> in the current case.</param>
internal sealed class Binder(string file, InputCatalogue inputs, Func<string, Node> valueOf)
{
    private readonly HashSet<InputFault> faults = [];

    public InputCatalogue Inputs => inputs;

    /// <summary>Each only once, in the order of the file.</summary>
    public IReadOnlyList<InputFault> Faults => [.. faults.OrderBy(fault => fault.File != file).ThenBy(fault => fault.Line)];

    /// <summary>Where set, receives the defaults that each map was given.</summary>
    public Dictionary<Mapping, List<Entry>>? Defaults { get; set; }

    public Node Resolve(Node node) => node is Scalar { Variable: { } name } ? valueOf(name) : node;

    public void NoteDefault(Mapping map, Entry entry)
    {
        if (Defaults is null) return;
        Defaults.TryAdd(map, []);
        Defaults[map].Add(entry);
    }

    /// <summary>Notes a fault, and gives the exception to throw where reading cannot go on.</summary>
    public FaultNotedException Fault(int line, string cause, string remedy) =>
        Fault([new InputFault(file, line > 0 ? line : null, cause, remedy)]);

    public FaultNotedException Fault(IEnumerable<InputFault> found)
    {
        faults.UnionWith(found);
        return new FaultNotedException();
    }

    /// <summary>Runs a step, and says whether it ended without a fault.</summary>
    public bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (FaultNotedException)
        {
            return false;
        }
        catch (InputException error)
        {
            Fault(error.Faults);
            return false;
        }
    }

    public void ThrowIfFaulty()
    {
        if (faults.Count > 0) throw new InputException(Faults);
    }
}
