using System.Runtime.InteropServices;
using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Extremes;

/// <summary>What another variable is at the peak of a storm of any size, as the largest storms of a record show it.</summary>
/// <param name="Points">The storms that have the variable, from the largest down.</param>
/// <param name="Quantile">Takes a storm's size, as its series has it, and a probability.</param>
internal sealed record Association(IReadOnlyList<(double Size, double Value)> Points, Func<double, double, double> Quantile)
{
    public const int LeastStorms = 5;

    /// <summary>No sea is so high in metres that a period of so many seconds would be too steep for it.</summary>
    private const double LongestPeriod = 100;

    /// <summary>A growing sea's period goes about as Hs^0.4. Above 0.5 it would grow ever less steep, which no storm does.</summary>
    private static readonly ExponentPrior PeriodByHs = new(Mean: 0.4, Sd: 0.15, Least: 0, Most: 0.5);

    /// <summary>A resonance holds the period where it is, and other responses may favour long or short waves.</summary>
    private static readonly ExponentPrior PeriodByResponse = new(Mean: 0.1, Sd: 0.3, Least: -0.5, Most: 0.5);

    /// <summary>Responses go as Hs or as its square, and less of their spread is owed to Hs where the period matters too.</summary>
    private static readonly ExponentPrior HsByResponse = new(Mean: 0.6, Sd: 0.4, Least: 0, Most: 1.5);

    /// <summary>Null where fewer than <see cref="LeastStorms"/> have the variable at their peak.</summary>
    public static Association? Of(RankedStorms storms, Variable variable)
    {
        var observations = storms.Series.Observations;
        PeriodKind? period = variable == Variable.Tp ? PeriodKind.Tp : variable == Variable.Tz ? PeriodKind.Tz : null;
        var column = observations.Record.Table[variable];
        double ValueIn(int row) =>
            period is { } kind ? observations.MeasuredPeriod(row, kind) : column.IsEmpty ? double.NaN : column.Span[row];

        var points = storms.InTails.Select(storm => (Size: storms.Sizes[storm.Index], Value: ValueIn(storm.PeakRow)))
            .Where(point => double.IsFinite(point.Value))
            .ToList();
        if (points.Count < LeastStorms)
            return null;

        if (variable.Kind == VariableKind.Direction)
            return OfDirections(points);

        // The priors of the power laws are those of the waves in their own storms, or in a response's.
        var isPowerLaw = storms.Series.HasCalms && Variable.OfWaves.Contains(variable) && points.TrueForAll(point => point.Value > 0);
        if (!isPowerLaw)
            return OfAnyVariable(points, variable.IsNeverNegativeIn(MemoryMarshal.ToEnumerable(column)));

        var isOfHs = storms.Ratio is null;
        return isOfHs && period is { } ofHs
            ? OfPeriodsByHs(points, ofHs)
            : new Association(points, new PowerLaw(points, period is null ? HsByResponse : PeriodByResponse).Quantile);
    }

    private static Association OfAnyVariable(List<(double Size, double Value)> points, bool isNeverNegative)
    {
        var law = new StraightLaw(points);
        var least = isNeverNegative ? 0 : double.NegativeInfinity;
        return new Association(points, (size, probability) => Math.Max(least, law.Quantile(size, probability)));
    }

    /// <summary>Directions are not extrapolated. They are ranked clockwise from the one opposite their mean.</summary>
    private static Association OfDirections(List<(double Size, double Value)> points)
    {
        var opposite = Circular.Mean(points.Select(point => point.Value)) + 180;
        double[] turns = [.. points.Select(point => Conventions.Bearing(point.Value - opposite)).Order()];
        return new Association(points, (_, probability) => Conventions.Bearing(opposite + Percentile.Of(turns, probability)));
    }

    /// <summary>No period is so short that its sea would pass both DNV's limiting steepness and the steepest storm seen.</summary>
    private static Association OfPeriodsByHs(List<(double Size, double Value)> points, PeriodKind kind)
    {
        var law = new PowerLaw(points, PeriodByHs);
        var allowance = Math.Max(1, points.Max(point => point.Size / SteepnessLimitedContour.HighestHs(point.Value, kind)));
        double Shortest(double hs) =>
            Roots.Between(period => allowance * SteepnessLimitedContour.HighestHs(period, kind) - hs, 0, LongestPeriod) ?? 0;
        return new Association(points, (hs, probability) => Math.Max(Shortest(hs), law.Quantile(hs, probability)));
    }
}
