namespace WaveCluster.Metocean.LongTerm;

/// <summary>What a search of a sum was asked for, and what it found.</summary>
internal readonly record struct SolvedLevel(double Rate, double Tolerance, double Level)
{
    /// <summary>However many terms were kept, a grid that settled at one level is not trusted at rates below this share of its.</summary>
    private const double LeastShareOfRate = 1e-3;

    /// <summary>Whether the terms that the search left out are negligible at another level too.</summary>
    public bool Serves(double level, ITailSum sum)
    {
        if (!(level > Level)) return level == Level;

        // They are no larger at a higher level, but they may be a larger share. That share may grow to twice the default's.
        var leastShare = Math.Max(LeastShareOfRate, Tolerance / (2 * LongTermSum.DefaultTolerance));
        return sum.RateOfKeptTerms(level) >= leastShare * Rate;
    }
}
