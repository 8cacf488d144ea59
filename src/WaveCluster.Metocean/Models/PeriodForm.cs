using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>A family of distributions for the period given Hs, and how to fit it. Equal forms give equal fits.</summary>
public abstract record PeriodForm
{
    /// <summary>Of the classes of Hs, in metres. Above 0.</summary>
    public double ClassWidth { get; init => field = Require.Positive(value); } = 0.5;

    /// <summary>Weighs each class by its number of sea states, not equally.</summary>
    public bool WeighByCount { get; init; }

    /// <summary>Names it, as part of a sentence.</summary>
    public abstract string Description { get; }

    public abstract IReadOnlyList<string> ParameterNames { get; }

    /// <summary>The model, where nothing is left to fit.</summary>
    public abstract PeriodModel? Given(PeriodKind kind);

    /// <exception cref="NotComputableException">The data are too few.</exception>
    public abstract PeriodModel Fit(ModelData data, PeriodKind kind);

    /// <summary>Fits a curve to one value from each class; a class whose value is NaN is left out.</summary>
    protected Curve Through(CurveFit fit, IReadOnlyList<PeriodClass> classes, IEnumerable<double> values)
    {
        var points = classes.Zip(values).Where(point => double.IsFinite(point.Second)).ToArray();
        NotComputableException.ThrowIfFewer(
            points.Length,
            fit.FreeParameters,
            "classes of Hs with enough periods",
            "Use more data or a smaller class_width, or hold a parameter.");
        return fit.To(
            Array.ConvertAll(points, point => point.First.Hs),
            Array.ConvertAll(points, point => point.Second),
            Array.ConvertAll(points, point => WeighByCount ? point.First.Count : 1));
    }
}
