using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Contours.Direct;

/// <summary>One variable of a direct contour, and how it is standardised.</summary>
/// <param name="IsCutAtZero">Whether it cannot be negative.</param>
internal sealed record ContourAxis(Variable Variable, double Median, double Sd, bool IsCutAtZero)
{
    public double Standardise(double value) => (value - Median) / Sd;

    public double Restore(double standardised) => Median + Sd * standardised;
}

/// <summary>
/// The selected rows of a record, standardised and seen along each of many unit vectors (Mackay and de Hauteclocque 2023). Safe to
/// share between threads.
/// </summary>
internal sealed class Projections
{
    public const int FewestVariables = 2, MostVariables = 4;

    /// <summary>For two variables the unit vectors are 5° apart.</summary>
    private const int OnCircle = 72;

    /// <summary>For three and four, so many steps lead from one axis to the next: 578 and 1,408 unit vectors in all.</summary>
    private const int StepsForThree = 12, StepsForFour = 8;

    private static readonly Lazy<double[][]>[] DirectionsByCount =
    [
        new(() => UnitVectors.OnCircle(OnCircle)),
        new(() => UnitVectors.OnSphere(dimensions: 3, StepsForThree)),
        new(() => UnitVectors.OnSphere(dimensions: 4, StepsForFour)),
    ];

    private readonly Observations observations;

    /// <summary>For each axis, with a value for each row of the record and then as many zeros as fill a whole vector.</summary>
    private readonly double[][] standardised;

    /// <param name="variables">Every row has them all.</param>
    /// <exception cref="NotComputableException">One of them is constant.</exception>
    public Projections(Observations observations, IReadOnlyList<Variable> variables)
    {
        this.observations = observations;
        var table = observations.Record.Table;
        Axes = [.. variables.Select(variable => AxisOf(variable, table[variable]))];
        Directions = DirectionsFor(variables.Count);
        standardised = [.. Axes.Select(axis => Standardise(axis, table[axis.Variable].Span))];
    }

    public IReadOnlyList<ContourAxis> Axes { get; }

    public IReadOnlyList<double[]> Directions { get; }

    public static IReadOnlyList<double[]> DirectionsFor(int variables) => DirectionsByCount[variables - FewestVariables].Value;

    /// <summary>The place among <see cref="Directions"/> of the one in which a single variable rises.</summary>
    public int DirectionOfAxis(int axis) => Directions.Index().First(direction => direction.Item[axis] == 1).Index;

    /// <summary>Room for one projection at a time.</summary>
    public double[] NewBuffer() => new double[standardised[0].Length];

    /// <param name="buffer">From <see cref="NewBuffer"/>. The series holds only until the buffer is used again.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Series Along(int direction, double[] buffer)
    {
        var weights = Directions[direction];
        for (var row = 0; row < buffer.Length; row += Vector<double>.Count)
        {
            var sum = Vector<double>.Zero;
            for (var axis = 0; axis < weights.Length; axis++)
                sum += weights[axis] * new Vector<double>(standardised[axis], row);

            sum.CopyTo(buffer, row);
        }

        return new Series(observations, observations.Rows, buffer) { HasCalms = false };
    }

    private static double[] Standardise(ContourAxis axis, ReadOnlySpan<double> values)
    {
        var vectors = (values.Length + Vector<double>.Count - 1) / Vector<double>.Count;
        var column = new double[vectors * Vector<double>.Count];
        for (var row = 0; row < values.Length; row++)
            column[row] = axis.Standardise(values[row]);

        return column;
    }

    private ContourAxis AxisOf(Variable variable, ReadOnlyMemory<double> column)
    {
        var values = Array.ConvertAll(observations.Rows.ToArray(), row => column.Span[row]);
        var least = values.Min();
        if (least == values.Max())
            throw new NotComputableException($"{variable.Label} is constant at {least:G4}, so it has no contour. Leave it out.");

        var sd = ArrayStatistics.PopulationStandardDeviation(values);
        var isCut = variable.IsNeverNegativeIn(values);
        return new ContourAxis(variable, ArrayStatistics.MedianInplace(values), sd, isCut);
    }
}
