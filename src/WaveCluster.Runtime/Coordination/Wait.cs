namespace WaveCluster.Runtime.Coordination;

/// <summary>What a running study with no unit under way is waiting for.</summary>
internal enum WaitingFor
{
    /// <summary>There are workers that could run its units, but they are busy.</summary>
    FreeSlot,

    /// <summary>No worker may run the study: there is none, or none with its engine version and kind of processor.</summary>
    MatchingWorker,

    /// <summary>Some workers may run the study, but none has the role or the offer that its remaining units need.</summary>
    RoleOrOffer,
}

/// <param name="Explanation">For the user.</param>
internal sealed record Wait(WaitingFor For, string Explanation)
{
    /// <summary>Whether the study will wait until a suitable node joins, however many slots come free.</summary>
    public bool IsStalled => For != WaitingFor.FreeSlot;
}
