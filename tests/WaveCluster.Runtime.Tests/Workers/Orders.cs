using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Workers;

internal static class Orders
{
    /// <summary>The order for a unit of a job's first stage.</summary>
    public static RunUnit For(FakeJob job, int index)
    {
        var stage = (Stage)job.Begin(CancellationToken.None);
        var spec = new StudySpec(job.Id, job.Name, "1.0", "first", "");
        return new RunUnit(new UnitId(job.Id, 1, 42, index), spec, new Payload(stage.State, null), WorkerKind.SeaState, stage.Units);
    }
}
