using System.Text.Json.Nodes;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>A type of value in a study file: how to read it, and how to describe it to an editor.</summary>
internal abstract class Kind<T>
{
    /// <exception cref="FaultNotedException">The value is wrong.</exception>
    public abstract T Read(Value value);

    public abstract JsonObject Schema();

    /// <summary>A kind that is written as this one is, and converts what it reads.</summary>
    public Kind<TResult> Select<TResult>(Func<T, Value, TResult> convert) => Kinds.Of(value => convert(Read(value), value), Schema);

    /// <summary>A kind that reads <paramref name="word"/> as <paramref name="meaning"/>, and all else as this kind does.</summary>
    public Kind<T> Or(string word, T meaning) => Kinds.Of(
        value => value.Node is Scalar scalar && scalar.Text == word ? meaning : Read(value),
        () => Kinds.AnyOf(Schema(), new JsonObject { ["const"] = word }));
}
