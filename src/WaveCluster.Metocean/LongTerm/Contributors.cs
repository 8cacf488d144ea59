using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>The sea states that carry a long-term value: their mean Hs and period, weighted by their shares of the sum.</summary>
/// <param name="Stretched">The share from sea states in which the response <see cref="Response.IsStretched"/>.</param>
public readonly record struct Contributors(double Hs, double Period, double Stretched)
{
    /// <summary>The sea state with the largest share. Null where the sum does not tell.</summary>
    internal SeaState? Leading { get; init; }

    /// <param name="visitShares">Gives each sea state with its share.</param>
    public static Contributors Of(Action<Action<SeaState, double>> visitShares, Response response, PeriodKind kind)
    {
        var hs = 0.0;
        var period = 0.0;
        var stretched = 0.0;
        var largestShare = 0.0;
        SeaState? leading = null;
        var mayStretch = response.StretchCaveat is not null;
        visitShares((sea, share) =>
        {
            hs += share * sea.Hs;
            period += share * sea.Period(kind);
            if (mayStretch && response.IsStretched(sea)) stretched += share;
            if (!(share > largestShare)) return;

            largestShare = share;
            leading = sea;
        });
        return new Contributors(hs, period, stretched) { Leading = leading };
    }
}
