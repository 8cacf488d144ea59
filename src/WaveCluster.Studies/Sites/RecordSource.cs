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

    public override double Rows =>
        Math.Min(Files.Files.Sum(file => file.Bytes) / BytesPerRow, Options.Position is null ? MostRows : MostRowsOfGridPoint);

    /// <summary>All analyses of the source share what it has read, whatever their views.</summary>
    public SiteRecord Open(DataCache cache) =>
        cache.Get(this, () => new SiteRecord(
            cache.Grids.GetValueOrDefault(Files) ?? [.. Files.Files.Select(file => file.File)], Options, Variables));

    public override ReadingAccount Account(DataCache cache) => Account(cache, RecordView.Waves, []);

    /// <summary>How the rows of a view were read, and then some further variables.</summary>
    /// <param name="view">Null for <see cref="SiteRecord.MainView"/>.</param>
    /// <exception cref="InputException">The files cannot be read, or lack one of the variables.</exception>
    public ReadingAccount Account(DataCache cache, RecordView? view, IEnumerable<Variable> further)
    {
        var record = Open(cache);
        var views = further.Select(variable => new RecordView(variable)).Prepend(view ?? record.MainView());
        return SiteRecord.Joined(views.Select(each => record.Read(each).Account));
    }
}
