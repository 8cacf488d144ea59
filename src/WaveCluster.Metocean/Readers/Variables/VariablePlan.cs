using WaveCluster.Formats;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Variables.Names;
using WaveCluster.Metocean.Readers.Variables.Values;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>Reads one column of one file as a variable by itself.</summary>
internal sealed record VariablePlan(FileSurvey File, ChosenColumn Column) : IColumnPlan
{
    private Variable Variable => Column.Variable;

    public Field? Field => File.Fields[Column.Index];

    public ChosenColumn[] Choose(FileColumns columns, Intake intake) =>
        [Variable.OfWaves.Contains(Variable) ? SeaStatePlan.WithStatedUnit(Column, intake) : Column];

    public string Clean(FileRows rows, ChosenColumn[] columns, IReadOnlyList<LabelColumn> labels)
    {
        var column = columns[0];
        rows.RemoveListedCodes(Variable);
        RemoveCodes(rows);
        rows.Apply(labels);

        var isOfTotalSea = Variable.OfWaves.Contains(Variable);
        if (Variable.Kind == VariableKind.Direction && !isOfTotalSea)
            column = column with { Name = column.Name with { Unit = UnitOfDirection(rows, column) } };

        var cleaner = CleanerOf(Variable);
        var described = File.Descriptions[column.Index] is { } description ? rows.DescribedBy(description) : rows;
        var how = cleaner.Clean(described, column, rows.Intake.LossesOf(cleaner));
        var level = rows.Level ?? (Field?.Levels is [var only] ? only : null);
        if (level is { } metres && Flow.Of(Field?.Variable ?? Variable) is { } flow && (metres > 0 || flow == Flow.Current))
            how += $", {flow.Spell(metres)}";
        else if (rows.Level > 0)
            how += $", {rows.Level:0.##} m from the surface";

        rows.Account.Origins.Add(new Origin(Variable, column.Name.Text, how, level));
        return $"{Variable.Noun()} from {Wording.Quote(column.Name.Text)} ({how})";
    }

    private static IColumnCleaner CleanerOf(Variable variable)
    {
        if (Variable.OfWaves.Contains(variable))
            return RecordVariable.Of(variable).Cleaner!;
        if (variable.Kind != VariableKind.Direction)
            return new ValueCleaner(variable);
        return Families.Of(variable) == Family.Waves ? DirectionCleaner.Instance : new BearingCleaner(variable);
    }

    /// <summary>The column's unit, with "rad" or "deg" at its start where it has one, and with any words on its sense kept.</summary>
    private static string UnitOfDirection(FileRows rows, ChosenColumn column) => UnitConversion.UnitOf(rows, column).Measure switch
    {
        null => column.Name.Unit,
        { Size: 1 } => $"deg {column.Name.Unit}",
        _ => $"rad {column.Name.Unit}",
    };

    /// <summary>The range of a direction or of the total sea's period shows its codes. Other columns are searched for them.</summary>
    private void RemoveCodes(FileRows rows)
    {
        var values = rows.ValuesOf(Variable);
        if (File.IsNdbc && Ndbc.MissingCodeOf(Column.Name) is { } code)
            values.Replace(code, double.NaN);

        var isNdbcPressure = File.IsNdbc && Ndbc.IsPressure(Column.Name);

        // A barometer that has dropped out writes 0.
        if (isNdbcPressure)
            values.Replace(0, double.NaN);
        if (isNdbcPressure || Variable.Kind == VariableKind.Direction || Variable.OfWaves.Contains(Variable))
            return;

        var found = DistantCodes.Remove(values);
        if (found.Count > 0)
            rows.Account.Note(rows.File, $"taken as missing, since far from the other values: {string.Join(", ", found)}.");
    }
}
