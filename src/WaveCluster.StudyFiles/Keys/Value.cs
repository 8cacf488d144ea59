using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>One value to be read: a node that is no <c>$name</c>, and the key under which it stands.</summary>
/// <param name="Line">The line of the key, for faults that concern the value as a whole.</param>
internal readonly record struct Value(Node Node, string Key, int Line, Binder Binder)
{
    /// <summary>A fault quotes at most so many characters of a value, so that its message stays on one line.</summary>
    private const int LongestQuote = 60;

    /// <summary>A single value's own line, which is in the sweep if the value is swept. For a list or a map, the key's line.</summary>
    private int FaultLine => Node is Scalar { Line: > 0 } ? Node.Line : Line;

    /// <summary>A value within this one.</summary>
    public Value Inner(Node node, string? key = null, int? line = null) => new(Binder.Resolve(node), key ?? Key, line ?? Line, Binder);

    public FaultNotedException Fault(string cause, string remedy) => Binder.Fault(FaultLine, cause, remedy);

    /// <summary>Notes that the value is not what was expected, and gives the exception to throw because reading cannot go on.</summary>
    public FaultNotedException IsNot(string expected, string? remedy = null)
    {
        NoteIsNot(expected, remedy);
        return new FaultNotedException();
    }

    public void NoteIsNot(string expected, string? remedy = null)
    {
        var found = Node switch
        {
            Scalar { IsNull: true } => "empty",
            Scalar { Text.Length: > LongestQuote } scalar => $"'{scalar.Text[..LongestQuote]}…'",
            Scalar scalar => $"'{scalar.Text}'",
            Sequence list => list.Items.Count == 0 ? "an empty list" : "a list",
            _ => "a map",
        };
        Binder.NoteFault(FaultLine, $"'{Key}' is {found}.", remedy ?? $"It must be {expected}.");
    }
}
