namespace WaveCluster.Metocean.LongTerm.Blocks;

/// <summary>What is known of a block's partial sum at each level of a <see cref="CurvePanel"/>.</summary>
internal enum Traced
{
    /// <summary>The logarithm of the sum, which is nearly straight where the sum itself falls by orders of magnitude.</summary>
    LogRate,

    /// <summary>This and the rest are means over the block's sea states, weighted by their terms.</summary>
    Hs,
    Tp,
    Tz,
    Stretched,
}

/// <summary>
/// A block's partial sum on a grid of levels between two ends. The levels are Chebyshev's points, so the polynomial through them
/// follows a smooth curve to many digits.
/// </summary>
/// <param name="numbers">The two ends, the least Hs, and then the values of each <see cref="Traced"/> quantity, level by level.</param>
internal readonly struct CurvePanel(ArraySegment<double> numbers)
{
    public const int Levels = 17;
    public const int Size = Head + Quantities * Levels;

    /// <summary>How many numbers come before the values: the two ends and the least Hs.</summary>
    private const int Head = 3;

    private const int Quantities = (int)Traced.Stretched + 1;

    /// <summary>Where each level lies, from 0 at the lower end to 1 at the upper.</summary>
    private static readonly double[] Places = [.. Enumerable.Range(0, Levels).Select(i => (1 - double.CosPi(i / (Levels - 1.0))) / 2)];

    public ArraySegment<double> Numbers => numbers;

    public double Lower => numbers[0];

    public double Upper => numbers[1];

    /// <summary>Sea states with a lower Hs have no share that a map would show, at any level of the panel.</summary>
    public ref double LeastHs => ref numbers.AsSpan()[2];

    public Span<double> this[Traced quantity] => numbers.AsSpan(Head + (int)quantity * Levels, Levels);

    public static CurvePanel Between(double lower, double upper)
    {
        var numbers = new double[Size];
        numbers[0] = lower;
        numbers[1] = upper;
        return new CurvePanel(numbers);
    }

    public double LevelOf(int index) => double.Lerp(Lower, Upper, Places[index]);

    public double At(Traced quantity, double level) => Interpolate(this[quantity], (level - Lower) / (Upper - Lower), stride: 1);

    /// <summary>How far the polynomial through every second level misses the levels between. The full one is far closer.</summary>
    public double Roughness()
    {
        var values = this[Traced.LogRate];
        var worst = 0.0;
        for (var i = 1; i < Levels; i += 2)
            worst = Math.Max(worst, Math.Abs(Interpolate(values, Places[i], stride: 2) - values[i]));
        return worst;
    }

    /// <summary>The barycentric formula, whose weights on these points are ±1 in turn, halved at the two ends.</summary>
    private static double Interpolate(ReadOnlySpan<double> values, double place, int stride)
    {
        double numerator = 0, denominator = 0, sign = 1;
        for (var i = 0; i < Levels; i += stride, sign = -sign)
        {
            if (place == Places[i])
                return values[i];

            var weight = (i is 0 or Levels - 1 ? sign / 2 : sign) / (place - Places[i]);
            numerator += weight * values[i];
            denominator += weight;
        }

        return numerator / denominator;
    }
}
