using WaveCluster.Metocean.LongTerm.Blocks;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>The sea states of a site, and how many of each come in a year. Immutable, and safe to share between threads.</summary>
public abstract class Climate
{
    /// <summary>Whether <see cref="At"/> is a quadrature, which a sum must refine until it settles.</summary>
    internal abstract bool IsQuadrature { get; }

    /// <summary>Set for a climate that serves one response only, whose sum has been made in blocks.</summary>
    internal virtual PartialSums? PartialSums => null;

    /// <summary>The sea states, with a quadrature's steps in Hs and period halved so many times.</summary>
    internal abstract StateList At(int hsHalvings, int periodHalvings);
}
