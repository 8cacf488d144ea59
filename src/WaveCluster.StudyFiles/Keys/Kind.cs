using System.Text.Json.Nodes;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>One value to be read: a node that is no <c>$name</c>, and the key under which it stands.</summary>
/// <param name="Line">Of the key, for faults that concern the value as a whole.</param>
internal readonly record struct Value(Node Node, string Key, int Line, Binder Binder)
{
    private const int LongestQuote = 60;

    /// <summary>That of a single value itself, which in a swept one is a line of the sweep.</summary>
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

/// <summary>A type of value in a study file: how to read it, and how to describe it to an editor.</summary>
internal abstract class Kind<T>
{
    /// <exception cref="FaultNotedException">The value is wrong.</exception>
    public abstract T Read(Value value);

    public abstract JsonObject Schema();

    public Kind<TResult> Select<TResult>(Func<T, Value, TResult> convert) => Kinds.Of(value => convert(Read(value), value), Schema);

    /// <summary>The same, or for a single word one of some other values.</summary>
    public Kind<T> Or(string word, T meaning) => Kinds.Of(
        value => value.Node is Scalar scalar && scalar.Text == word ? meaning : Read(value),
        () => Kinds.AnyOf(Schema(), new JsonObject { ["const"] = word }));
}
