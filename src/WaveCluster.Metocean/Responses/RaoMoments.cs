using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// The moments of an RAO's response. They are linear in the spectrum, so they are tabulated on demand for its parts: for each shape at
/// steps of 1% in Tp, or for each band of a measured one. The frequency panels end at the RAO's own frequencies, so a resonance is
/// resolved however sharp it is. Safe to share between threads.
/// </summary>
/// <remarks>A row of the tables holds the moments of each of the curves, then those of the worst heading, and then padding.</remarks>
internal sealed class RaoMoments
{
    /// <summary>The table has this many periods, from <see cref="ShortestPeriod"/> seconds to 1,100 s in steps of 1%.</summary>
    private const int Periods = 1000;

    private const double ShortestPeriod = 0.05, LogStep = 0.01;

    /// <summary>Panels span at most 2% in frequency, with three nodes each. The peak of a JONSWAP spectrum is 7% wide.</summary>
    private const double WidestPanel = 0.02;

    /// <summary>Radians a second. The panels are logarithmic, so they cannot start at 0, and no wave is as slow as this.</summary>
    private const double LowestFrequency = 0.01;

    private static readonly Quadrature Rule = new(order: 3);

    private readonly double[] frequencies;
    private readonly HeadingCurves curves;
    private readonly Spectrum spectrum;
    private readonly Node[] nodes;

    /// <summary>For each spectral shape and period, the row of a sea with a variance of 1; null until it is needed.</summary>
    private readonly SpectralMoments[]?[] rowsOfShapes;

    /// <summary>For each band, the row of a density of 1 within it.</summary>
    private readonly ConcurrentDictionary<FrequencyBands, SpectralMoments[][]> rowsOfBands = new();

    public RaoMoments(double[] frequencies, HeadingCurves curves, Spectrum spectrum)
    {
        this.frequencies = frequencies;
        this.curves = curves;
        this.spectrum = spectrum;
        nodes = [.. NodesBetween(LowestFrequency, double.PositiveInfinity)];
        rowsOfShapes = new SpectralMoments[spectrum.Shapes.Count * Periods][];
    }

    private CurveBlend WorstInRow => CurveBlend.Only(curves.Curves.Length);

    /// <param name="held">The heading of all the waves. Null lets each system's direction decide, and takes the worst for none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SpectralMoments In(in SeaState sea, CurveBlend? held)
    {
        if (spectrum.MeasuredIn(sea) is { } measured)
            return measured.ScaleTo(sea.Hs) * OfMeasured(measured, held ?? curves.For(sea.Direction) ?? WorstFor(measured));

        var (first, second) = spectrum.SystemsOf(sea);
        var moments = OfSystem(first, held);
        return second.HasWaves ? moments + OfSystem(second, held) : moments;
    }

    /// <summary>The heading at which a system gives the largest variance.</summary>
    public CurveBlend WorstFor(WaveSystem system) => curves.WorstIn(RowOfShape((int)system.Rung, PeriodsAround(system.Tp).First + 1));

    public CurveBlend WorstFor(MeasuredSpectrum measured)
    {
        var row = NewRow();
        for (var curve = 0; curve < curves.Curves.Length; curve++)
            row[curve] = OfMeasured(measured, CurveBlend.Only(curve));

        return curves.WorstIn(row);
    }

    /// <summary>A cubic needs one tabulated period below the interval and two above its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CurveBlend PeriodsAround(double tp)
    {
        var position = Math.Clamp(Math.Log(tp / ShortestPeriod) / LogStep, 1, Periods - 3);
        return CurveBlend.Cubic((int)position - 1, position - (int)position);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SpectralMoments OfSystem(in WaveSystem system, CurveBlend? held)
    {
        if (!system.HasWaves) return default;

        var heading = held ?? curves.For(system.Direction) ?? WorstInRow;
        var periods = PeriodsAround(system.Tp);
        var shape = (int)system.Rung;
        var share = system.Rung - shape;
        var moments = OfShape(shape, periods, heading);
        return system.Variance * (share == 0 ? moments : (1 - share) * moments + share * OfShape(shape + 1, periods, heading));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SpectralMoments OfShape(int shape, in CurveBlend periods, in CurveBlend heading) =>
        periods.A * heading.Of(RowOfShape(shape, periods.First))
        + periods.B * heading.Of(RowOfShape(shape, periods.First + 1))
        + periods.C * heading.Of(RowOfShape(shape, periods.First + 2))
        + periods.D * heading.Of(RowOfShape(shape, periods.First + 3));

    private SpectralMoments OfMeasured(MeasuredSpectrum measured, CurveBlend heading)
    {
        var rows = rowsOfBands.GetOrAdd(measured.Bands, static (bands, self) => self.IntegrateBands(bands), this);
        var densities = measured.Densities.Span;
        var moments = default(SpectralMoments);
        for (var band = 0; band < densities.Length; band++)
            moments += densities[band] * heading.Of(rows[band]);

        return moments;
    }

    // No lock is needed: threads that race here compute the same row, and either copy will do.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SpectralMoments[] RowOfShape(int shape, int period) => rowsOfShapes[shape * Periods + period] ??= IntegrateShape(shape, period);

    private SpectralMoments[] IntegrateShape(int rung, int period)
    {
        var shape = spectrum.Shapes[rung];
        var peak = 2 * Math.PI / (ShortestPeriod * Math.Exp(period * LogStep));
        return Integrate(nodes, frequency => shape.Density(frequency / peak) / peak);
    }

    private SpectralMoments[][] IntegrateBands(FrequencyBands bands) =>
    [
        .. Enumerable.Range(0, bands.Count)
            .Select(band => Integrate([.. NodesBetween(Math.Max(LowestFrequency, bands.Lower(band)), bands.Upper(band))], _ => 1)),
    ];

    private SpectralMoments[] Integrate(Node[] some, Func<double, double> density)
    {
        var weights = new SpectralMoments[SquaredRao.CoefficientsFor(frequencies.Length)];
        foreach (var (frequency, weight, interval, share) in some)
            SquaredRao.AddWeight(weights, interval, share, weight * density(frequency) * SpectralMoments.At(frequency));

        var row = NewRow();
        for (var curve = 0; curve < curves.Curves.Length; curve++)
        {
            Cancellation.ThrowIfRequested();
            row[curve] = curves.Curves[curve].Against(weights);
        }

        row[WorstInRow.First] = curves.WorstIn(row).Of(row);
        return row;
    }

    private SpectralMoments[] NewRow() => new SpectralMoments[curves.Curves.Length + 1 + CurveBlend.Padding];

    /// <summary>The quadrature of that part of a range which the RAO covers.</summary>
    private IEnumerable<Node> NodesBetween(double lowest, double highest)
    {
        for (var interval = 0; interval + 1 < frequencies.Length; interval++)
        {
            var lower = frequencies[interval];
            var upper = frequencies[interval + 1];
            var from = Math.Log(Math.Max(lower, lowest));
            var to = Math.Log(Math.Min(upper, highest));
            if (!(to > from)) continue;

            foreach (var (logarithm, weight) in Rule.Nodes(from, to, (int)Math.Ceiling((to - from) / WidestPanel)))
            {
                var frequency = Math.Exp(logarithm);
                yield return new Node(frequency, weight * frequency, interval, (frequency - lower) / (upper - lower));
            }
        }
    }

    /// <param name="Share">How far it lies from one of the RAO's frequencies to the next.</param>
    private readonly record struct Node(double Frequency, double Weight, int Interval, double Share);
}
