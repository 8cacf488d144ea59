using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace WaveCluster.Runtime.Coordination;

/// <summary>The outcomes of a study's current stage, and the units that are still to be handed out.</summary>
internal sealed class StageProgress
{
    private readonly Outcome?[] outcomes;
    private readonly int[] groupEnds;
    private readonly Dictionary<Requirement, UnitQueue> queues = [];
    private readonly Dictionary<int, int> attempts = [];

    public StageProgress(string submissionId, StageBegun begun)
    {
        Begun = begun;
        var state = begun.Plan.State;
        byte[] identity = [.. Encoding.UTF8.GetBytes($"{submissionId}/{begun.Number}/{state.Hash}"), .. state.Inline ?? []];
        Key = BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(identity));

        var units = 0;
        groupEnds = new int[begun.Plan.Groups.Count];
        foreach (var (place, group) in begun.Plan.Groups.Index())
        {
            var queue = QueueFor(new Requirement(group.Kind, group.Needs));
            queue.Total += group.Count;
            groupEnds[place] = units + group.Count;
            for (; units < groupEnds[place]; units++)
                queue.Waiting.Enqueue(units, units);
        }

        outcomes = new Outcome?[units];
        if (IsComplete)
            Requeue(UnitId.Planning);
    }

    public StageBegun Begun { get; }

    /// <summary>Differs between submissions, stages and states, so that a late report can never be taken for another unit's.</summary>
    public long Key { get; }

    public IReadOnlyList<Outcome?> Outcomes => outcomes;

    public IReadOnlyCollection<UnitQueue> Queues => queues.Values;

    public int Done { get; private set; }

    /// <summary>About how many bytes the outcomes take in the journal.</summary>
    public long OutcomeBytes { get; private set; }

    /// <summary>For each unit that has any, its attempts as <see cref="AttemptsCounted"/> defines them.</summary>
    public IReadOnlyDictionary<int, int> Attempts => attempts;

    public bool IsComplete => Done == outcomes.Length;

    public UnitId IdOf(int index) => new(Begun.Study, Begun.Number, Key, index);

    public bool Lacks(UnitId unit) => unit.StageKey == Key && Lacks(unit.Index);

    public int AttemptsAt(int index) => attempts.GetValueOrDefault(index);

    public void CountAttempts(int index, int count)
    {
        if (count > 0)
            attempts[index] = count;
        else
            attempts.Remove(index);
    }

    public void ForgetAttempts() => attempts.Clear();

    public Requirement RequirementOf(int index)
    {
        if (index == UnitId.Planning)
            return new Requirement(null, null);

        // The first group that ends past the index; empty groups share their end with the group before.
        var low = 0;
        var high = groupEnds.Length - 1;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (groupEnds[middle] > index)
                high = middle;
            else
                low = middle + 1;
        }

        var group = Begun.Plan.Groups[low];
        return new Requirement(group.Kind, group.Needs);
    }

    public void Commit(int index, Outcome outcome)
    {
        if (!Lacks(index))
            throw new InvalidOperationException($"Unit {IdOf(index)} of study {Begun.Study} is committed twice.");

        outcomes[index] = outcome;
        Done++;
        QueueFor(RequirementOf(index)).Done++;
        OutcomeBytes += outcome.Payload.EstimatedBytes();
        attempts.Remove(index);
        if (IsComplete)
            Requeue(UnitId.Planning);
    }

    public void Requeue(int index) => QueueFor(RequirementOf(index)).Waiting.Enqueue(index, index);

    /// <summary>Takes the lowest unit that a worker can run, preferring those that need something which few workers offer.</summary>
    /// <param name="isHeld">A unit that is held leaves the queue, and must be requeued if it is given up.</param>
    /// <param name="suits">A unit that does not suit this worker stays in the queue.</param>
    public int? Take(WorkerProfile worker, Func<UnitId, bool> isHeld, Func<int, bool> suits)
    {
        int? taken = null;
        var passedOver = new List<int>();
        while (taken is null && FirstQueueFor(worker) is { } queue)
        {
            var index = queue.Waiting.Dequeue();
            if (!Lacks(index) || isHeld(IdOf(index)))
                continue;
            if (suits(index))
                taken = index;
            else
                passedOver.Add(index);
        }

        passedOver.ForEach(Requeue);
        return taken;
    }

    private UnitQueue? FirstQueueFor(WorkerProfile worker) => queues.Values
        .Where(queue => queue.Waiting.Count > 0 && queue.Requirement.IsMetBy(worker))
        .MinBy(queue => (queue.Requirement.Needs is null, queue.Waiting.Peek()));

    private bool Lacks(int index) => index == UnitId.Planning ? IsComplete : (uint)index < outcomes.Length && outcomes[index] is null;

    private UnitQueue QueueFor(Requirement requirement)
    {
        if (!queues.TryGetValue(requirement, out var queue))
        {
            queue = new UnitQueue(requirement);
            queues.Add(requirement, queue);
        }

        return queue;
    }
}
