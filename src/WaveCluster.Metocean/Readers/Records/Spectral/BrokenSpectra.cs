using WaveCluster.Metocean.Readers.Records.Cleaning;

namespace WaveCluster.Metocean.Readers.Records.Spectral;

/// <summary>Why a row that holds densities gives no spectrum.</summary>
internal enum SpectrumFlaw
{
    CutShort,
    BandsMissing,
    NegativeDensity,
    TooHigh,
}

/// <summary>Counts, over all the files of a record, the rows with each flaw, and keeps where the first stands.</summary>
internal sealed class BrokenSpectra
{
    private const string Remedy =
        "Correct those rows. Write 0 in a band without energy, and remove the column of a band that is never measured. "
        + "For densities in cm², state `columns: {hs_unit: cm}`.";

    private readonly OrderedDictionary<SpectrumFlaw, Rows> byFlaw = [];

    /// <summary>For a record in which no other row is left. Null where no row is broken.</summary>
    public InputException? Refusal { get; private set; }

    public void Add(SpectrumFlaw flaw, InputFile file, int line)
    {
        Refusal ??= file.Fault(line, $"No row has a whole spectrum. This is the first {Spell(flaw)}.", Remedy);
        byFlaw[flaw] = byFlaw.TryGetValue(flaw, out var rows) ? rows with { Count = rows.Count + 1 } : new(1, $"{file.ShortName()}:{line}");
    }

    public void Write(AccountBuilder account)
    {
        if (byFlaw.Count == 0)
            return;

        var parts = byFlaw.Select(each =>
            $"{each.Value.Count:N0} {Spell(each.Key)}, {(each.Value.Count > 1 ? "the first " : "")}at {each.Value.First}");
        account.Warn("spectra_broken", $"Spectra were left out, with the time that they cover: {string.Join("; ", parts)}.", Remedy);
    }

    private static string Spell(SpectrumFlaw flaw) => flaw switch
    {
        SpectrumFlaw.CutShort => "cut short",
        SpectrumFlaw.BandsMissing => "with only some bands missing",
        SpectrumFlaw.NegativeDensity => "with a negative density",
        _ => $"with an Hs above {HeightCleaner.Highest} m",
    };

    /// <param name="First">The file and line of the first.</param>
    private readonly record struct Rows(int Count, string First);
}
