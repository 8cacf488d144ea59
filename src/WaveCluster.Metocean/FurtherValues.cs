using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean;

/// <summary>What a sea state has besides its waves, such as wind and current: one row of some columns, which it shares.</summary>
internal sealed class FurtherValues(RecordColumn[] columns, int row)
{
    /// <summary>Null where there is no variable of the name, and NaN where this row lacks its value.</summary>
    public double? Find(string name)
    {
        foreach (var column in columns)
        {
            if (column.Variable.Name == name)
                return column.Values.Span[row];
        }

        return null;
    }

    /// <summary>Null where the row has none.</summary>
    public MeasuredSpectrum? MeasuredSpectrum()
    {
        foreach (var column in columns)
        {
            if (column.Spectra is { } spectra && !double.IsNaN(column.Values.Span[row]))
                return spectra[(int)column.Values.Span[row]];
        }

        return null;
    }

    public override string ToString() => string.Join(", ", columns.Where(column => column.Spectra is null).Select(Describe));

    private string Describe(RecordColumn column) => $"{column.Variable.Name} {column.Values.Span[row]:G4} {column.Variable.Unit}".TrimEnd();
}
