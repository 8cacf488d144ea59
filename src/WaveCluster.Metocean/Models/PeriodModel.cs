using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Models;

/// <summary>The distribution of one kind of period, given Hs.</summary>
public abstract record PeriodModel(PeriodKind Kind)
{
    /// <summary>In the order of its form's <see cref="PeriodForm.ParameterNames"/>.</summary>
    public abstract IReadOnlyList<double> Parameters { get; }

    /// <exception cref="NotComputableException">A parameter is undefined at this Hs.</exception>
    public abstract Distribution At(double hs);

    /// <summary>A parameter's curve at an Hs, held within a range that the distribution accepts.</summary>
    private protected static double ParameterAt(Curve curve, double hs, double least, double most)
    {
        var value = curve.At(hs);
        return double.IsNaN(value)
            ? throw new NotComputableException($"The model's periods are undefined at Hs {hs:G4} m. Check their parameters.")
            : Math.Clamp(value, least, most);
    }
}
