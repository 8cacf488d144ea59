namespace WaveCluster.Work;

/// <summary>Runs a job on the calling thread with no journal: the reference that every other way of running must match.</summary>
public static class SequentialExecutor
{
    public static Finished Run(IJob job, CancellationToken cancellation = default)
    {
        var plan = job.Begin(cancellation);
        while (plan is Stage next)
        {
            var stage = job.Open(next.Content.OpenRead());
            var outcomes = Enumerable.Range(0, next.Units).Select(unit => UnitOutcome.Of(stage, unit, cancellation)).ToList();
            plan = stage.Combine(outcomes, cancellation);
        }

        return (Finished)plan;
    }
}
