using System.Diagnostics;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Journal;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// Decides what a coordinator does on finding that another has taken the journal from it. Either it was frozen and has been
/// replaced, or a first seed that reached nobody has founded a second cluster. Results are safe in both cases; this ends the rivalry.
/// </summary>
internal sealed class Succession(string node, Func<bool> isAlone, Action stepDown, ILogger log) : IJournalWatcher
{
    /// <summary>Long enough for a node that was replaced to learn of it from the cluster.</summary>
    private static readonly TimeSpan Deference = TimeSpan.FromSeconds(20);

    private bool hasTakenOver;
    private Stopwatch? sinceSuperseded;
    private string? lastFailure;

    public bool MayTakeOver(string? previous)
    {
        if (!hasTakenOver || previous == node)
            return true;

        if (sinceSuperseded is null)
            log.Say(LogLevel.Warning, $"Node {previous} has taken over the journal. Nodes that share a database must have the same seeds.");
        if (isAlone())
        {
            stepDown();
            return false;
        }

        sinceSuperseded ??= Stopwatch.StartNew();
        return sinceSuperseded.Elapsed > Deference;
    }

    public void TookOver() => (hasTakenOver, sinceSuperseded, lastFailure) = (true, null, null);

    public void Failed(Exception cause)
    {
        var failure = cause.GetBaseException().Message;
        if (failure != lastFailure)
            log.Say(LogLevel.Warning, $"The journal cannot be used; the coordinator keeps trying. {failure}");
        lastFailure = failure;
    }
}
