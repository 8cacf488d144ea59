namespace WaveCluster.Metocean.Fatigue;

/// <summary>The long-term distribution of stress ranges: the cycles of a year, gathered by the scale of their families.</summary>
internal sealed class RangeDistribution
{
    /// <summary>With 64 steps to each doubling, the range that a number of cycles exceeds is within 0.1%.</summary>
    private static readonly ScaleGrid Scales = new(bitsOfStep: 6);

    private readonly double[] ofExponential = new double[Scales.Count];
    private readonly double[] ofRayleigh = new double[Scales.Count];

    /// <summary>All its numbers. Those of two distributions add up to those of both.</summary>
    public IEnumerable<double[]> Sums => [ofExponential, ofRayleigh];

    /// <param name="seconds">How long the sea state lasts in a year.</param>
    public void Add(in StressRanges ranges, double seconds)
    {
        Add(ofExponential, ranges.Exponential, seconds);
        Add(ofRayleigh, ranges.SmallRayleigh, seconds);
        Add(ofRayleigh, ranges.Rayleigh, seconds);
    }

    /// <summary>How many cycles of a year have a larger range.</summary>
    public double CyclesAbove(double range)
    {
        var cycles = 0.0;
        for (var index = 0; index < ofRayleigh.Length; index++)
        {
            var reduced = range / Scales[index];
            if (ofExponential[index] != 0)
                cycles += ofExponential[index] * Math.Exp(-reduced);
            if (ofRayleigh[index] != 0)
                cycles += ofRayleigh[index] * Math.Exp(-reduced * reduced);
        }

        return cycles;
    }

    private static void Add(double[] byScale, CycleFamily family, double seconds)
    {
        if (family.Rate == 0)
            return;

        var (index, share) = Scales.Locate(family.Scale);
        var cycles = family.Rate * seconds;
        byScale[index] += (1 - share) * cycles;
        byScale[index + 1] += share * cycles;
    }
}
