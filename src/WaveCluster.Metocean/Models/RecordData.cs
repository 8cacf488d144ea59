using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Models;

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
