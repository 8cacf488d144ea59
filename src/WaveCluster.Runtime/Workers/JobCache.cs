using System.Collections.Concurrent;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>Opens each job and stage once for all the slots of a node, and holds them only while their study runs.</summary>
internal sealed class JobCache(OpenJob open, IBlobStore blobs)
{
    private readonly ConcurrentDictionary<string, Once<IJob>> jobs = [];
    private readonly ConcurrentDictionary<long, Once<IStage>> stages = [];

    public T WithJob<T>(RunUnit order, Func<IJob, T> use, CancellationToken cancellation)
    {
        try
        {
            var job = jobs.GetOrAdd(order.Spec.SubmissionId, _ => new()).Get(() => open(order.Spec, cancellation));
            return use(job);
        }
        catch (Exception error) when (MachineFault.Caused(error))
        {
            // The next attempt gets a new job, which neither remembers the fault nor holds on to this one's memory.
            jobs.TryRemove(order.Spec.SubmissionId, out _);
            stages.TryRemove(order.Unit.StageKey, out _);
            throw;
        }
    }

    public T WithStage<T>(RunUnit order, Func<IStage, T> use, CancellationToken cancellation) =>
        WithJob(order, job => use(StageOf(job, order)), cancellation);

    public void Trim(KeepOnly keep)
    {
        foreach (var submissionId in jobs.Keys.Except(keep.SubmissionIds))
            jobs.TryRemove(submissionId, out _);
        foreach (var key in stages.Keys.Except(keep.StageKeys))
            stages.TryRemove(key, out _);
    }

    private IStage StageOf(IJob job, RunUnit order)
    {
        IStage Open()
        {
            using var state = blobs.OpenPayload(new BlobGroup(order.Spec.SubmissionId, order.Unit.Stage), order.State);
            return job.Open(state);
        }

        return stages.GetOrAdd(order.Unit.StageKey, _ => new()).Get(Open);
    }

    /// <summary>Unlike <see cref="Lazy{T}"/>, it tries again after an exception.</summary>
    private sealed class Once<T>
        where T : class
    {
        private readonly Lock gate = new();
        private T? value;

        public T Get(Func<T> make)
        {
            lock (gate)
                return value ??= make();
        }
    }
}
