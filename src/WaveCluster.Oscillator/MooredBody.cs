namespace WaveCluster.Oscillator;

/// <summary>A made structure: a mass on a hardening spring, driven by the water's inertia and by drag on the relative velocity.</summary>
internal static class MooredBody
{
    /// <summary>The start from rest is left out of the maxima.</summary>
    public const double SettlingSeconds = 200;

    /// <summary>Radians a second: a natural period of 14 s, which the highest seas excite.</summary>
    private const double Frequency = 2 * Math.PI / 14;

    /// <summary>As a share of critical damping.</summary>
    private const double Damping = 0.08;

    /// <summary>The spring's force is its stiffness times x·(1 + Hardening·x²), with the offset x in metres.</summary>
    private const double Hardening = 0.004, KilonewtonsPerMetre = 300;

    /// <summary>The coefficients of Morison's equation, for each unit of the body's mass.</summary>
    private const double Inertia = 0.25, Drag = 0.01;

    /// <summary>The steady acceleration for each squared metre a second of wind. A wind of 25 m/s gives an offset of about 3 m.</summary>
    private const double WindDrag = 0.001;

    /// <returns>The largest offset in metres, and the largest spring force in kilonewtons.</returns>
    public static (double Offset, double Tension) LargestResponses(RandomSea sea, double windSpeed)
    {
        // The classical Runge-Kutta method for the offset x and the velocity v, with the sea's odd samples as midpoints.
        const double Step = 2 * RandomSea.Step;
        var ofWind = WindDrag * windSpeed * windSpeed;
        var x = 0.0;
        var v = 0.0;
        var largest = 0.0;
        for (var i = 0; i + 2 < sea.Count; i += 2)
        {
            var a1 = ofWind + Acceleration(sea[i], x, v);
            var a2 = ofWind + Acceleration(sea[i + 1], x + Step / 2 * v, v + Step / 2 * a1);
            var a3 = ofWind + Acceleration(sea[i + 1], x + Step / 2 * (v + Step / 2 * a1), v + Step / 2 * a2);
            var a4 = ofWind + Acceleration(sea[i + 2], x + Step * (v + Step / 2 * a2), v + Step * a3);
            x = x + Step * v + Step * Step / 6 * (a1 + a2 + a3);
            v += Step / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
            if (i * RandomSea.Step >= SettlingSeconds) largest = Math.Max(largest, x);
        }

        return (largest, KilonewtonsPerMetre * Stretch(largest));
    }

    private static double Stretch(double x) => x * (1 + Hardening * x * x);

    private static double Acceleration((double Velocity, double Acceleration) water, double x, double v) =>
        Inertia * water.Acceleration + Drag * (water.Velocity - v) * Math.Abs(water.Velocity - v)
        - 2 * Damping * Frequency * v - Frequency * Frequency * Stretch(x);
}
