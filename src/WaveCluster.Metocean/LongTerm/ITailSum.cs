using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>A response summed over a list of sea states. A search for a level keeps only the terms that matter there.</summary>
internal interface ITailSum : IDisposable
{
    /// <summary>The level that is exceeded <paramref name="rate"/> times a year. It does not depend on earlier calls.</summary>
    /// <param name="tolerance">What is left out moves the level by less than this share of it.</param>
    /// <exception cref="Statistics.NotComputableException">No level is exceeded so often.</exception>
    double Solve(double rate, double tolerance);

    /// <summary>Whether the terms that the last <see cref="Solve"/> left out are negligible at this level too.</summary>
    bool KeptTermsSuffice(double level);

    double RateOfKeptTerms(double level);

    /// <summary>By the kept terms where they suffice, and otherwise by all. The same holds for the shares and the means.</summary>
    double RateAt(double level);

    /// <summary>Gives each sea state that matters with its share of the sum at a level.</summary>
    void VisitShares(double level, Action<SeaState, double> visit);

    /// <summary>The means of Hs and period, weighted by the shares.</summary>
    (double Hs, double Period) MeansAt(double level, PeriodKind kind);
}
