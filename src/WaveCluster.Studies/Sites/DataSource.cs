using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Studies.Execution;
using WaveCluster.StudyFiles.Inputs;

namespace WaveCluster.Studies.Sites;

/// <summary>The files of a site, and how to read them. Equal sources are read once.</summary>
internal abstract record DataSource
{
    /// <summary>The guess for a scatter diagram or a list of peaks, which are always small.</summary>
    private const double RowsOfSmallFile = 300;

    /// <summary>A guess at the number of rows, from the size of the files.</summary>
    public virtual double Rows => RowsOfSmallFile;

    /// <exception cref="InputException">The files cannot be read.</exception>
    public abstract ReadingAccount Account(DataCache cache);
}

internal abstract record DataSource<T> : DataSource
{
    public Reading<T> Read(DataCache cache) => cache.Get(this, Read);

    public sealed override ReadingAccount Account(DataCache cache) => Read(cache).Account;

    protected abstract Reading<T> Read();
}

internal sealed record ScatterSource(Input File, ScatterAxes? Axes, RecordOptions Options) : DataSource<ScatterDiagram>
{
    protected override Reading<ScatterDiagram> Read() => ScatterReader.ReadWith(File.File, Axes, Options);
}

/// <summary>A list of storm peaks, or of annual maxima.</summary>
/// <param name="PeakYears">The observed years behind a list of peaks; null for annual maxima.</param>
internal sealed record SampleSource(Input File, RecordOptions Options, double? PeakYears) : DataSource<Sample>
{
    protected override Reading<Sample> Read() => SampleReader.ReadWith(File.File, Options);
}
