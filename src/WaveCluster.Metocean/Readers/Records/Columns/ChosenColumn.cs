using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Columns;

/// <summary>A column of a table, or a variable of a NetCDF file, that is read into the record.</summary>
/// <param name="Index">Its position in the file, from 0.</param>
/// <param name="Quantity">What the file's values are, which may differ from the variable that they are converted to.</param>
/// <param name="Variable">The variable of the record that it fills.</param>
internal sealed record ChosenColumn(int Index, ColumnName Name, Quantity Quantity, Variable Variable)
{
    /// <summary>A column of the total sea.</summary>
    public ChosenColumn(int index, ColumnName name, Quantity quantity)
        : this(index, name, quantity, RecordVariable.FilledBy(quantity).Variable)
    {
    }

    /// <summary>Of several heights or depths, the one nearest to so many metres is read. Null takes whichever has a value.</summary>
    public double? WantedLevel { get; init; }
}
