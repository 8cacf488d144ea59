namespace WaveCluster.Metocean.Readers.Records;

/// <summary>What came of reading one file of a record.</summary>
internal enum FileOutcome
{
    Added,

    /// <summary>It has no column for what is being read.</summary>
    Lacking,

    /// <summary>It is a grid with no value at the position, which may be on land or under ice.</summary>
    Dry,
}
