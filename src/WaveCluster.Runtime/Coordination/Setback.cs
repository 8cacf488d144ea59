namespace WaveCluster.Runtime.Coordination;

/// <summary>Why a unit came back without a result, where something went wrong.</summary>
/// <param name="SpendsAttempt">Whether the unit itself may have been the cause.</param>
internal sealed record Setback(string Cause, bool SpendsAttempt)
{
    public static Setback MessageLost { get; } = new("A message was lost.", SpendsAttempt: false);

    public static Setback WorkerSilent { get; } = new("Its worker fell silent.", SpendsAttempt: false);

    public static Setback NodeLost { get; } = new("Its node was lost.", SpendsAttempt: true);
}
