using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// An RAO's moments, tabulated on demand at steps of 1% in Tp and half a degree in heading.
/// The frequency panels end at the RAO's own frequencies, so a resonance is resolved however sharp it is.
/// </summary>
internal sealed class RaoMoments
{
    /// <summary>The table has this many periods, from <see cref="ShortestPeriod"/> seconds to 1,100 s in steps of 1%.</summary>
    private const int Periods = 1000;

    private const double ShortestPeriod = 0.05, LogStep = 0.01;

    /// <summary>Degrees between the tabulated headings.</summary>
    private const double HeadingStep = 0.5;

    /// <summary>Panels span at most 2% in frequency, with three nodes each. The peak of a JONSWAP spectrum is 7% wide.</summary>
    private const double WidestPanel = 0.02;

    private const int NodesInPanel = 3;

    /// <summary>Radians a second. The panels are logarithmic, so they cannot start at 0, and no wave is as slow as this.</summary>
    private const double LowestFrequency = 0.01;

    private readonly Spectrum spectrum;
    private readonly (double X, double Weight)[] nodes;

    /// <summary>For each of the RAO's headings, and the first again, the amplitude at each node.</summary>
    private readonly double[][] amplitudes;

    /// <summary>Where each different ray lies between the RAO's headings. The fans of neighbouring headings share nearly all.</summary>
    private readonly (int Index, double Share)[] rays;

    /// <summary>For each tabulated heading, its places among <see cref="rays"/>, each with its share of the energy.</summary>
    private readonly (int Ray, double Weight)[][] fans;

    /// <summary>For each spectral shape and period, the result of <see cref="Integrate"/>; null until it is needed.</summary>
    private readonly SpectralMoments[]?[] table;

    public RaoMoments(RaoCircle rao, Heading heading, Spectrum spectrum)
    {
        this.spectrum = spectrum;
        var rule = new Quadrature(NodesInPanel);
        var gaps = rao.Frequencies.Zip(rao.Frequencies.Skip(1));
        nodes = [.. gaps.SelectMany(gap => Nodes(rule, Math.Max(gap.First, LowestFrequency), gap.Second))];
        amplitudes = [.. Enumerable.Range(0, rao.Count + 1).Select(index => Array.ConvertAll(nodes, node => rao.At(index, node.X)))];

        var fan = heading.Fan();
        double[] headings = rao.HasOneCurve || heading.Relative is not null
            ? [heading.Relative ?? 0]
            : Interpolation.Spaced(0, 360, (int)(360 / HeadingStep) + 1);
        var placesByAngle = new OrderedDictionary<double, int>();
        int PlaceOf(double angle)
        {
            placesByAngle.TryAdd(angle, placesByAngle.Count);
            return placesByAngle[angle];
        }

        fans = Array.ConvertAll(headings, main => Array.ConvertAll(fan, ray => (PlaceOf(main + ray.Offset), ray.Share)));
        rays = [.. placesByAngle.Keys.Select(rao.Locate)];
        table = new SpectralMoments[spectrum.Shapes.Count * Periods][];
    }

    public bool DependsOnDirection => fans.Length > 1;

    /// <param name="heading">In [0, 360), or NaN for the heading with the largest variance.</param>
    public SpectralMoments At(double hs, double tp, double heading)
    {
        var (shape, share) = spectrum.Locate(hs, tp);
        return share == 0 ? At(shape, tp, heading) : (1 - share) * At(shape, tp, heading) + share * At(shape + 1, tp, heading);
    }

    private static IEnumerable<(double X, double Weight)> Nodes(Quadrature rule, double lower, double upper)
    {
        if (upper <= lower) return [];
        var from = Math.Log(lower);
        var to = Math.Log(upper);
        return rule.Nodes(from, to, (int)Math.Ceiling((to - from) / WidestPanel))
            .Select(node => (Math.Exp(node.X), node.Weight * Math.Exp(node.X)));
    }

    private SpectralMoments At(int shape, double tp, double heading)
    {
        // A cubic needs one tabulated period below the interval and two above its start.
        var position = Math.Clamp(Math.Log(tp / ShortestPeriod) / LogStep, 1, Periods - 3);
        var period = (int)position;
        var share = position - (int)position;
        Span<double> m0 = stackalloc double[4], m1 = stackalloc double[4], m2 = stackalloc double[4];
        for (var i = 0; i < 4; i++) (m0[i], m1[i], m2[i]) = Pick(Row(shape, period + i - 1), heading);
        return new SpectralMoments(Interpolation.Cubic(m0, share), Interpolation.Cubic(m1, share), Interpolation.Cubic(m2, share));
    }

    private SpectralMoments Pick(SpectralMoments[] row, double heading)
    {
        if (!DependsOnDirection || double.IsNaN(heading)) return row[^1];
        var position = heading / HeadingStep;
        var index = (int)position;
        var share = position - (int)position;
        return (1 - share) * row[index] + share * row[index + 1];
    }

    // No lock is needed: threads that race here compute the same row, and either copy will do.
    private SpectralMoments[] Row(int shape, int period) =>
        table[shape * Periods + period] ??= Integrate(spectrum.Shapes[shape], 2 * Math.PI / (ShortestPeriod * Math.Exp(period * LogStep)));

    /// <summary>The moments at each tabulated heading, and last those with the largest variance.</summary>
    private SpectralMoments[] Integrate(SpectralShape shape, double peak)
    {
        var energy = Array.ConvertAll(nodes, node => node.Weight * shape.Density(node.X / peak) / peak);
        SpectralMoments Product(double[] first, double[] second)
        {
            Cancellation.ThrowIfRequested();
            double m0 = 0, m1 = 0, m2 = 0;
            for (var i = 0; i < nodes.Length; i++)
            {
                var part = energy[i] * first[i] * second[i];
                var frequency = nodes[i].X;
                m0 += part;
                m1 += part * frequency;
                m2 += part * frequency * frequency;
            }

            return new SpectralMoments(m0, m1, m2);
        }

        // The amplitude is linear between headings, so its square needs the product of neighbours too.
        var own = Array.ConvertAll(amplitudes, row => Product(row, row));
        var shared = amplitudes.Zip(amplitudes.Skip(1), Product).ToArray();
        SpectralMoments Along(int i, double s) => (1 - s) * (1 - s) * own[i] + 2 * s * (1 - s) * shared[i] + s * s * own[i + 1];
        var ofRays = Array.ConvertAll(rays, ray => Along(ray.Index, ray.Share));
        var row = Array.ConvertAll(fans, fan =>
        {
            SpectralMoments sum = default;
            foreach (var (ray, weight) in fan)
                sum += weight * ofRays[ray];
            return sum;
        });
        return [.. row, row.MaxBy(moments => moments.M0)];
    }
}
