using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>A column of a table, or a variable of a NetCDF file, that is read into the record.</summary>
/// <param name="Index">Its position in the file, from 0.</param>
/// <param name="Quantity">What the file's values are, which may differ from the variable that they are converted to.</param>
internal sealed record ChosenColumn(int Index, ColumnName Name, Quantity Quantity)
{
    /// <summary>The variable of the record that it fills.</summary>
    public Variable Variable { get; } = RecordVariable.FilledBy(Quantity).Variable;
}
