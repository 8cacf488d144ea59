using WaveCluster.Metocean.LongTerm;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Responses;

/// <summary>What a sea state does to a structure, or the waves themselves. Immutable, and safe to share between threads.</summary>
public abstract class Response
{
    /// <summary>The family of its short-term distribution, which is the same in every sea state.</summary>
    public abstract Law Law { get; }

    /// <summary>What to tell the user where a result rests on sea states in which <see cref="IsStretched"/>.</summary>
    public virtual Caveat? StretchCaveat => null;

    /// <summary>Whether it reads a variable such as wind. It then acts in a calm too, and a low sea may carry its extremes.</summary>
    internal virtual bool ReadsFurtherVariables => false;

    /// <summary>
    /// The responses that it is for a share of the time each, in every sea state, as a ship's is at several headings. None for most. A
    /// long-term sum adds those up, and <see cref="In"/> gives the worst of them.
    /// </summary>
    internal virtual IReadOnlyList<(Response Response, double Share)> Parts => [];

    /// <exception cref="NotComputableException">The response has no valid distribution there.</exception>
    public abstract ShortTerm In(SeaState sea);

    /// <summary>Whether the response is used here beyond what it was made for.</summary>
    public virtual bool IsStretched(SeaState sea) => false;

    /// <summary>
    /// A distribution that exceeds every positive level at least as often as the response does in any sea state that is no worse than
    /// <paramref name="worst"/>: with no greater Hs or duration, no shorter periods, and a Tp up to <paramref name="longestTp"/>.
    /// It lets a long-term sum skip calm seas with a proven error. Null where none is known.
    /// </summary>
    internal virtual ShortTerm? Envelope(SeaState worst, double longestTp) => null;

    /// <summary>Whether there is a response at all in a sea of this height.</summary>
    internal bool ActsIn(double hs) => hs > 0 || ReadsFurtherVariables;

    /// <summary>
    /// The distribution from which a search over a range of sea states starts: that of the highest sea, or the one with the highest mode
    /// where the waves do not decide.
    /// </summary>
    internal ShortTerm Leading(SeaStates states, int start, int end)
    {
        if (ReadsFurtherVariables)
            return Enumerable.Range(start, end - start).Select(i => In(states[i])).MaxBy(term => term.Mode);

        var highest = start;
        for (var i = start; i < end; i++) highest = states.Hs[i] > states.Hs[highest] ? i : highest;
        return In(states[highest]);
    }

    /// <summary>
    /// Writes the distributions of a range of sea states, in whole vectors, to the same places in <paramref name="terms"/>.
    /// </summary>
    internal virtual void Fill(SeaStates states, int start, int end, Terms terms)
    {
        for (var i = start; i < end; i++)
        {
            Cancellation.ThrowIfRequested(i);
            terms.Set(i, In(states[i]));
        }
    }
}
