using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>Brings the values of some variables to their unit, and puts NaN in place of missing codes and impossible values.</summary>
internal interface IColumnCleaner
{
    /// <param name="losses">Counts the values that were kept and those that were impossible, over all the record's files.</param>
    /// <returns>How the values were understood, for the account.</returns>
    string Clean(FileRows rows, ChosenColumn column, Losses losses);

    /// <summary>Called once all files are read, if more than a few values were impossible.</summary>
    void WarnOf(Losses losses, AccountBuilder account);
}
