namespace WaveCluster.Metocean.Spectra;

/// <summary>One peak of a sea state's spectrum: the whole sea, or its wind sea or its swell.</summary>
/// <param name="Rung">The place of its peak enhancement on the spectrum's <see cref="ShapeLadder"/>.</param>
/// <param name="Direction">Degrees clockwise from north that it comes from; NaN where unknown.</param>
internal readonly record struct WaveSystem(double Hs, double Tp, double Rung, double Direction)
{
    /// <summary>Stands for the second system of a sea that has only one.</summary>
    public static WaveSystem None => default;

    public bool HasWaves => Hs > 0;

    /// <summary>Of the sea surface, in square metres.</summary>
    public double Variance => Hs * Hs / 16;
}
