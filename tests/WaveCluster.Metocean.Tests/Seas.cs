using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.Tests;

/// <summary>Made seas for the tests.</summary>
internal static class Seas
{
    public static Spectrum Jonswap { get; } = Spectrum.Jonswap(3.3);

    /// <summary>The northern North Sea of Yao (2014).</summary>
    public static JointModel Model { get; } = new(
        new Weibull(0.4, 2.25, 1.286),
        new LognormalPeriods(PeriodKind.Tp, new(CurveForm.Power, 1.09, 1.019, 0.2), new(CurveForm.Exponential, 0.005, 0.1022, -0.36), true),
        Jonswap,
        3,
        2922);

    /// <summary>Rows from 1970 on, a step apart.</summary>
    public static SeaRecord Record(double[] hs, double[]? tp = null, double[]? direction = null, int stepHours = 3) => new(
        hs.Select((_, i) => i * 3600L * stepHours).ToArray(), Array.ConvertAll(hs, _ => (double)stepHours), hs, tp, default, direction);

    /// <summary>Three-hourly sea states of <see cref="Model"/>, each correlated with the one before.</summary>
    public static Observations Simulated(int years, int seed, double persistence = 0.9)
    {
        var random = new KeyedRandom(seed, "sea");
        var hs = new double[years * 2922];
        var tp = new double[years * 2922];
        var u = 0.0;
        for (var i = 0; i < hs.Length; i++)
        {
            u = persistence * u + Math.Sqrt(1 - persistence * persistence) * random.NextNormal();
            hs[i] = Model.HsAt(u);
            tp[i] = Model.Period.At(hs[i]).FromNormal(random.NextNormal());
        }

        return new Observations(Record(hs, tp), Jonswap);
    }
}
