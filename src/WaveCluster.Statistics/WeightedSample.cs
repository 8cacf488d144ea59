namespace WaveCluster.Statistics;

/// <summary>
/// Values with weights, such as the time that each stands for. With equal weights, every figure is that of a plain sample.
/// </summary>
internal sealed class WeightedSample
{
    private readonly double[] rising;

    /// <summary>The weight of each value and of all before it, in units of the least weight.</summary>
    private readonly double[] upTo;

    /// <param name="values">One or more. The sample takes over both arrays.</param>
    /// <param name="weights">Each above 0.</param>
    /// <param name="unit">The weight that counts as one value in a percentile: above 0, and no more than any weight.</param>
    public WeightedSample(double[] values, double[] weights, double unit)
    {
        Array.Sort(values, weights);
        rising = values;
        Weight = weights.Sum();
        Mean = values.Zip(weights, (value, weight) => value * weight).Sum() / Weight;
        Sd = Math.Sqrt(values.Zip(weights, (value, weight) => (value - Mean) * (value - Mean) * weight).Sum() / Weight);
        upTo = new double[values.Length];
        for (var i = 0; i < upTo.Length; i++)
            upTo[i] = (i == 0 ? 0 : upTo[i - 1]) + weights[i] / unit;
    }

    /// <summary>Of all values.</summary>
    public double Weight { get; }

    public double Mean { get; }

    /// <summary>It divides by the whole weight.</summary>
    public double Sd { get; }

    public double Minimum => rising[0];

    public double Maximum => rising[^1];

    /// <summary>That of the plain sample in which each value stands as often as its weight has units.</summary>
    /// <param name="percent">From 0 to 100.</param>
    public double Percentile(double percent)
    {
        // A value fills the positions from the weight before it up to its own last copy, and a straight line leads on to the next.
        var position = (upTo[^1] - 1) * percent / 100;
        var index = Math.Min(FirstWhere(upTo, weight => weight > position), rising.Length - 1);
        var pastLastCopy = position - (upTo[index] - 1);
        var isBetween = pastLastCopy > 0 && index + 1 < rising.Length;
        return isBetween ? rising[index] + pastLastCopy * (rising[index + 1] - rising[index]) : rising[index];
    }

    /// <summary>The share of the weight that lies strictly below a level.</summary>
    public double ShareBelow(double level)
    {
        var below = FirstWhere(rising, value => value >= level);
        return below == 0 ? 0 : upTo[below - 1] / upTo[^1];
    }

    /// <summary>The first place from which all numbers pass a test. It is their count where none does.</summary>
    private static int FirstWhere(double[] numbers, Func<double, bool> passes)
    {
        var low = 0;
        var high = numbers.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (passes(numbers[middle]))
                high = middle;
            else
                low = middle + 1;
        }

        return low;
    }
}
