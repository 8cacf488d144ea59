using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// The squared RAOs of a structure, spreading included. Whichever way the waves meet it, its own is a blend of a few of these, and so
/// are the moments of its response.
/// </summary>
internal sealed class HeadingCurves
{
    /// <summary>
    /// Spread waves from any side have a curve every so many degrees, with cubics between. Both steps are multiples of that between rays.
    /// </summary>
    private const double StepOfBroadFan = 4, StepOfNarrowFan = 2;

    /// <summary>The largest power of cosⁿ that counts as broad. Its fan has a standard deviation of 17°.</summary>
    private const double NarrowestBroadFan = 10;

    /// <summary>The worst heading of spread waves is looked for at steps of so many degrees.</summary>
    private const double SearchStep = 0.5;

    private readonly RaoCircle rao;
    private readonly Heading heading;
    private readonly Layout layout;
    private readonly double step;

    /// <summary>The headings among which the worst is found.</summary>
    private readonly CurveBlend[] candidates;

    public HeadingCurves(RaoCircle rao, Heading heading)
    {
        this.rao = rao;
        this.heading = heading;
        var stated = heading.StatedHeadings(rao.HasOneCurve);
        layout = stated.Count > 0 ? Layout.Stated : heading.Spreading is null ? Layout.LongCrested : Layout.Spread;
        step = heading.Spreading <= NarrowestBroadFan ? StepOfBroadFan : StepOfNarrowFan;

        var longCrested = LongCrestedCurves();
        Curves = layout switch
        {
            Layout.Stated => SpreadRound(stated.Select(each => each.Degrees), longCrested),
            Layout.Spread => SpreadRound(Enumerable.Range(-1, (int)(360 / step) + CurveBlend.Padding).Select(i => i * step), longCrested),
            _ => longCrested,
        };
        candidates = layout switch
        {
            Layout.Stated => [.. Enumerable.Range(0, stated.Count).Select(CurveBlend.Only)],
            Layout.Spread => [.. Enumerable.Range(0, (int)(360 / SearchStep)).Select(i => At(i * SearchStep))],
            _ => [.. rao.Headings.SkipLast(1).Select(At)],
        };
    }

    private enum Layout
    {
        /// <summary>A curve for each heading that the study states.</summary>
        Stated,

        /// <summary>The square at each of the RAO's headings, and between two of those the product of their amplitudes.</summary>
        LongCrested,

        /// <summary>A curve at each step round the circle, from one step before 0.</summary>
        Spread,
    }

    /// <summary>Where headings are stated, there is one for each, in their order.</summary>
    public SquaredRao[] Curves { get; }

    public bool DependsOnDirection => layout != Layout.Stated;

    /// <summary>Whether the waves' heading follows from their direction.</summary>
    /// <param name="direction">That which the waves come from; NaN where unknown.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Tells(double direction) => DependsOnDirection && heading.Bow is not null && !double.IsNaN(direction);

    /// <param name="direction">One that <see cref="Tells"/> the heading.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CurveBlend For(double direction) => At(heading.Of(direction));

    /// <summary>The candidate with the largest variance.</summary>
    /// <param name="row">The moments of each curve, padded.</param>
    public CurveBlend WorstIn(SpectralMoments[] row)
    {
        var worst = candidates[0];
        var largest = worst.Of(row).M0;
        foreach (var candidate in candidates)
        {
            var variance = candidate.Of(row).M0;
            if (!(variance > largest))
                continue;

            worst = candidate;
            largest = variance;
        }

        return worst;
    }

    /// <param name="relative">In [0, 360).</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CurveBlend At(double relative)
    {
        if (layout == Layout.LongCrested)
            return Ray(relative);

        var position = relative / step;
        return CurveBlend.Cubic((int)position, position - (int)position);
    }

    /// <summary>The amplitude is linear between two headings, so its square needs their product too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CurveBlend Ray(double relative)
    {
        var (index, share) = rao.Locate(relative);
        var rest = 1 - share;
        return new CurveBlend(2 * index, rest * rest, 2 * rest * share, share * share);
    }

    private SquaredRao[] LongCrestedCurves() =>
    [
        .. Enumerable.Range(0, 2 * rao.Count + 1).Select(i => SquaredRao.Product(rao.Amplitudes(i / 2), rao.Amplitudes((i + 1) / 2))),
    ];

    /// <summary>For each main heading, the mean over its fan of rays.</summary>
    private SquaredRao[] SpreadRound(IEnumerable<double> mains, SquaredRao[] longCrested)
    {
        var fan = heading.Fan();
        SquaredRao Spread(double main)
        {
            var weights = new double[longCrested.Length];
            foreach (var (offset, share) in fan)
            {
                var ray = Ray(main + offset);
                weights[ray.First] += share * ray.A;
                weights[ray.First + 1] += share * ray.B;
                weights[ray.First + 2] += share * ray.C;
            }

            return SquaredRao.Sum(longCrested.Zip(weights).Where(part => part.Second > 0));
        }

        return [.. mains.Select(Spread)];
    }
}
