using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Sites;

/// <summary>
/// What one key of an analysis asks of a record, besides the variables of its view. A record that does not meet it is a fault of the
/// study at that key's line. Equal demands are checked once.
/// </summary>
internal abstract record RecordDemand(Key Key)
{
    /// <summary>Null where the record meets it.</summary>
    /// <param name="rows">Those of the analysis's view.</param>
    public abstract (string Cause, string Remedy)? WhyUnmet(SiteRecord record, SeaRecord rows);
}
