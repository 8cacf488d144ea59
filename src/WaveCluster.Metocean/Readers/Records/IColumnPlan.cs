using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Which of a file's columns are read, and how their values are understood. The readers of all formats follow one.</summary>
internal interface IColumnPlan
{
    /// <summary>The column of the leading variable comes first. None where the file lacks it.</summary>
    ChosenColumn[] Choose(FileColumns columns, Intake intake);

    /// <summary>Converts each column to its variable's unit, applies the flags, and removes missing codes and impossible values.</summary>
    /// <returns>What was taken from where, for the account.</returns>
    string Clean(FileRows rows, ChosenColumn[] columns, IReadOnlyList<LabelColumn> labels);
}
