using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Studies.Execution;
using WaveCluster.StudyFiles.Inputs;

namespace WaveCluster.Studies.Sites;

/// <summary>A time series of any variables, in one or more files.</summary>
internal sealed record RecordSource(InputList Files, RecordOptions Options) : DataSource
{
    /// <summary>A short line of text: a time, a height and a period.</summary>
    private const double BytesPerRow = 25;

    /// <summary>Caps the guess for very large files.</summary>
    private const double MostRows = 5e7;

    /// <summary>About 80 years of hourly values. Only one point of a grid is read, so the size of its files says little.</summary>
    private const double MostRowsOfGridPoint = 7e5;

    public VariableSet Variables { get; init; } = VariableSet.Standard;

    /// <summary>What one analysis takes from the record. Sources that differ only in this share what they have read.</summary>
    public RecordView View { get; init; } = RecordView.Waves;

    public override double Rows =>
        Math.Min(Files.Files.Sum(file => file.Bytes) / BytesPerRow, Options.Position is null ? MostRows : MostRowsOfGridPoint);

    public SiteRecord Open(DataCache cache) =>
        cache.Get(this with { View = RecordView.Waves }, () => new SiteRecord([.. Files.Files.Select(file => file.File)], Options, Variables));

    /// <exception cref="InputException">The files cannot be read, or lack a variable of the view.</exception>
    public Reading<SeaRecord> Read(DataCache cache) => Open(cache).Read(View);

    public override ReadingAccount Account(DataCache cache) => Read(cache).Account;
}
