namespace WaveCluster.Metocean.Spectra;

/// <summary>Regular waves by linear theory, and the limits at which they break.</summary>
public static class WaveTheory
{
    /// <summary>Height over length at which a wave breaks in deep water.</summary>
    public const double BreakingSteepness = 1.0 / 7;

    /// <summary>Height over depth at which a wave breaks in shallow water (McCowan).</summary>
    public const double BreakingIndex = 0.78;

    /// <summary>Eckart's estimate is within 5%, and each of Newton's steps doubles the digits.</summary>
    private const int NewtonSteps = 4;

    /// <summary>After a step of less than this share, the next would be below a double's precision.</summary>
    private const double LastCorrection = 1e-8;

    /// <summary>From this k·depth on, its tanh is 1 to all the digits of a double, so the estimate is exact.</summary>
    private const double DeepWater = 20;

    public static double DeepWaterLength(double period) => Conventions.Gravity * period * period / (2 * Math.PI);

    /// <summary>The period at which a wave of this height has the breaking steepness in deep water.</summary>
    public static double SteepestPeriod(double height) => Math.Sqrt(2 * Math.PI * height / (BreakingSteepness * Conventions.Gravity));

    /// <summary>Solves ω² = g·k·tanh(k·depth) by Newton's method from Eckart's estimate.</summary>
    public static double Wavenumber(double period, double depth)
    {
        var deep = 2 * Math.PI / DeepWaterLength(period) * depth;
        var kd = deep / Math.Sqrt(Math.Tanh(deep));
        for (var step = 0; step < NewtonSteps && deep < DeepWater; step++)
        {
            var tanh = Math.Tanh(kd);
            var correction = (kd * tanh - deep) / (tanh + kd * (1 - tanh * tanh));
            kd -= correction;
            if (Math.Abs(correction) < LastCorrection * kd) break;
        }

        return kd / depth;
    }
}
