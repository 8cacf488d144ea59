using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>The column that a variable, or one of its components, was read from.</summary>
/// <param name="Reading">Its unit and sense, and how they were converted, in the account's words.</param>
/// <param name="Level">Metres above the sea for wind, and below it for a current. Null where the file does not say.</param>
internal sealed record Origin(Variable Variable, string Column, string Reading, double? Level = null);
