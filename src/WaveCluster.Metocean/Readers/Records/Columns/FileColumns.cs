using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>The columns of a table, or the variables of a NetCDF file.</summary>
/// <param name="Line">That of the header.</param>
/// <param name="Meanings">For each column, the parameter of the total sea that it holds, if any.</param>
internal sealed record FileColumns(InputFile File, int? Line, ColumnName[] Names, Meaning?[] Meanings);
