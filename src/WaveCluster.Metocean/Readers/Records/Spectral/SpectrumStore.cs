using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>The spectra of all of a record's files. They stay where they are while their rows are sorted and thinned.</summary>
internal sealed class SpectrumStore
{
    /// <summary>Densities lie in blocks of so many, since one array would need twice its memory each time that it grew.</summary>
    private const int BlockLength = 1 << 16;

    private static readonly IEqualityComparer<double[]> SameCentres = EqualityComparer<double[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other),
        centres => centres.Aggregate(0, HashCode.Combine));

    private readonly List<MeasuredSpectrum> spectra = [];
    private readonly Dictionary<double[], FrequencyBands> bandsByCentres = new(SameCentres);
    private Memory<double> free;
    private long densitiesHeld;

    /// <summary>The column that holds each row's place in <see cref="Spectra"/>. No study can write its name.</summary>
    public static Variable Place { get; } = new("measured spectrum", "Measured spectrum", "", VariableKind.Unstated);

    public IReadOnlyList<MeasuredSpectrum> Spectra => spectra;

    /// <summary>The rows that gave no spectrum, although they hold values.</summary>
    public BrokenSpectra Broken { get; } = new();

    /// <summary>Equal centres give the same object.</summary>
    /// <param name="centres">In radians a second.</param>
    public FrequencyBands BandsAt(double[] centres)
    {
        if (!bandsByCentres.TryGetValue(centres, out var bands))
        {
            bands = new FrequencyBands(centres);
            bandsByCentres.Add(centres, bands);
        }

        return bands;
    }

    /// <summary>Keeps a copy of the densities, and returns the spectrum's place.</summary>
    /// <exception cref="InputException">The record has too many.</exception>
    public int Add(InputFile file, FrequencyBands bands, ReadOnlySpan<double> densities)
    {
        densitiesHeld += densities.Length;
        if (densitiesHeld > Limits.Densities)
            throw file.Fault(null, $"The record's spectra have more than {Limits.Densities:N0} densities.", "Use a shorter span.");
        if (free.Length < densities.Length)
            free = new double[Math.Max(BlockLength, densities.Length)];

        densities.CopyTo(free.Span);
        spectra.Add(new MeasuredSpectrum(bands, free[..densities.Length]));
        free = free[densities.Length..];
        return spectra.Count - 1;
    }
}
