using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Clustering;

/// <summary>How this node's cluster stands against any other on the same database.</summary>
internal enum Standing
{
    Alone,
    Stronger,
    Weaker,
}

/// <summary>
/// Judges two clusters that use one database. Both sides read the same register, so they agree on which of them ends: the one with
/// fewer nodes there, or else the older, since the newer has taken over the journal.
/// </summary>
internal sealed class Rivalry
{
    /// <summary>Nodes say that they are present every second. One that has been silent for longer counts for neither side.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(3);

    /// <summary>A node that this cluster has removed ends by itself, so it is never counted as a rival.</summary>
    private readonly HashSet<(string Address, int Incarnation)> everMembers = [];

    /// <summary>The addresses of the rival nodes at the last judgement.</summary>
    public IReadOnlyList<string> Rivals { get; private set; } = [];

    public Standing Judge(IEnumerable<(string Address, int Incarnation)> members, IEnumerable<Presence> present)
    {
        everMembers.UnionWith(members);
        var active = present.Where(node => node.Age < LongestSilence).ToList();
        var ours = active.FindAll(node => everMembers.Contains((node.Address, node.Incarnation)));
        var theirs = active.FindAll(node => !everMembers.Contains((node.Address, node.Incarnation)));
        Rivals = theirs.ConvertAll(node => node.Address);
        if (theirs.Count == 0)
            return Standing.Alone;
        if (ours.Count != theirs.Count)
            return ours.Count > theirs.Count ? Standing.Stronger : Standing.Weaker;

        return ours.Min(node => node.Since) > theirs.Min(node => node.Since) ? Standing.Stronger : Standing.Weaker;
    }
}
