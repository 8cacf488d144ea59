using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>The outcomes of a study's current stage, and the units that are still to be handed out.</summary>
internal sealed class StageProgress
{
    private const string NoNeeds = "";

    private readonly Outcome?[] outcomes;
    private readonly int[] groupEnds;
    private readonly Dictionary<string, PriorityQueue<int, int>> queues = new() { [NoNeeds] = new() };

    public StageProgress(string locker, StageBegun begun)
    {
        Begun = begun;
        byte[] identity = [.. Encoding.UTF8.GetBytes($"{locker}/{begun.Number}/{begun.Plan.State.Hash}"), .. begun.Plan.State.Inline ?? []];
        Key = BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(identity));

        var units = 0;
        groupEnds = new int[begun.Plan.Groups.Count];
        for (var group = 0; group < groupEnds.Length; group++)
        {
            var queue = QueueFor(begun.Plan.Groups[group].Needs);
            for (groupEnds[group] = units + begun.Plan.Groups[group].Count; units < groupEnds[group]; units++)
                queue.Enqueue(units, units);
        }

        outcomes = new Outcome?[units];
        if (IsComplete)
            Requeue(UnitId.Planning);
    }

    public StageBegun Begun { get; }

    /// <summary>Differs between submissions, stages and states, so that a late report can never be taken for another unit's.</summary>
    public long Key { get; }

    public IReadOnlyList<Outcome?> Outcomes => outcomes;

    public int Done { get; private set; }

    /// <summary>About how many bytes the outcomes take in the journal.</summary>
    public long Weight { get; private set; }

    /// <summary>How many workers have died under each unit.</summary>
    public Dictionary<int, int> Deaths { get; } = [];

    public bool IsComplete => Done == outcomes.Length;

    public UnitId IdOf(int index) => new(Begun.Study, Begun.Number, Key, index);

    public bool Lacks(UnitId unit) => unit.StageKey == Key && Lacks(unit.Index);

    /// <summary>Null for the planning unit.</summary>
    public UnitGroup? GroupOf(int index)
    {
        if (index == UnitId.Planning)
            return null;

        // The first group that ends past the index; empty groups share their end with the group before.
        var (low, high) = (0, groupEnds.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = groupEnds[middle] > index ? (low, middle) : (middle + 1, high);
        }

        return Begun.Plan.Groups[low];
    }

    public void Commit(int index, Outcome outcome)
    {
        if (!Lacks(index))
            throw new InvalidOperationException($"Unit {IdOf(index)} of study {Begun.Study} is committed twice.");

        outcomes[index] = outcome;
        Done++;
        Weight += outcome.Payload.Weight();
        Deaths.Remove(index);
        if (IsComplete)
            Requeue(UnitId.Planning);
    }

    public void Requeue(int index) => QueueFor(GroupOf(index)?.Needs).Enqueue(index, index);

    /// <summary>Takes the lowest unit that a worker can run, preferring those that only some workers can.</summary>
    /// <param name="isHeld">A unit that is held leaves the queue, and must be requeued if it is given up.</param>
    /// <param name="suits">A unit that does not suit this worker stays in the queue.</param>
    public int? Take(IReadOnlyList<string> offers, Func<UnitId, bool> isHeld, Func<int, bool> suits)
    {
        foreach (var needs in offers.Append(NoNeeds))
        {
            if (!queues.TryGetValue(needs, out var queue))
                continue;

            int? taken = null;
            var passedOver = new List<int>();
            while (taken is null && queue.TryDequeue(out var index, out _))
            {
                if (!Lacks(index) || isHeld(IdOf(index)))
                    continue;
                if (suits(index))
                    taken = index;
                else
                    passedOver.Add(index);
            }

            passedOver.ForEach(Requeue);
            if (taken is not null)
                return taken;
        }

        return null;
    }

    /// <summary>What the units that are not yet done need of an engine.</summary>
    public IEnumerable<string> OpenNeeds() =>
        queues.Where(queue => queue.Key != NoNeeds && queue.Value.UnorderedItems.Any(item => Lacks(item.Element)))
            .Select(queue => queue.Key);

    private bool Lacks(int index) => index == UnitId.Planning ? IsComplete : (uint)index < outcomes.Length && outcomes[index] is null;

    private PriorityQueue<int, int> QueueFor(string? needs) =>
        queues.TryGetValue(needs ?? NoNeeds, out var queue) ? queue : queues[needs!] = new();
}
