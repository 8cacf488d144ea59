using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// The moments of an RAO's response. They are linear in the spectrum, so they are tabulated on demand for its parts: for each shape and
/// period, or for each band of a measured one. Safe to share between threads.
/// </summary>
/// <remarks>A row of the tables holds the moments of each of the curves, then those of the worst heading, and then padding.</remarks>
internal sealed class RaoMoments(HeadingCurves curves, SpectrumWeights weights)
{
    private readonly Spectrum spectrum = weights.Spectrum;

    /// <summary>For each spectral shape and period, the row of a sea with a variance of 1; null until it is needed.</summary>
    private readonly SpectralMoments[]?[] rowsOfShapes = new SpectralMoments[weights.Spectrum.Shapes.Count * SpectrumWeights.Periods][];

    /// <summary>For each band, the row of a density of 1 within it.</summary>
    private readonly ConcurrentDictionary<FrequencyBands, SpectralMoments[][]> rowsOfBands = new();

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
        : curves.WorstIn(RowOfShape((int)system.Rung, SpectrumWeights.PeriodsAround(system.Tp).First + 1));

    /// <inheritdoc cref="HeadingOf(WaveSystem)"/>
    public CurveBlend HeadingOf(MeasuredSpectrum measured, double direction)
    {
        if (curves.Tells(direction)) return curves.For(direction);

        var row = NewRow();
        foreach (var (band, ofBand) in RowsOf(measured.Bands).Index())
            Add(ofBand, measured.Densities.Span[band], row);

        return curves.WorstIn(row);
    }

    /// <summary>A system is a blend of the one or two shapes that are less than a rung from its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        var periods = SpectrumWeights.PeriodsAround(system.Tp);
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
        var periods = SpectrumWeights.PeriodsAround(system.Tp);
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
    private SpectralMoments[] RowOfShape(int shape, int period) =>
        rowsOfShapes[shape * SpectrumWeights.Periods + period] ??= RowOf(weights.OfShape(shape, period));

    private SpectralMoments[][] IntegrateBands(FrequencyBands bands) =>
        [.. Enumerable.Range(0, bands.Count).Select(band => RowOf(weights.OfBand(bands, band)))];

    private SpectralMoments[] RowOf(SpectralMoments[] ofSpectrum)
    {
        Cancellation.ThrowIfRequested();
        var row = NewRow();
        for (var curve = 0; curve < curves.Curves.Length; curve++)
            row[curve] = curves.Curves[curve].Against(ofSpectrum);

        row[Worst] = curves.WorstIn(row).Of(row);
        return row;
    }

    private SpectralMoments[] NewRow() => new SpectralMoments[curves.Curves.Length + 1 + CurveBlend.Padding];
}
