namespace WaveCluster.Work;

/// <summary>A unit's partial result, or why it has none. A failed unit fails its own cases, not the job.</summary>
public sealed record UnitOutcome
{
    private UnitOutcome(byte[] partial, string? failure)
    {
        Partial = partial;
        Failure = failure;
    }

    /// <summary>Empty where the unit failed.</summary>
    public byte[] Partial { get; }

    public string? Failure { get; }

    public static UnitOutcome Done(byte[] partial) => new(partial, null);

    public static UnitOutcome Failed(string cause) => new([], cause);

    /// <summary>
    /// Runs a unit, as every executor does. An exception is the unit's failure, unless it is a cancellation, a
    /// <see cref="MachineFault"/> or a refusal of the whole job.
    /// </summary>
    public static UnitOutcome Of(IStage stage, int unit, CancellationToken cancellation)
    {
        try
        {
            return Done(stage.Run(unit, cancellation));
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested && IsUnitsOwn(error))
        {
            return Failed(error.Message);
        }
    }

    private static bool IsUnitsOwn(Exception error) => error is not InvalidJobException && !MachineFault.Caused(error);
}
