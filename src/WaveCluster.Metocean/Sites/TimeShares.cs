using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>
/// Some rows of a sample of a record, each with the time that it stands for there. Everyday statistics are taken of these.
/// </summary>
internal sealed class TimeShares
{
    private readonly RecordSample sample;

    /// <summary>Those of the record itself, and those of them whose years the sample has.</summary>
    private readonly int[] ofRecord, rows;

    private TimeShares(RecordSample sample, int[] ofRecord)
    {
        this.sample = sample;
        this.ofRecord = ofRecord;
        rows = Array.FindAll(ofRecord, row => sample.TimesOf(row) > 0);
        Hours = rows.Sum(HoursOf);
    }

    /// <summary>Each row counts once, however often its year was drawn.</summary>
    public int Count => rows.Length;

    public double Hours { get; }

    /// <summary>The selected rows of the years that the sample has.</summary>
    public static TimeShares Of(RecordSample sample) => new(sample, sample.Observations.Rows.ToArray());

    public TimeShares Where(Func<int, bool> isKept) => new(sample, [.. ofRecord.Where(isKept)]);

    /// <summary>The rows in each class of a variable that all of them have.</summary>
    public TimeShares[] ByClass(Variable variable, ValueClasses classes)
    {
        var values = Column(variable);
        var byClass = ofRecord.ToLookup(row => classes.IndexOf(values.Span[row]));
        return [.. Enumerable.Range(0, classes.Count).Select(index => new TimeShares(sample, [.. byClass[index]]))];
    }

    /// <summary>The distribution of a variable over the time. There must be a row.</summary>
    public WeightedSample Sample(Variable variable)
    {
        var values = Column(variable);
        var steps = sample.Observations.Record.Hours;
        var shortestStep = rows.Min(row => steps.Span[row]);
        return new WeightedSample(Array.ConvertAll(rows, row => values.Span[row]), Array.ConvertAll(rows, HoursOf), shortestStep);
    }

    /// <summary>
    /// The bearing of the mean of the directions' unit vectors, and their circular standard deviation, in degrees. The mean of a resample
    /// lies within half a circle of the record's own, even where that takes it under 0 or past 360, so that an interval can span north.
    /// </summary>
    public (double Mean, double Sd) Circular(Variable direction)
    {
        var values = Column(direction);
        var steps = sample.Observations.Record.Hours;
        (double Bearing, double Length) Resultant(int[] some, Func<int, double> hoursOf)
        {
            var (degrees, length) = Metocean.Circular.Resultant(some.Select(row => (values.Span[row], hoursOf(row))));
            return (Conventions.Bearing(degrees), length);
        }

        var own = Resultant(ofRecord, row => steps.Span[row]);
        var drawn = Resultant(rows, HoursOf);

        // Directions that cancel exactly have no mean, and the least length keeps their spread finite.
        var length = Math.Clamp(drawn.Length / Hours, double.Epsilon, 1);
        var sd = double.RadiansToDegrees(Math.Sqrt(Math.Abs(2 * Math.Log(length))));
        return (own.Bearing + Math.IEEERemainder(drawn.Bearing - own.Bearing, 360), sd);
    }

    /// <summary>The share of the time in each cell of a table.</summary>
    /// <param name="cellOf">Gives a row's line and column.</param>
    public double[,] Tabulate(int lines, int columns, Func<int, (int Line, int Column)> cellOf)
    {
        var shares = new double[lines, columns];
        foreach (var row in rows)
        {
            var (line, column) = cellOf(row);
            shares[line, column] += HoursOf(row) / Hours;
        }

        return shares;
    }

    /// <summary>With a value for every row of the record.</summary>
    public ReadOnlyMemory<double> Column(Variable variable) => sample.Observations.Record.Table[variable];

    /// <summary>Its least and its largest value. There must be a row.</summary>
    public (double Least, double Largest) Range(Variable variable)
    {
        var values = Column(variable);
        return (rows.Min(row => values.Span[row]), rows.Max(row => values.Span[row]));
    }

    private double HoursOf(int row) => sample.Observations.Record.Hours.Span[row] * sample.TimesOf(row);
}
