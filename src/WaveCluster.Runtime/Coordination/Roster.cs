namespace WaveCluster.Runtime.Coordination;

/// <summary>A worker that the coordinator has heard from.</summary>
internal sealed class EnrolledWorker(WorkerProfile profile, object address)
{
    public WorkerProfile Profile { get; set; } = profile;

    public object Address { get; } = address;

    public long HeardAtTick { get; set; }

    /// <summary>The units that it holds, each with the tick at which it was handed out.</summary>
    public Dictionary<UnitId, long> Leases { get; } = [];

    /// <summary>The units for which its node lacked memory or disk.</summary>
    public HashSet<UnitId> FailedAt { get; } = [];

    public bool HasFreeSlot => Leases.Count < Profile.Slots;
}

/// <summary>Who holds which unit. It lives in memory only: a new coordinator learns it from the workers' requests.</summary>
internal sealed class Roster
{
    private readonly Dictionary<string, EnrolledWorker> workers = [];

    // After a failover or a lost message, two workers may hold the same unit.
    private readonly Dictionary<UnitId, int> holdersOfUnit = [];
    private readonly Dictionary<string, int> leasesOfStudy = [];

    public IReadOnlyCollection<EnrolledWorker> Workers => workers.Values;

    public EnrolledWorker? Find(string id) => workers.GetValueOrDefault(id);

    public EnrolledWorker Enrol(WorkerProfile profile, object address, long tick)
    {
        if (!workers.TryGetValue(profile.Id, out var worker))
        {
            worker = new EnrolledWorker(profile, address);
            workers.Add(profile.Id, worker);
        }

        worker.Profile = profile;
        worker.HeardAtTick = tick;
        return worker;
    }

    /// <summary>Its leases must have been released.</summary>
    public void Remove(EnrolledWorker worker) => workers.Remove(worker.Profile.Id);

    public bool IsHeld(UnitId unit) => holdersOfUnit.ContainsKey(unit);

    public int UnitsRunning(string study) => leasesOfStudy.GetValueOrDefault(study);

    /// <summary>The study's units that some worker holds.</summary>
    public IEnumerable<UnitId> UnitsOf(string study) =>
        UnitsRunning(study) == 0 ? [] : holdersOfUnit.Keys.Where(unit => unit.Study == study);

    public void Lease(EnrolledWorker worker, UnitId unit, long tick)
    {
        if (worker.Leases.TryAdd(unit, tick))
            Count(unit, +1);
    }

    /// <summary>False where the worker did not hold the unit.</summary>
    public bool Release(EnrolledWorker worker, UnitId unit)
    {
        if (!worker.Leases.Remove(unit))
            return false;

        Count(unit, -1);
        return true;
    }

    private void Count(UnitId unit, int change)
    {
        Add(holdersOfUnit, unit, change);
        Add(leasesOfStudy, unit.Study, change);
    }

    private static void Add<TKey>(Dictionary<TKey, int> counts, TKey key, int change)
        where TKey : notnull
    {
        counts[key] = counts.GetValueOrDefault(key) + change;
        if (counts[key] == 0)
            counts.Remove(key);
    }
}
