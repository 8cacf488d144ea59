using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.Cleaning;

/// <summary>The rows that one file has just added to the series, with the values as the file wrote them until they are cleaned.</summary>
/// <param name="first">The file's first row in the series.</param>
internal sealed class FileRows(InputFile file, Intake intake, int first)
{
    public InputFile File => file;

    public RecordOptions Options => intake.Options;

    public AccountBuilder Account => intake.Account;

    /// <summary>The text above the file's data.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>What the file says of a column besides its name, such as a NetCDF variable's attributes.</summary>
    public Func<ChosenColumn, string[]> DescriptionsOf { get; init; } = _ => [];

    /// <summary>The height or depth in metres at which the values were taken, where the file has them at several.</summary>
    public double? Level { get; init; }

    public Intake Intake => intake;

    /// <summary>Whether the study says that a variable's directions are those that things go to. Null where it does not say.</summary>
    public bool? GoingToOf(Variable variable) => intake.Variables.DefinitionOf(variable).InFiles.GoingTo;

    public Span<double> ValuesOf(Variable variable) => intake.Series.ColumnOf(variable).Values.AsSpan(first..intake.Series.Count);

    /// <summary>The same rows, with a line of text that describes the column that is read.</summary>
    public FileRows DescribedBy(string description) =>
        new(file, intake, first) { Remarks = Remarks, Level = Level, DescriptionsOf = _ => description.Split(',') };

    /// <summary>Puts NaN in place of the numbers that the study lists as missing.</summary>
    public void RemoveListedCodes(Variable variable) => intake.MissingCodesOf(variable).RemoveFrom(ValuesOf(variable));

    /// <summary>Counts the rows by each flag, and removes the values that it rules out.</summary>
    public void Apply(IReadOnlyList<LabelColumn> labels)
    {
        foreach (var label in labels)
        {
            intake.Labels.Count(file, label, ValuesOf(intake.Leading));
            label.Apply(ValuesOf(label.Judged), removed: label.Judged == intake.Leading ? Series.Rejected : double.NaN);
        }
    }
}
