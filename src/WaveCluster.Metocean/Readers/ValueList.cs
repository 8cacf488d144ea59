using System.Collections.ObjectModel;

namespace WaveCluster.Metocean.Readers;

/// <summary>A list that equals any other with the same items, so that options which hold one can be compared.</summary>
internal sealed class ValueList<T>(IEnumerable<T> items) : ReadOnlyCollection<T>([.. items])
{
    public static ValueList<T> None { get; } = new([]);

    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count == 0 ? 0 : HashCode.Combine(Count, this[0]);
}
