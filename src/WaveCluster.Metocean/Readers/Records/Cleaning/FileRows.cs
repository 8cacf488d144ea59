using WaveCluster.Formats;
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

    public Span<double> ValuesOf(Variable variable) => intake.Series.ColumnOf(variable).Values.AsSpan(first..intake.Series.Count);

    /// <summary>Converts each column to its variable's unit, applies the flags, and removes missing codes and impossible values.</summary>
    /// <param name="columns">Hs comes first.</param>
    /// <returns>What was taken from where, for the account.</returns>
    public string Clean(ChosenColumn[] columns, IReadOnlyList<LabelColumn> labels)
    {
        foreach (var column in columns)
            intake.MissingCodes.RemoveFrom(ValuesOf(column.Variable));

        var heights = new HeightCleaner(file, columns[0].Name, Options);
        heights.ToMetres(ValuesOf(Variable.Hs));
        foreach (var label in labels)
        {
            intake.Labels.Count(file, label, ValuesOf(Variable.Hs));
            label.Apply(ValuesOf(label.Judged));
        }

        heights.RejectImpossible(ValuesOf(Variable.Hs), intake.LostHeights);
        heights.ReviewUnit(Remarks, Account);

        var taken = new List<string>();
        foreach (var column in columns)
        {
            var variable = RecordVariable.Of(column.Variable);
            var how = variable.Cleaner is { } cleaner ? cleaner.Clean(this, column, intake.LossesOf(cleaner)) : heights.Description;
            taken.Add($"{variable.Noun} from {Wording.Quote(column.Name.Text)} ({how})");
        }

        return string.Join(", ", taken);
    }
}
