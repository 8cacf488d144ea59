using System.Diagnostics;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Journal;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// Decides what a coordinator does on finding that another has taken the journal from it. Either it was frozen and has been replaced,
/// or there is a rival cluster. Results are safe in both cases, and it waits to learn which it is.
/// </summary>
/// <param name="explain">Puts a failure of the journal into words.</param>
internal sealed class Succession(string node, Func<bool> isAlone, Action stepDown, Func<Exception, string> explain, ILogger log)
    : IJournalWatcher
{
    private bool hasTakenOver;
    private volatile bool hasOutlivedRival;
    private Stopwatch? sinceSuperseded;
    private string? lastFailure;

    /// <summary>Long enough for a node that was replaced to learn of it from the cluster, and for a weaker rival to end.</summary>
    public TimeSpan Deference { get; init; } = TimeSpan.FromSeconds(20);

    public void RivalEnded() => hasOutlivedRival = true;

    public bool MayTakeOver(string? previous)
    {
        if (!hasTakenOver || previous == node || hasOutlivedRival)
            return true;

        if (sinceSuperseded is null)
            log.Say(LogLevel.Warning, $"Node {previous} has taken over the journal. This node waits to see which of them stays.");
        sinceSuperseded ??= Stopwatch.StartNew();
        if (sinceSuperseded.Elapsed < Deference)
            return false;
        if (!isAlone())
            return true;

        // The other may be a cluster of release 1, which the register does not show. A node that is on its own gives way to it.
        stepDown();
        return false;
    }

    public void TookOver()
    {
        hasTakenOver = true;
        hasOutlivedRival = false;
        sinceSuperseded = null;
        lastFailure = null;
    }

    public void Failed(Exception cause)
    {
        var failure = explain(cause);
        if (failure != lastFailure)
            log.Say(LogLevel.Warning, $"{failure} The coordinator keeps trying.");
        lastFailure = failure;
    }
}
