using System.Collections;
using System.Text;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>
/// The outcomes of a stage, each read from the blob store when it is taken. A stage makes its own copy of what it combines, so holding
/// them all here would double the memory that it needs.
/// </summary>
internal sealed class StoredOutcomes(IReadOnlyList<Outcome> outcomes, IBlobStore blobs, BlobGroup group) : IReadOnlyList<UnitOutcome>
{
    /// <summary>An outcome that the stage still holds is not read a second time.</summary>
    private readonly WeakReference<UnitOutcome>?[] taken = new WeakReference<UnitOutcome>?[outcomes.Count];

    public int Count => outcomes.Count;

    public UnitOutcome this[int index]
    {
        get
        {
            if (taken[index] is { } earlier && earlier.TryGetTarget(out var held))
                return held;

            var bytes = blobs.Unpack(group, outcomes[index].Payload);
            var outcome = outcomes[index].Failed ? UnitOutcome.Failed(Encoding.UTF8.GetString(bytes)) : UnitOutcome.Done(bytes);
            taken[index] = new WeakReference<UnitOutcome>(outcome);
            return outcome;
        }
    }

    public IEnumerator<UnitOutcome> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
