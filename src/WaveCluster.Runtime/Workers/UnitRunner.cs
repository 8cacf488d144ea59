using System.Text;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>Runs one unit of any kind on the calling thread, from the order to the report.</summary>
/// <param name="fetch">Asks the coordinator; throws <see cref="ContentUnavailableException"/> where it does not answer.</param>
internal sealed class UnitRunner(string worker, JobCache cache, IBlobStore blobs, Func<FetchOutcomes, CancellationToken, OutcomePage> fetch)
{
    public string Worker => worker;

    /// <summary>How many times a step is tried, a <see cref="Pause"/> apart, before the unit is given back.</summary>
    public int Attempts { get; init; } = 60;

    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Never throws.</summary>
    public UnitReport Run(RunUnit order, CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            return order.Unit.Index == UnitId.Planning ? Plan(order, cancellation) : Compute(order, cancellation);
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            return new UnitReturned(worker, order.Unit, Cause: null);
        }
        catch (ContentUnavailableException error)
        {
            return new UnitReturned(worker, order.Unit, error.Message);
        }
        catch (Exception error) when (error is not DamagedDataException && MachineFault.Caused(error))
        {
            // The pause lets other units free what this one lacked.
            cancellation.WaitHandle.WaitOne(Pause);
            return new UnitReturned(worker, order.Unit, MachineFault.Describe(error)) { IsMachineFault = true };
        }
        catch (Exception error)
        {
            return new StudyBroke(worker, order.Unit, error.Message);
        }
    }

    private UnitRan Compute(RunUnit order, CancellationToken cancellation)
    {
        var outcome = FindOrRun(order, cancellation);
        var bytes = outcome.Failure is null ? outcome.Partial : Encoding.UTF8.GetBytes(outcome.Failure);
        var payload = WithRetries(() => blobs.Pack(new BlobGroup(order.Spec.SubmissionId, order.Unit.Stage), bytes), cancellation);
        return new UnitRan(worker, order.Unit, new Outcome(outcome.Failure is not null, payload));
    }

    private UnitOutcome FindOrRun(RunUnit order, CancellationToken cancellation)
    {
        T OnStage<T>(Func<IStage, T> use) => WithRetries(() => cache.WithStage(order, use, cancellation), cancellation);

        var key = OnStage(stage => stage.KeyOf(order.Unit.Index));
        if (key is not null && WithRetries(() => blobs.FindKept(key.Value), cancellation) is { } kept)
            return UnitOutcome.Done(kept);

        var outcome = OnStage(stage => UnitOutcome.Of(stage, order.Unit.Index, cancellation));
        return key is null || outcome.Failure is not null ? outcome : WithRetries(Keep, cancellation);

        UnitOutcome Keep()
        {
            blobs.Keep(key.Value, outcome.Partial);
            return outcome;
        }
    }

    private UnitReport Plan(RunUnit order, CancellationToken cancellation)
    {
        if (Outcomes(order, cancellation) is not { } outcomes)
            return new UnitReturned(worker, order.Unit, Cause: null);

        var plan = WithRetries(
            () => order.Unit.Stage == 0
                ? cache.WithJob(order, job => job.Begin(cancellation), cancellation)
                : cache.WithStage(order, stage => stage.Combine(outcomes, cancellation), cancellation),
            cancellation);
        var next = new BlobGroup(order.Spec.SubmissionId, order.Unit.Stage + 1);
        return WithRetries<UnitReport>(
            () => plan switch
            {
                Stage stage =>
                    new StagePlanned(worker, order.Unit, new StagePlan(stage.Groups, stage.UnitsToCome, blobs.Pack(next, stage.Content))),
                Finished end => new ArtifactMade(worker, order.Unit, blobs.Put(next, end.Content), end.FailedCases),
                _ => throw new NotSupportedException($"The plan {plan.GetType().Name} is of no known kind."),
            },
            cancellation);
    }

    /// <summary>Null where the coordinator has moved on, or has been replaced by one that is not that far.</summary>
    private StoredOutcomes? Outcomes(RunUnit order, CancellationToken cancellation)
    {
        var outcomes = new List<Outcome>(order.StageUnits);
        while (outcomes.Count < order.StageUnits)
        {
            var page = WithRetries(() => fetch(new FetchOutcomes(order.Unit, outcomes.Count), cancellation), cancellation).Outcomes;
            if (page.Count == 0)
                return null;

            outcomes.AddRange(page);
        }

        return new StoredOutcomes(outcomes, blobs, new BlobGroup(order.Spec.SubmissionId, order.Unit.Stage));
    }

    /// <summary>Repeats a step while the store or the coordinator is down, so that an outage does not waste minutes of work.</summary>
    private T WithRetries<T>(Func<T> step, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return step();
            }
            catch (ContentUnavailableException) when (attempt < Attempts)
            {
                cancellation.WaitHandle.WaitOne(Pause);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}
