using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Simulation;

/// <summary>What a variable of a record is in seas of any height: its median in classes of Hs, and its range about that.</summary>
internal sealed class VariableGivenHs
{
    /// <summary>Classes are joined, from the highest down, until each has so many rows.</summary>
    public const int LeastRowsInClass = 50;

    /// <summary>A class is at least this share of the record's largest Hs wide.</summary>
    private const double LeastClassShare = 1.0 / 16;

    /// <summary>The range leaves out this share of a class at each end. An extreme response comes from about so far out.</summary>
    private const double RangeTail = 1e-3;

    /// <summary>A value is rounded to the largest power of ten that is under this share of the variable's standard deviation.</summary>
    private const double RoundingShare = 0.1;

    private const int MostDecimals = 15;

    /// <summary>For each class, by rising Hs: its median Hs and value, and the distance from that to each end of its range.</summary>
    private readonly double[] heights, medians, below, above;

    private readonly bool isMagnitude;
    private readonly Func<double, double> aboveHighestClass;
    private readonly int decimals;

    /// <param name="rows"><see cref="LeastRowsInClass"/> or more, by falling Hs.</param>
    private VariableGivenHs(Variable variable, (double Hs, double Value)[] rows)
    {
        Variable = variable;
        var classes = ClassesOf(rows);
        var sorted = classes.ConvertAll(members => members.Select(row => row.Value).Order().ToArray());
        heights = [.. classes.Select(members => members.Select(row => row.Hs).Median())];
        medians = [.. sorted.Select(values => IsDirection ? Circular.Mean(values) : Percentile.Of(values, 0.5))];
        below = [.. sorted.Zip(medians, (values, median) => median - Percentile.Of(values, RangeTail))];
        above = [.. sorted.Zip(medians, (values, median) => Percentile.Of(values, 1 - RangeTail) - median)];
        isMagnitude = variable.IsNeverNegativeIn(rows.Select(row => row.Value));
        aboveHighestClass = TrendOfUpperClasses();

        var deviation = rows.Select(row => row.Value).PopulationStandardDeviation();
        decimals = IsDirection ? 0 : (int)Math.Clamp(-Math.Floor(Math.Log10(RoundingShare * deviation)), 0, MostDecimals);
    }

    public Variable Variable { get; }

    public bool IsDirection => Variable.Kind == VariableKind.Direction;

    /// <summary>From the rows of a record that have all of some variables, whatever their month or sector.</summary>
    /// <exception cref="NotComputableException">There are too few such rows.</exception>
    public static VariableGivenHs[] Of(SeaRecord record, IReadOnlyList<Variable> variables)
    {
        var table = record.Table;
        ReadOnlyMemory<double>[] columns = [.. variables.Select(variable => table[variable])];
        var falling = Enumerable.Range(0, record.Count)
            .Where(row => Array.TrueForAll(columns, column => !column.IsEmpty && double.IsFinite(column.Span[row])))
            .OrderByDescending(row => record.Hs.Span[row])
            .ToArray();
        NotComputableException.ThrowIfFewer(
            falling.Length,
            LeastRowsInClass,
            $"sea states with {string.Join(" and ", variables.Select(variable => variable.Name))}",
            "Use a longer record, or fewer 'variables'.");
        return
        [
            .. variables.Zip(columns, (variable, column) =>
                new VariableGivenHs(variable, Array.ConvertAll(falling, row => (record.Hs.Span[row], column.Span[row])))),
        ];
    }

    /// <summary>
    /// The median, linear between the classes and carried on above the highest. A direction is the circular mean of the nearest class.
    /// </summary>
    public double Associated(double hs)
    {
        if (!IsDirection)
            return Rounded(hs > heights[^1] ? aboveHighestClass(hs) : Interpolation.Linear(heights, medians, hs));

        var (lower, upper, share) = Interpolation.Locate(heights, hs);
        return Conventions.Bearing(Rounded(medians[share < 0.5 ? lower : upper]));
    }

    /// <summary>The ends of its range, which has the width of the highest class above that class. Not for a direction.</summary>
    public (double Low, double High) Range(double hs) =>
        (Rounded(Associated(hs) - Interpolation.Linear(heights, below, hs)),
            Rounded(Associated(hs) + Interpolation.Linear(heights, above, hs)));

    /// <returns>By rising Hs. Rows of equal Hs are in one class.</returns>
    private static List<(double Hs, double Value)[]> ClassesOf((double Hs, double Value)[] falling)
    {
        var classes = new List<(double Hs, double Value)[]>();
        var width = LeastClassShare * falling[0].Hs;
        var start = 0;
        while (start < falling.Length)
        {
            var end = start + LeastRowsInClass;
            var lowest = Math.Min(falling[end - 1].Hs, falling[start].Hs - width);
            while (end < falling.Length && falling[end].Hs >= lowest)
                end++;
            if (falling.Length - end < LeastRowsInClass)
                end = falling.Length;

            classes.Insert(0, falling[start..end]);
            start = end;
        }

        return classes;
    }

    /// <summary>
    /// Goes on from the highest class as the upper half of the classes do. A magnitude that grows follows a power of Hs, at most the
    /// first, and anything else a straight line.
    /// </summary>
    private Func<double, double> TrendOfUpperClasses()
    {
        var upperHalf = ((heights.Length - 1) / 2)..;
        var upperHeights = heights[upperHalf];
        var upperMedians = medians[upperHalf];
        var slope = heights.Length < 2 ? 0 : Fit.Line(upperHeights, upperMedians).B;
        if (!(isMagnitude && slope > 0 && upperHeights[0] > 0 && upperMedians.Min() > 0))
            return hs => medians[^1] + slope * (hs - heights[^1]);

        var exponent = Fit.Line(Array.ConvertAll(upperHeights, Math.Log), Array.ConvertAll(upperMedians, Math.Log)).B;
        return hs => medians[^1] * Math.Pow(hs / heights[^1], Math.Clamp(exponent, 0, 1));
    }

    /// <summary>Adding 0 turns a negative zero, which would be written with its sign, into a plain one.</summary>
    private double Rounded(double value) => Math.Round(isMagnitude ? Math.Max(0, value) : value, decimals) + 0.0;
}
