using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>One class of grouped data, with its count or share.</summary>
public readonly record struct Bin(double Lower, double Centre, double Upper, double Weight);

/// <summary>Grouped data, in rising classes.</summary>
public sealed record Histogram(IReadOnlyList<Bin> Bins)
{
    public double Total => Bins.Sum(bin => bin.Weight);

    public int Occupied => Bins.Count(bin => bin.Weight > 0);

    /// <summary>With each class at its centre.</summary>
    public Moments Moments => Moments.Of([.. Bins.Select(bin => bin.Centre)], [.. Bins.Select(bin => bin.Weight)]);

    /// <summary>The upper edge of every occupied class but the last, with the share that lies above it.</summary>
    public PlottingPoints Points()
    {
        var occupied = Bins.Where(bin => bin.Weight > 0).ToArray();
        var total = Total;
        var above = new double[occupied.Length];
        for (var i = occupied.Length - 2; i >= 0; i--) above[i] = above[i + 1] + occupied[i + 1].Weight / total;
        return new PlottingPoints(Array.ConvertAll(occupied[..^1], bin => bin.Upper), above.AsMemory(..^1));
    }

    /// <summary>The root-mean-square error of the class probabilities.</summary>
    public double Rmse(Distribution distribution)
    {
        var total = Total;
        return Math.Sqrt(Bins.Average(bin => Math.Pow(distribution.Between(bin.Lower, bin.Upper) - bin.Weight / total, 2)));
    }

    /// <summary>The member of a family with the largest grouped likelihood, Σ n·ln(F(upper) − F(lower)).</summary>
    /// <param name="family">
    /// Makes a distribution from unbounded parameters of order one. The search avoids any for which it throws
    /// <see cref="ArgumentOutOfRangeException"/>.
    /// </param>
    /// <param name="start">The parameters to search from.</param>
    /// <param name="isFree">For each parameter, whether it is fitted or keeps its starting value.</param>
    public T MostLikely<T>(Func<double[], T> family, double[] start, bool[] isFree)
        where T : Distribution
    {
        var total = Total;
        T Member(double[] free)
        {
            var next = 0;
            return family([.. start.Select((value, i) => isFree[i] ? free[next++] : value)]);
        }

        double Deviance(double[] free)
        {
            T member;
            try
            {
                member = Member(free);
            }
            catch (ArgumentOutOfRangeException)
            {
                // A search that runs away can make a parameter overflow.
                return double.NaN;
            }

            return -Bins.Where(bin => bin.Weight > 0).Sum(bin => bin.Weight / total * Math.Log(member.Between(bin.Lower, bin.Upper)));
        }

        return Member(Minimum.Near(Deviance, [.. start.Where((_, i) => isFree[i])], "fit by grouped likelihood"));
    }
}
