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

    /// <summary>The place in a row of the moments at the worst heading.</summary>
    private int Worst => curves.Curves.Length;

    /// <param name="held">The curve for all the waves. Null lets each system's direction decide, and takes the worst for none.</param>
    public SpectralMoments In(in SeaState sea, int? held) =>
        spectrum.Kind == SpectrumKind.Jonswap ? OfSystem(spectrum.TotalOf(sea), held) : OfParts(sea, held);

    /// <summary>The moments of all the curves at once, as stated headings need them.</summary>
    public void OfEachCurve(in SeaState sea, Span<SpectralMoments> moments)
    {
        moments.Clear();
        if (spectrum.MeasuredIn(sea) is { } measured)
        {
            var scale = measured.ScaleTo(sea.Hs);
            var rows = RowsOf(measured.Bands);
            for (var band = 0; band < rows.Length; band++)
                Add(rows[band], scale * measured.Densities.Span[band], moments);

            return;
        }

        var (first, second) = spectrum.SystemsOf(sea);
        AddSystem(first, moments);
        AddSystem(second, moments);
    }

    /// <summary>That which its direction gives, or else the one with the largest variance.</summary>
    public CurveBlend HeadingOf(WaveSystem system) => curves.Tells(system.Direction)
        ? curves.For(system.Direction)
        : curves.WorstIn(RowOfShape((int)system.Rung, PeriodsAround(system.Tp).First + 1));

    /// <inheritdoc cref="HeadingOf(WaveSystem)"/>
    public CurveBlend HeadingOf(MeasuredSpectrum measured, double direction)
    {
        if (curves.Tells(direction)) return curves.For(direction);

        var row = NewRow();
        foreach (var (band, ofBand) in RowsOf(measured.Bands).Index())
            Add(ofBand, measured.Densities.Span[band], row);

        return curves.WorstIn(row);
    }

    /// <summary>A cubic needs one tabulated period below the interval and two above its start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CurveBlend PeriodsAround(double tp)
    {
        var position = Math.Clamp(Math.Log(tp * (1 / ShortestPeriod)) * (1 / LogStep), 1, Periods - 3);
        return CurveBlend.Cubic((int)position - 1, position - (int)position);
    }

    /// <summary>A system is a blend of the one or two shapes that are less than a rung from its own.</summary>
    private static double ShareOf(int shape, double rung) => 1 - Math.Abs(rung - shape);

    private static void Add(SpectralMoments[] row, double weight, Span<SpectralMoments> sums)
    {
        for (var curve = 0; curve < sums.Length; curve++)
            sums[curve] += weight * row[curve];
    }

    private SpectralMoments OfParts(in SeaState sea, int? held)
    {
        if (spectrum.MeasuredIn(sea) is { } measured)
        {
            var heading = held is { } curve ? CurveBlend.Only(curve) : HeadingOf(measured, sea.Direction);
            return measured.ScaleTo(sea.Hs) * OfMeasured(measured, heading);
        }

        var (first, second) = spectrum.SystemsOf(sea);
        return OfSystem(first, held) + OfSystem(second, held);
    }

    private void AddSystem(in WaveSystem system, Span<SpectralMoments> sums)
    {
        if (!system.HasWaves) return;

        var periods = PeriodsAround(system.Tp);
        for (var shape = (int)system.Rung; shape <= Math.Ceiling(system.Rung); shape++)
        {
            var variance = system.Variance * ShareOf(shape, system.Rung);
            Add(RowOfShape(shape, periods.First), variance * periods.A, sums);
            Add(RowOfShape(shape, periods.First + 1), variance * periods.B, sums);
            Add(RowOfShape(shape, periods.First + 2), variance * periods.C, sums);
            Add(RowOfShape(shape, periods.First + 3), variance * periods.D, sums);
        }
    }

    private SpectralMoments OfSystem(in WaveSystem system, int? held)
    {
        var moments = default(SpectralMoments);
        if (!system.HasWaves) return moments;

        var heading = held is null && curves.Tells(system.Direction) ? curves.For(system.Direction) : CurveBlend.Only(held ?? Worst);
        var periods = PeriodsAround(system.Tp);
        for (var shape = (int)system.Rung; shape <= Math.Ceiling(system.Rung); shape++)
        {
            var ofShape = periods.A * heading.Of(RowOfShape(shape, periods.First))
                + periods.B * heading.Of(RowOfShape(shape, periods.First + 1))
                + periods.C * heading.Of(RowOfShape(shape, periods.First + 2))
                + periods.D * heading.Of(RowOfShape(shape, periods.First + 3));
            moments += system.Variance * ShareOf(shape, system.Rung) * ofShape;
        }

        return moments;
    }

    private SpectralMoments[][] RowsOf(FrequencyBands bands) =>
        rowsOfBands.GetOrAdd(bands, static (key, self) => self.IntegrateBands(key), this);

    private SpectralMoments OfMeasured(MeasuredSpectrum measured, CurveBlend heading)
    {
        var rows = RowsOf(measured.Bands);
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

        row[Worst] = curves.WorstIn(row).Of(row);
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
