using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Reads Hs together with the periods and the direction that stand beside it.</summary>
internal sealed class SeaStatePlan : IColumnPlan
{
    public static SeaStatePlan Instance { get; } = new();

    public ChosenColumn[] Choose(FileColumns columns, Intake intake) =>
        Array.ConvertAll(new ColumnChooser(columns, intake).Choose(), column => WithStatedUnit(column, intake));

    public string Clean(FileRows rows, ChosenColumn[] columns, IReadOnlyList<LabelColumn> labels)
    {
        foreach (var column in columns)
            rows.RemoveListedCodes(column.Variable);

        var heights = new HeightCleaner(rows.File, columns[0].Name, rows.Options);
        heights.ToMetres(rows.ValuesOf(Variable.Hs));
        rows.Apply(labels);
        heights.RejectImpossible(rows.ValuesOf(Variable.Hs), rows.Intake.LostHeights);
        heights.ReviewUnit(rows.Remarks, rows.Account);

        var taken = new List<string>();
        foreach (var column in columns)
        {
            var variable = RecordVariable.Of(column.Variable);
            var how = variable.Cleaner is { } cleaner ? cleaner.Clean(rows, column, rows.Intake.LossesOf(cleaner)) : heights.Description;
            rows.Account.Origins.Add(new Origin(column.Variable, column.Name.Text, how));
            taken.Add($"{variable.Noun} from {Wording.Quote(column.Name.Text)} ({how})");
        }

        return string.Join(", ", taken);
    }

    /// <summary>Gives a column of the total sea the unit that the study states for its variable, where the file states none.</summary>
    public static ChosenColumn WithStatedUnit(ChosenColumn column, Intake intake) =>
        column.Name.Unit.Length == 0 && intake.Variables.DefinitionOf(column.Variable).InFiles.Unit is { } unit
            ? column with { Name = column.Name with { Unit = unit.ToLowerInvariant() } }
            : column;
}
