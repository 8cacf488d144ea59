using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>The periods of one class of Hs.</summary>
/// <param name="Hs">The mean of its sea states, or its centre in a scatter diagram.</param>
/// <param name="Grouped">Where set, <paramref name="Periods"/> are the centres of these classes.</param>
public sealed record PeriodClass(double Hs, double[] Periods, Histogram? Grouped = null)
{
    public double Count => Grouped?.Total ?? Periods.Length;

    public Moments Moments => Moments.Of(Periods, Weights);

    public Moments LogMoments => Moments.Of(Array.ConvertAll(Periods, Math.Log), Weights);

    private double[] Weights => Grouped is null ? [] : [.. Grouped.Bins.Select(bin => bin.Weight)];

    public PlottingPoints Points() => Grouped?.Points() ?? PlottingPoints.Of(Periods.Order().ToArray());
}

/// <summary>What a joint model is fitted to.</summary>
public abstract class ModelData
{
    /// <summary>The classes that have enough periods to be fitted, by rising Hs.</summary>
    /// <param name="width">Of a record's classes, which start from 0. A scatter diagram keeps its own.</param>
    public abstract IReadOnlyList<PeriodClass> Classes(PeriodKind kind, double width);
}

/// <summary>The sea states of a record that are not calms.</summary>
public sealed class RecordData : ModelData
{
    /// <summary>Fewer periods than this say too little of a class's spread.</summary>
    private const int LeastInClass = 20;

    /// <summary>Keeps an Hs on the edge of a class, such as 0.3/0.1, from being rounded into the class below.</summary>
    private const double RoundingSlack = 1e-9;

    public RecordData(RecordSample sample)
    {
        Sample = sample;
        Rows = sample.RisingRows();
        var observations = sample.Observations;
        var heights = new double[Rows.Length];
        double states = 0, hours = 0;
        for (var i = 0; i < heights.Length; i++)
        {
            var row = Rows.Span[i];
            heights[i] = observations.Record.Hs.Span[row];
            states += observations.StatesOf(row);
            hours += observations.Record.Hours.Span[row];
        }

        Hs = heights;
        StatesPerYear = states / sample.Years;
        SeaStateHours = hours / states;
    }

    public RecordSample Sample { get; }

    /// <summary>Rising.</summary>
    public ReadOnlyMemory<double> Hs { get; }

    /// <summary>The row of each <see cref="Hs"/>.</summary>
    public ReadOnlyMemory<int> Rows { get; }

    public double StatesPerYear { get; }

    /// <summary>The mean, where the record's step changes.</summary>
    public double SeaStateHours { get; }

    public override IReadOnlyList<PeriodClass> Classes(PeriodKind kind, double width)
    {
        int ClassOf(double height) => (int)(height / width + RoundingSlack);
        var classes = new List<PeriodClass>();
        var periods = new List<double>();
        var sum = 0.0;
        var hs = Hs.Span;
        for (var i = 0; i < hs.Length; i++)
        {
            var period = Sample.Observations.MeasuredPeriod(Rows.Span[i], kind);
            if (period > 0)
            {
                periods.Add(period);
                sum += hs[i];
            }

            if (i + 1 < hs.Length && ClassOf(hs[i + 1]) == ClassOf(hs[i])) continue;
            if (periods.Count >= LeastInClass) classes.Add(new PeriodClass(sum / periods.Count, [.. periods]));
            periods.Clear();
            sum = 0;
        }

        return classes;
    }
}

/// <summary>The classes of a scatter diagram.</summary>
/// <param name="spectrum">Converts the diagram's periods where a model asks for the other kind.</param>
public sealed class ScatterData(ScatterDiagram scatter, Spectrum spectrum) : ModelData
{
    public Histogram Hs { get; } =
        new([.. scatter.HsClasses.Zip(scatter.Weights, (hs, row) => new Bin(hs.Lower, hs.Centre, hs.Upper, row.Sum()))]);

    public override IReadOnlyList<PeriodClass> Classes(PeriodKind kind, double width) =>
    [
        .. scatter.HsClasses.Zip(scatter.Weights, (hs, row) => ClassOf(hs.Centre, row, kind)).Where(each => each.Count > 0),
    ];

    private PeriodClass ClassOf(double hs, IReadOnlyList<double> weights, PeriodKind kind)
    {
        double Converted(double period) => spectrum.SeaState(hs, period, scatter.Period, 0).Period(kind);
        Bin[] bins =
        [
            .. scatter.PeriodClasses.Zip(
                weights, (t, weight) => new Bin(Converted(t.Lower), Converted(t.Centre), Converted(t.Upper), weight))
                .Where(bin => bin.Centre > 0),
        ];
        return new PeriodClass(hs, Array.ConvertAll(bins, bin => bin.Centre), new Histogram(bins));
    }
}
